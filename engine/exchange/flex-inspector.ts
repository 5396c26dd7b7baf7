import type { Mechanisms } from './parts.ts';

export class FlexInspector {
  constructor(parts: Mechanisms) {}
}

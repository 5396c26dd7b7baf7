import type { Mechanisms } from './parts.ts';

export class FloorInspector {
  constructor(parts: Mechanisms) {}
}

import type { Mechanisms } from './parts.ts';

export class StagingInspector {
  constructor(parts: Mechanisms) {}
}

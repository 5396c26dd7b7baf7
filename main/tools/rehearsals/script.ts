import type { DrillSummary, SettingsUsed } from '../../../api/index.ts';
import type { Drill, Step } from '../drills/drill.ts';

/** A drill that is ready to run. */
export interface Script {
  readonly summary: DrillSummary;
  readonly drill: Drill;
  readonly settings?: SettingsUsed;
  /** Steps that give way to the workspace's settings. */
  readonly skipped: ReadonlySet<Step>;
}

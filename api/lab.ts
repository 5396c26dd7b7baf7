/** The Threshold lab. `docs/guides/threshold-lab.md` defines each flow and figure. Times are milliseconds into the flow. */
import {
  describeRapidFire,
  formatCount,
  type Price,
  type RapidFire,
  type Threshold,
  type TrippedEvent,
} from '../engine/index.ts';

export const LAB_FLOWS = ['sweep', 'fast-move', 'retail', 'recorded'] as const;
export type LabFlow = (typeof LAB_FLOWS)[number];

export const MAX_LAB_CANDIDATES = 8;

type Typed = string | number;

export type CandidateRequest =
  | { readonly use: 'current' | 'none' }
  | ({ readonly use: 'rapid-fire'; readonly period: string } & Partial<Readonly<Record<Threshold, Typed>>>)
  | { readonly use: 'contract-limit'; readonly contracts: Typed };

export interface LabRequest {
  readonly by: string;
  readonly class: string;
  readonly flow: LabFlow;
  readonly seed: Typed;
  /** In dollars, from bid to offer. */
  readonly width: Typed;
  readonly size: Typed;
  /** Annual, in percent. */
  readonly volatility: Typed;
  readonly requoteEvery: string;
  readonly reentryDelay: string;
  readonly competitors: boolean;
  readonly candidates: readonly CandidateRequest[];
}

export type LabSetting =
  | { readonly use: 'none' }
  | ({ readonly use: 'rapid-fire' } & RapidFire)
  | { readonly use: 'contract-limit'; readonly contracts: number };

export interface Taken {
  /** Bought plus sold. */
  readonly contracts: number;
  /** Net, in shares, each fill weighted by the model's delta. It is not the Delta Threshold's counter. */
  readonly delta: number;
}

export interface LabPurge {
  readonly at: number;
  /** When the badge re-entered, or the end of the flow if it never did. */
  readonly until: number;
  readonly counter: TrippedEvent['counter'];
  /** Every Rapid Fire threshold that was exceeded, with `since` in milliseconds into the flow. */
  readonly breaches?: TrippedEvent['breaches'];
}

export interface LabOutcome {
  readonly purges: readonly LabPurge[];
  /** Includes the fill that caused it. None if there was no purge. */
  readonly beforePurge?: Taken;
  readonly inAll: Taken;
  readonly timeOut: number;
  /** Marked profit or loss at each of the run's `markTimes`. */
  readonly marks: readonly Price[];
}

export interface LabResult extends LabOutcome {
  readonly setting: LabSetting;
  /** Whether it was asked for as the badge's current setting. */
  readonly current: boolean;
}

export interface LabRun {
  readonly id: number;
  readonly class: string;
  readonly flow: LabFlow;
  readonly state: 'running' | 'done' | 'cancelled' | 'failed';
  readonly percent: number;
  readonly failure?: string;
  /** What was run, and what was left out, in sentences. */
  readonly notes: readonly string[];
  readonly markTimes: readonly number[];
  /** In the order of the candidates. Empty until the run is done. */
  readonly results: readonly LabResult[];
}

export function describeLabSetting(setting: LabSetting): string {
  if (setting.use === 'none') return 'No protection';
  return setting.use === 'rapid-fire'
    ? describeRapidFire(setting)
    : `Contract Limit ${formatCount(setting.contracts)}`;
}

export interface LabViews {
  /** The badge's latest run. */
  lab: { params: { readonly user: string }; data: LabRun | null };
}

export interface LabApplyRequest {
  readonly by: string;
  readonly run: number;
  /** Its place in `results`, from 0. */
  readonly candidate: number;
  /** Consent to move the badge to the other protection. Without it, that is refused as `needs-switch`. */
  readonly switchProtection?: boolean;
}

export interface LabCalls {
  /** Answered at once. The `lab` view follows the run. */
  labRun: { params: LabRequest; result: { readonly run: number } };
  labCancel: { params: { readonly by: string }; result: null };
  /** `purged`: the live Limit Counter was already past the new limit. */
  labApply: { params: LabApplyRequest; result: { readonly purged: boolean } };
}

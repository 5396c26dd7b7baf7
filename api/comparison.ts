/** One drill on both venues, step by step. `docs/rules/venues.md` is its manual. */
import type { Venue } from '../engine/index.ts';

export interface VenueOutcome {
  /** What is compared. It holds none of a venue's own words. */
  readonly outcome: string;
  /** The reason and its citation, in the venue's words. */
  readonly why?: string;
}

export type ComparedRow = Readonly<Record<Venue, VenueOutcome>> & {
  /** A step's trades, an order, a quote, a series' best prices or the request itself. */
  readonly subject: string;
  readonly differs: boolean;
};

export interface ComparedStep {
  readonly number: number;
  readonly line: number;
  readonly title: string;
  readonly differs: boolean;
  readonly rows: readonly ComparedRow[];
}

export interface Comparison {
  readonly title: string;
  readonly file: string;
  readonly line: number;
  /** How many steps differ. */
  readonly differing: number;
  /** Expectations and steps that did not hold. A drill written for one venue may well fail on the other. */
  readonly failures: Readonly<Record<Venue, number>>;
  /** Every step that sends something or moves the clock. */
  readonly steps: readonly ComparedStep[];
}

export function comparisonText({ differing }: Comparison): string {
  if (differing === 0) return 'The outcomes are the same on PHLX and MRX.';
  return `The outcomes differ at ${differing} ${differing === 1 ? 'step' : 'steps'}.`;
}

/** A drill once it has been read and checked. `docs/drills.md` describes the file format. */
import type { Command, Instant, Problem } from '../../engine/index.ts';
import type { Setup } from '../setups/setup.ts';
import type { Check } from './expectations/check.ts';

export interface Drill {
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly description?: string;
  readonly setup: Setup;
  readonly start: Instant;
  readonly seed?: number;
  readonly steps: readonly Step[];
}

export type Step = Action & {
  readonly line: number;
  /** As the file spells it: `order`, `wait`, `expect`. */
  readonly name: string;
};

export type Action =
  | SendAction
  /** A step marked `refused: true` whose bad value keeps it from becoming a command. */
  | { readonly kind: 'refusedOnReading'; readonly problem: Problem }
  | { readonly kind: 'wait'; readonly ms: number }
  | { readonly kind: 'at'; readonly at: Instant }
  | { readonly kind: 'expect'; readonly checks: readonly Check[] };

export interface SendAction {
  readonly kind: 'send';
  readonly command: Command;
  readonly mustBeRefused: boolean;
  /** Whether a later step expects this order's status to be `rejected`. */
  readonly rejectionExpected?: boolean;
}

/** A step or an expectation that did not hold. Where a side lists several things, each has a line. */
export interface Failure {
  readonly line: number;
  readonly subject: string;
  readonly expected: string;
  readonly actual: string;
}

export interface DrillResult {
  readonly drill: Drill;
  readonly failures: readonly Failure[];
}

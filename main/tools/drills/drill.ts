/** A drill once it has been read and checked. `docs/reference/drills.md` describes the file format. */
import type { Command, Inspector, Instant, Problem } from '../../../engine/index.ts';
import type { Setup } from '../../simulation/setups/setup.ts';
import type { Ledger } from './ledger.ts';

export interface Drill {
  readonly file: string;
  readonly line: number;
  readonly title: string;
  readonly description?: string;
  readonly setup: Setup;
  readonly start: Instant;
  readonly seed?: number;
  /** The user or firm whose figures a rehearsal's report gives. With none, they are everybody's. */
  readonly protects?: string;
  readonly steps: readonly Step[];
}

export type Step = Action & {
  readonly line: number;
  /** As the file spells it: `order`, `wait`, `expect`. */
  readonly name: string;
  readonly narration?: string;
  /** Present if this step is the trainee's to take. */
  readonly cue?: Cue;
};

/** A cue hands a step to the trainee: what they must bring about, and what goes on until they do. */
export interface Cue {
  /** The user to act as; none for Market Operations. */
  readonly role?: string;
  readonly prompt: string;
  /** The trainee has reacted once these hold, by whatever means. */
  readonly until: readonly Check[];
  readonly allowedMs: number;
  /** How long the script takes when it plays the trainee. */
  readonly scriptedMs: number;
  /** The commands that keep the incident going, sent every `everyMs` until the trainee reacts. */
  readonly meanwhile: readonly Command[];
  readonly everyMs: number;
}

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

export interface DrillResult {
  readonly drill: Drill;
  readonly failures: readonly Failure[];
}

export interface Evidence {
  readonly ledger: Ledger;
  readonly inspect: Inspector;
}

/** A step or an expectation that did not hold. Where a side lists several things, each has a line. */
export interface Failure {
  readonly line: number;
  readonly subject: string;
  readonly expected: string;
  readonly actual: string;
}

/** It keeps no state, so a drill can be run again. */
export interface Check {
  readonly subject: string;
  readonly expected: string;
  /** Gives nothing if it holds. */
  test(evidence: Evidence): Failure | undefined;
}

export function describeProblem({ text, rule }: Problem): string {
  return rule === undefined ? text : `${rule}: ${text}`;
}

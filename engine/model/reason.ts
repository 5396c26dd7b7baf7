import { cite, type Citation, type Rule } from './citations.ts';
import { byVenue, type Venue } from './venues.ts';

/** Why the exchange rejected, cancelled or re-priced something. */
export interface Reason {
  /** Stable across releases, for programs. */
  readonly code: string;
  /** A sentence with the actual numbers, for people. */
  readonly text: string;
  /** A citation such as `Options 3 §15(a)(1)` or `Options 3 §7, Supp. .02(d)`. */
  readonly rule: Citation;
}

/** Why a command was not carried out at all. Bad input has no rule to cite. */
export interface Problem {
  readonly code: string;
  readonly text: string;
  readonly rule?: Citation;
  /** The key of the command that causes it. */
  readonly field?: string;
}

/** Thrown before a command has changed anything; `Exchange.apply` turns it into a `refused` event. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.text);
    this.problem = problem;
  }
}

export function refuse(code: string, text: string, field?: string): never {
  throw new Refusal({ code, text, field });
}

export function reason(code: string, rule: Citation, text: string): Reason {
  return { code, text, rule };
}

/** A reason whose sentence is the same on both venues, and whose paragraph is not. */
export function reasonByVenue(code: string, rule: Rule, text: string): Readonly<Record<Venue, Reason>> {
  return byVenue((venue) => reason(code, cite(venue, rule), text));
}

/** Whether `citation` is `paragraph` or a paragraph inside it. §17 is not inside §1. */
export function citesWithin(citation: string, paragraph: string): boolean {
  return citation.startsWith(paragraph) && /^($|[(, ])/.test(citation.slice(paragraph.length));
}

/** The problem in a `Refusal`. Anything else that was thrown is a fault, and is thrown on. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem;
  throw error;
}

/** How the venues differ in opening, halting and protecting their members. */
import type { Venue } from '../model/facts.ts';

export interface Safeguards {}

export const SAFEGUARDS: Readonly<Record<Venue, Safeguards>> = { phlx: {}, mrx: {} };

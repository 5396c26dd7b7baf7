/** The exchanges whose rules Outcry follows, and the words in which their rulebooks differ. */

export const VENUES = ['phlx', 'mrx'] as const;
export type Venue = (typeof VENUES)[number];

/** Builds a value once for each venue, so that a hot path only has to look it up. */
export function byVenue<Value>(build: (venue: Venue) => Value): Readonly<Record<Venue, Value>> {
  return { phlx: build('phlx'), mrx: build('mrx') };
}

/** What a rulebook calls the things that both venues have. A sentence that names one takes it from here. */
export interface VenueWords {
  /** The only capacity with customer priority. */
  readonly customer: string;
  readonly leadMaker: string;
  /** The adjective for a Market Maker that an order names, for that order, and for the entitlement. */
  readonly directed: string;
  readonly directedTo: string;
  readonly member: string;
  readonly priceProtection: string;
  /** The thresholds that purge a badge's quotes in one class. */
  readonly rapidFire: string;
  /** The limit on such purges, past which every class is purged. */
  readonly multiTrigger: string;
}

export const VENUE_WORDS: Readonly<Record<Venue, VenueWords>> = {
  phlx: {
    customer: 'Public Customer',
    leadMaker: 'Lead Market Maker',
    directed: 'Directed',
    directedTo: 'Directed to',
    member: 'member firm',
    priceProtection: 'Order Price Protection',
    rapidFire: 'Rapid Fire',
    multiTrigger: 'Multi-Trigger',
  },
  mrx: {
    customer: 'Priority Customer',
    leadMaker: 'Primary Market Maker',
    directed: 'Preferred',
    directedTo: 'Preferenced to',
    member: 'Member',
    priceProtection: 'Limit Order Price Protection',
    rapidFire: 'Automated Quotation Adjustment',
    multiTrigger: 'Market-Wide Parameter',
  },
};

/** Puts the parts of clearing together. */
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Listings } from '../venue/listings.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import type { Timers } from '../venue/timers.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import { Allocations } from './allocations.ts';
import { Appeals } from './appeals.ts';
import { Authorizations } from './authorizations.ts';
import { ClearingRecords } from './clearing-records.ts';
import { CorrectableTrades } from './correctable-trades.ts';
import { Corrections } from './corrections.ts';
import { Customers } from './customers.ts';
import { GiveUps } from './give-ups.ts';
import { FirmPorts } from './port-fees.ts';
import { ReviewHistory } from './review-history.ts';
import { SpanPreviews } from './span-review.ts';

export interface ClearingParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly timers: Timers;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly members: Members;
}

export interface Clearing {
  readonly giveUps: GiveUps;
  readonly authorizations: Authorizations;
  readonly records: ClearingRecords;
  readonly customers: Customers;
  readonly allocations: Allocations;
  readonly correctable: CorrectableTrades;
  readonly corrections: Corrections;
  readonly appeals: Appeals;
  readonly history: ReviewHistory;
  readonly spanPreviews: SpanPreviews;
  readonly ports: FirmPorts;
}

export function assembleClearing(
  { out, timers, day, listings, members, venue }: ClearingParts,
  facts: FactReader,
): Clearing {
  const giveUps = new GiveUps(out, members, facts);
  const authorizations = new Authorizations({ out, day, members, giveUps }, facts);
  const records = new ClearingRecords(out, members, giveUps, facts);
  const correctable = new CorrectableTrades({ out, timers, day, listings, records }, facts);
  const customers = new Customers(out, members, venue.id, facts);
  const allocations = new Allocations({ out, members, records, correctable, customers });
  const history = new ReviewHistory(out, facts);
  const corrections = new Corrections({ out, members, listings, correctable, history });
  const spanPreviews = new SpanPreviews({ out, members, listings, correctable, history });
  const appeals = new Appeals({ out, members, correctable, corrections });
  return {
    giveUps,
    authorizations,
    records,
    customers,
    allocations,
    correctable,
    corrections,
    appeals,
    history,
    spanPreviews,
    ports: new FirmPorts(out, members, facts, venue),
  };
}

import { termsOf } from '../../book/order.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { Authorizations } from '../../clearing/authorizations.ts';
import type { ClearingRecords } from '../../clearing/clearing-records.ts';
import type { Customers } from '../../clearing/customers.ts';
import type { GiveUps } from '../../clearing/give-ups.ts';
import { cite } from '../../model/citations.ts';
import type { OrderInstructions, OrderTerms } from '../../model/order-terms.ts';
import { VENUE_CAPACITIES, type User } from '../../model/participants.ts';
import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Connections } from '../../risk/connections.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import type { LockOuts } from '../../risk/lock-outs.ts';
import { priceProtectionRejection } from '../../risk/price-protections.ts';
import { notOnVenue } from '../../venue/bounds.ts';
import type { Members } from '../../venue/members.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import { MAX_CONTRACTS, type ExchangeSettings } from '../../venue/settings.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import { closedRejection, incrementRejection, notAppointed } from '../matching/price-rules.ts';
import { isFloorFacilitation, openingRejection } from './closing-only.ts';
import { combinationRejection, emptyReserveRejection } from './combinations.ts';
import { requireOrderForm } from './order-form.ts';
import { noQuoteForSweep, stateRejection } from './state-checks.ts';
import { venueTermsRejection } from './venue-terms.ts';

export interface EntryCheckParts {
  readonly venue: VenueProfile;
  readonly members: Members;
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly lockOuts: LockOuts;
  readonly giveUps: GiveUps;
  readonly authorizations: Authorizations;
  readonly records: ClearingRecords;
  readonly customers: Customers;
  readonly connections: Connections;
  readonly firmLimits: FirmLimits;
  readonly hasValidWidthQuote: (badge: User, book: SeriesBook) => boolean;
}

/** Decides whether the exchange takes an order. It changes nothing, so a ticket can ask before it sends. */
export class EntryChecks {
  private readonly parts: EntryCheckParts;

  constructor(parts: EntryCheckParts) {
    this.parts = parts;
  }

  /** Settles the order's defaults. Refuses one that is malformed, or names what does not exist. */
  termsOf(written: OrderInstructions, user: User): OrderTerms {
    const order = this.parts.customers.withDefaults(written);
    requireOrderForm(order);
    const { id: venue } = this.parts.venue;
    if (order.capacity === 'joint-back-office' && !VENUE_CAPACITIES[venue].includes(order.capacity))
      throw notOnVenue(venue, 'joint back office capacity', 'capacity');
    this.directedFirm(order);
    return termsOf(order, user, this.parts.connections.carrying(order.connection, user, order.port)?.port);
  }

  directedFirm({ directed }: OrderInstructions): string | undefined {
    return directed === undefined ? undefined : this.parts.members.firmNamedBy(directed, 'directed');
  }

  newOrderRejection(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return (
      this.accessRejection(order, user, book.class, order.connection) ??
      venueTermsRejection(order, user, this.parts.venue) ??
      combinationRejection(order, user, this.parts.venue) ??
      emptyReserveRejection(order) ??
      this.standingRejection(order, user, book.class) ??
      stateRejection(order, book) ??
      this.sweepRejection(order, user, book) ??
      this.reasonabilityRejection(order, user, book, order.stop !== undefined)
    );
  }

  /** Checks a replacement that changes the time in force. */
  timingRejection(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return (
      combinationRejection(order, user, this.parts.venue) ??
      this.dateRejection(order) ??
      stateRejection(order, book)
    );
  }

  /** Whether the user may send anything new in this class now. */
  accessRejection(
    order: OrderTerms,
    user: User,
    listed: ListedClass,
    connection: string | undefined,
  ): Reason | undefined {
    const { connections, lockOuts, firmLimits } = this.parts;
    return (
      connections.rejection(connection) ??
      lockOuts.orderRejection(user) ??
      this.parts.giveUps.guaranteeRejection(user) ??
      this.parts.authorizations.rejection(user) ??
      closedRejection(listed) ??
      (isFloorFacilitation(order) ? undefined : this.closingOnlyRejection(order, user, listed)) ??
      firmLimits.dailyRejection(order, user.firm)
    );
  }

  closingOnlyRejection(order: OrderTerms, user: User, listed: ListedClass): Reason | undefined {
    const { closingOnly, closingOnlySeries } = listed.conditions;
    if (!closingOnly && !closingOnlySeries) return undefined;
    const { records, day } = this.parts;
    return openingRejection(order, listed, records.recordFor(user, order, day.date).position);
  }

  /** Appointments and dates, which are the same for single-leg and Complex Orders. */
  standingRejection(order: OrderTerms, user: User, listed: ListedClass): Reason | undefined {
    return this.appointmentRejection(order, user, listed) ?? this.dateRejection(order);
  }

  /** The price and size checks. If a replacement fails one, the original order is cancelled too (Options 3 §7(f)). */
  reasonabilityRejection(
    order: OrderTerms,
    user: User,
    book: SeriesBook,
    waiting: boolean,
  ): Reason | undefined {
    return (
      this.sizeRejection(order) ??
      incrementRejection(book, order.price, 'price') ??
      incrementRejection(book, order.stop, 'stop price') ??
      this.parts.firmLimits.orderRejection(order, user.firm) ??
      (waiting ? undefined : this.priceRejection(order, book))
    );
  }

  /** The checks against the market, which a stop meets only when it is elected. */
  priceRejection(order: OrderTerms, book: SeriesBook): Reason | undefined {
    const { settings, venue } = this.parts;
    return book.state === 'open' ? priceProtectionRejection(order, book, settings.current, venue) : undefined;
  }

  private sweepRejection(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return order.sweep && !this.parts.hasValidWidthQuote(user, book)
      ? noQuoteForSweep(book.class.venue, user)
      : undefined;
  }

  sizeRejection({ qty, port, sweep }: OrderTerms): Reason | undefined {
    // SQF orders are exempt from the size setting (Options 3 §7, Supp. .02(d)(2)), but not from the most a port can
    // carry. Only PHLX extends that to Opening Sweeps (§7(u)).
    const exempt = port === 'sqf' && (!sweep || this.parts.venue.sparesOpeningSweeps);
    const limit = exempt ? MAX_CONTRACTS : this.parts.settings.current.maxOrderSize;
    if (qty <= limit) return undefined;
    const text = `${formatCount(qty)} contracts is more than the largest order allowed, ${formatCount(limit)}.`;
    return reason('size-limit', cite(this.parts.venue.id, 'Options 3 §15(b)(2)'), text);
  }

  private appointmentRejection(order: OrderTerms, user: User, listed: ListedClass): Reason | undefined {
    if (order.port === 'sqf' && !this.parts.members.appointmentOf(user.firm, listed)) {
      return notAppointed(user.firm, listed, cite(listed.venue, 'Options 3 §7, Supp. .03(C)'));
    }
    const directed = this.directedFirm(order);
    if (directed === undefined || this.parts.members.appointmentOf(directed, listed)) return undefined;
    return notAppointed(directed, listed, cite(listed.venue, 'Options 2 §10'));
  }

  private dateRejection({ until }: OrderTerms): Reason | undefined {
    if (until === undefined || until >= this.parts.day.date) return undefined;
    const text = `The order's date, ${until}, is before this trading day, ${this.parts.day.date}.`;
    return reason('past-date', cite(this.parts.venue.id, 'Options 3 §7, Supp. .02(c)'), text);
  }
}

import type { SeriesBook } from '../book/series-book.ts';
import type { Members } from '../directory/members.ts';
import {
  closedFault,
  incrementFault,
  NEEDS_OPENING,
  notAppointed,
  wouldTradeAtOpen,
} from '../matching/price-rules.ts';
import { isImmediate, type OrderInstructions, type OrderTerms } from '../model/order-terms.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { Connections } from '../risk/connections.ts';
import type { FirmLimits } from '../risk/firm-limits.ts';
import type { LockOuts } from '../risk/lock-outs.ts';
import { MAX_CONTRACTS, type ExchangeSettings } from '../venue/settings.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import { combinationFault, emptyReserveFault } from './combinations.ts';
import { requireOrderForm } from './order-form.ts';
import { termsOf } from './order.ts';

export interface EntryCheckParts {
  readonly members: Members;
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly lockOuts: LockOuts;
  readonly connections: Connections;
  readonly firmLimits: FirmLimits;
}

/** Decides whether the exchange takes an order. It changes nothing, so a ticket can ask before it sends. */
export class EntryChecks {
  private readonly parts: EntryCheckParts;

  constructor(parts: EntryCheckParts) {
    this.parts = parts;
  }

  /** Settles the order's defaults. Refuses one that is malformed, or names what does not exist. */
  termsOf(order: OrderInstructions, user: User): OrderTerms {
    requireOrderForm(order);
    this.directedFirm(order);
    return termsOf(order, user, this.parts.connections.carrying(order.connection, user, order.port)?.port);
  }

  directedFirm({ directed }: OrderInstructions): string | undefined {
    return directed === undefined ? undefined : this.parts.members.firmNamedBy(directed, 'directed');
  }

  newOrderFault(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return (
      this.accessFault(order, user, book, order.connection) ??
      combinationFault(order, user) ??
      emptyReserveFault(order) ??
      this.appointmentFault(order, user, book) ??
      this.dateFault(order) ??
      this.reasonabilityFault(order, user, book) ??
      marketFault(order, book)
    );
  }

  /** Whether the user may send anything new to this book now. */
  accessFault(
    order: OrderTerms,
    user: User,
    book: SeriesBook,
    connection: string | undefined,
  ): Reason | undefined {
    const { connections, lockOuts, firmLimits } = this.parts;
    return (
      connections.fault(connection) ??
      lockOuts.orderFault(user) ??
      closedFault(book) ??
      firmLimits.dailyFault(order, user.firm)
    );
  }

  /** The price and size checks. A replacement that fails one takes the original with it (Options 3 §7(f)). */
  reasonabilityFault(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return (
      this.sizeFault(order) ??
      incrementFault(book, order.price, 'price') ??
      incrementFault(book, order.stop, 'stop price') ??
      this.parts.firmLimits.orderFault(order, user.firm)
    );
  }

  private sizeFault({ qty, port }: OrderTerms): Reason | undefined {
    // Options 3 §7, Supp. .02(d)(2) exempts SQF from the setting, though not from what a port can carry.
    const limit = port === 'sqf' ? MAX_CONTRACTS : this.parts.settings.current.maxOrderSize;
    if (qty <= limit) return undefined;
    const text = `${formatCount(qty)} contracts is more than the largest order allowed, ${formatCount(limit)}.`;
    return reason('size-limit', 'Options 3 §15(b)(2)', text);
  }

  private appointmentFault(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    if (order.port === 'sqf' && !this.parts.members.appointmentOf(user.firm, book.class)) {
      return notAppointed(user.firm, book, 'Options 3 §7, Supp. .03(C)');
    }
    const directed = this.directedFirm(order);
    if (directed === undefined || this.parts.members.appointmentOf(directed, book.class)) return undefined;
    return notAppointed(directed, book, 'Options 2 §10');
  }

  private dateFault({ until }: OrderTerms): Reason | undefined {
    if (until === undefined || until >= this.parts.day.date) return undefined;
    const text = `The order's date, ${until}, is before this trading day, ${this.parts.day.date}.`;
    return reason('past-date', 'Options 3 §7, Supp. .02(c)', text);
  }
}

const NO_OFFER = reason(
  'no-offer',
  'Options 3 §7(a)',
  'Nobody offers this series, here or away, so a Market Order to buy has no price. Use a limit.',
);

function marketFault(order: OrderTerms, book: SeriesBook): Reason | undefined {
  if (order.stop !== undefined) return undefined;
  if (book.class.state === 'pre-open') return preOpenFault(order, book);
  const isMarketBuy = order.price === undefined && order.side === 'buy';
  return isMarketBuy && book.asks.referencePrice() === undefined ? NO_OFFER : undefined;
}

export function preOpenFault(order: OrderTerms, book: SeriesBook): Reason | undefined {
  const notOpen = (rule: string, what: string): Reason =>
    reason('not-open', rule, `${what} may be sent only once the series is open.`);
  if (order.iso) return notOpen('Options 3 §7(b)(3)', 'An Intermarket Sweep Order');
  if (order.aon) return notOpen('Options 3 §7(c)', 'An All-or-None Order');
  if (order.addLiquidity) return notOpen('Options 3 §7(n)', 'An Add Liquidity Order');
  if (isImmediate(order.tif)) return notOpen('Options 3 §8(b)', 'An order that must trade at once');
  const marketable = order.price === undefined || wouldTradeAtOpen(book, order.side, order.price);
  return marketable ? NEEDS_OPENING : undefined;
}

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
import type { LockOuts } from '../risk/lock-outs.ts';
import { MAX_CONTRACTS, type ExchangeSettings } from '../venue/settings.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import { combinationFault, emptyReserveFault } from './combinations.ts';
import { requireOrderForm } from './order-form.ts';

/** Decides whether the exchange takes an order. It changes nothing, so a ticket can ask before it sends. */
export class EntryChecks {
  private readonly members: Members;
  private readonly lockOuts: LockOuts;
  private readonly settings: ExchangeSettings;
  private readonly day: TradingDay;

  constructor(members: Members, lockOuts: LockOuts, settings: ExchangeSettings, day: TradingDay) {
    this.members = members;
    this.lockOuts = lockOuts;
    this.settings = settings;
    this.day = day;
  }

  /** Refuses an order that is malformed, or directed to nobody. */
  requireWellFormed(order: OrderInstructions): void {
    requireOrderForm(order);
    this.directedFirm(order);
  }

  directedFirm({ directed }: OrderInstructions): string | undefined {
    return directed === undefined ? undefined : this.members.firmNamedBy(directed, 'directed');
  }

  newOrderFault(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    return (
      this.accessFault(user, book) ??
      combinationFault(order, user) ??
      emptyReserveFault(order) ??
      this.appointmentFault(order, user, book) ??
      this.dateFault(order) ??
      this.reasonabilityFault(order, book) ??
      marketFault(order, book)
    );
  }

  /** Whether the user may send anything new to this book now. */
  accessFault(user: User, book: SeriesBook): Reason | undefined {
    return this.lockOuts.orderFault(user) ?? closedFault(book);
  }

  /** The price and size checks. A replacement that fails one takes the original with it (Options 3 §7(f)). */
  reasonabilityFault(order: OrderTerms, book: SeriesBook): Reason | undefined {
    return (
      this.sizeFault(order) ??
      incrementFault(book, order.price, 'price') ??
      incrementFault(book, order.stop, 'stop price')
    );
  }

  private sizeFault({ qty, port }: OrderTerms): Reason | undefined {
    // Options 3 §7, Supp. .02(d)(2) exempts SQF from the setting, though not from what a port can carry.
    const limit = port === 'sqf' ? MAX_CONTRACTS : this.settings.current.maxOrderSize;
    if (qty <= limit) return undefined;
    const text = `${formatCount(qty)} contracts is more than the largest order allowed, ${formatCount(limit)}.`;
    return reason('size-limit', 'Options 3 §15(b)(2)', text);
  }

  private appointmentFault(order: OrderTerms, user: User, book: SeriesBook): Reason | undefined {
    if (order.port === 'sqf' && !this.members.appointmentOf(user.firm, book.class)) {
      return notAppointed(user.firm, book, 'Options 3 §7, Supp. .03(C)');
    }
    const directed = this.directedFirm(order);
    if (directed === undefined || this.members.appointmentOf(directed, book.class)) return undefined;
    return notAppointed(directed, book, 'Options 2 §10');
  }

  private dateFault({ until }: OrderTerms): Reason | undefined {
    if (until === undefined || until >= this.day.date) return undefined;
    const text = `The order's date, ${until}, is before this trading day, ${this.day.date}.`;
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

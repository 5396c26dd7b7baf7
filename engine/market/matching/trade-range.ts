/** The Acceptable Trade Range (Options 3 §15(b)(1)): how far one arrival may sweep before it must pause or end. */
import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { cite } from '../../model/citations.ts';
import type { Posting } from '../../model/facts.ts';
import { INCREMENT_BREAK, roundPassive } from '../../model/increments.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatCount, formatPrice, MAX_PRICE, reaches, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { TRADE_RANGE_TABLE } from '../../model/settings.ts';
import { formatDuration } from '../../model/time.ts';
import type { Elections } from '../../venue/elections.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import { TRADING_RULES, type TradingRules } from '../../venue/trading-rules.ts';
import type { Matcher } from './matcher.ts';

const RULE = 'Options 3 §15(b)(1)(B)';

export interface TradeRangeParts {
  readonly venue: TradingRules;
  readonly out: Outbox;
  readonly timers: Timers;
  readonly settings: ExchangeSettings;
  readonly elections: Elections;
  readonly matcher: Matcher;
}

function furtherOf(side: Side, price: Price, other: Price | undefined): Price {
  return other !== undefined && reaches(side, other, price) ? other : price;
}

/**
 * The Reference Price of interest that an away market has held back. It is the price on receipt, or on PHLX the last
 * posted price if that is further (§15(b)(1)(A); MRX §15(b)(2)(A)(ii)). Where the market has moved since plays no part.
 */
export function referenceAfterWait(book: SeriesBook, { side, price, receipt }: Interest): Price {
  const onReceipt = receipt?.reference ?? price;
  return TRADING_RULES[book.class.venue].holdsToReceipt ? onReceipt : furtherOf(side, price, onReceipt);
}

export class TradeRange {
  private readonly parts: TradeRangeParts;

  constructor(parts: TradeRangeParts) {
    this.parts = parts;
  }

  /** The Threshold Price, or undefined if the interest would stop at `bound` before it got that far. */
  threshold(book: SeriesBook, side: Side, bound: Price, reference: Price | undefined): Price | undefined {
    if (reference === undefined) return undefined;
    const { current } = this.parts.settings;
    const row = TRADE_RANGE_TABLE[book.class.definition.increments][reference < INCREMENT_BREAK ? 0 : 1];
    const tradeRange = current[row] || current.tradeRange;
    const edge = side === 'buy' ? reference + tradeRange : reference - tradeRange;
    if (reaches(side, edge, bound) || edge <= 0 || edge > MAX_PRICE) return undefined;
    return roundPassive(book.class.increments, side, edge);
  }

  /** As an order routes on MRX, an NBBO that has improved becomes its reference price. A worse one does not. */
  routes(book: SeriesBook, order: Interest): void {
    const { side, receipt } = order;
    const now = book.contra(side).referencePrice();
    if (!receipt || now === undefined || !this.parts.venue.holdsToReceipt) return;
    if (reaches(side, receipt.reference ?? now, now)) order.receipt = { ...receipt, reference: now };
  }

  /** Why what is left at `threshold` is cancelled, on a venue that has no Posting Period. */
  ending({ leaves }: Interest, threshold: Price | undefined): Reason | undefined {
    if (threshold === undefined || this.parts.venue.atTradeRange === 'post') return undefined;
    const text = `It reached the edge of the Acceptable Trade Range, ${formatPrice(threshold)}, with ${formatCount(leaves)} still to trade.`;
    return reason('trade-range', 'Options 3 §15(b)(2)(A)(iii)', text);
  }

  /** Why a Fill-or-Kill Order is cancelled when only prices beyond `threshold` could complete it. */
  killing(book: SeriesBook, { leaves }: Interest, threshold: Price, available: number): Reason {
    const text = `Only ${formatCount(available)} of ${formatCount(leaves)} could trade within the Acceptable Trade Range, which ends at ${formatPrice(threshold)}.`;
    return reason('trade-range', cite(book.class.venue, 'Options 3 §15(b)(1)(A)'), text);
  }

  /**
   * Starts a Posting Period with `threshold` as the working limit, and returns the reason to report. With no
   * `threshold`, only ends any earlier pause.
   */
  pause(book: SeriesBook, interest: Interest, threshold: Price | undefined): Reason | undefined {
    const round = (interest.posting?.round ?? 0) + 1;
    interest.posting = undefined;
    if (threshold === undefined) return undefined;
    const { postingPeriod, tradeRangeRounds } = this.parts.settings.current;
    this.begin(book, interest, { limit: interest.limit, round, until: this.parts.out.now + postingPeriod });
    interest.limit = threshold;
    const text = `It reached the edge of the Acceptable Trade Range, and is posted at ${formatPrice(threshold)} for ${formatDuration(postingPeriod)} (round ${round} of ${tradeRangeRounds}).`;
    return reason('trade-range-posted', RULE, text);
  }

  begin(book: SeriesBook, interest: Interest, posting: Posting): void {
    interest.posting = posting;
    this.parts.timers.schedule(posting.until, () => {
      if (interest.posting === posting && interest.resting) this.resume(book, interest, posting);
    });
  }

  private resume(book: SeriesBook, interest: Interest, posting: Posting): void {
    const { settings, elections, matcher } = this.parts;
    const { side, price, user } = interest;
    const elected = elections.handlingOf(user.firm).returnAtRange;
    if (elected || posting.round >= settings.current.tradeRangeRounds) {
      const why = elected
        ? 'its firm has elected to have it back'
        : `it has had its ${posting.round} Posting Periods`;
      const text = `It did not trade at the Threshold Price of ${formatPrice(price)}, and ${why}.`;
      return interest.handler.cancel(interest, reason('trade-range', RULE, text));
    }
    matcher.pull(book, interest);
    // `posting` stays set through the re-entry, so that a further pause counts as the next round.
    interest.limit = posting.limit;
    interest.handler.reenter(interest, furtherOf(side, price, book.own(side).referencePrice()));
  }
}

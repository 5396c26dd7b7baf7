/**
 * Trades incoming interest against a book, and posts what is left. Orders and quotes share it.
 *
 * Trades happen at the resting price, best price first. An execution costs the levels that it reaches.
 */
import { allocate } from '../../book/allocation.ts';
import type { BookSide } from '../../book/book-side.ts';
import type { Claims } from '../../book/entitlement.ts';
import type { Interest } from '../../book/interest.ts';
import { preferenceHeld } from '../../book/one-tier.ts';
import type { Fill } from '../../book/pro-rata.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { CorrectableTrades } from '../../clearing/correctable-trades.ts';
import { assert } from '../../model/assert.ts';
import type { RecordedMarket } from '../../model/corrections.ts';
import type { Counters } from '../../model/counters.ts';
import type { TradeEvent, TradeParty } from '../../model/events.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, type Price } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { SeriesName } from '../../model/series.ts';
import type { Elections } from '../../venue/elections.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import { internalized, isOwn, ownSizeThrough } from './anti-internalization.ts';
import { heldByAwayMarket } from './passive.ts';
import type { WorkQueue } from './work-queue.ts';

/** The away price that the interest's limit would lock or cross, if any. */
export function lockedAwayPrice(book: SeriesBook, interest: Interest): Price | undefined {
  const away = book.contra(interest.side).away?.price;
  return away !== undefined && reaches(interest.side, interest.limit, away) ? away : undefined;
}

/** The worst price at which the interest can trade without trading through an away market. */
export function protectedLimit(book: SeriesBook, interest: Interest): Price {
  return lockedAwayPrice(book, interest) ?? interest.limit;
}

type TradeTerms = Pick<TradeEvent, 'price' | 'qty' | 'allocation' | 'opening' | 'away'> & {
  readonly market: RecordedMarket;
};

export interface MatcherParts {
  readonly venue: TradingRules;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly settings: ExchangeSettings;
  readonly work: WorkQueue;
  readonly elections: Elections;
  readonly recorder: CorrectableTrades;
}

export class Matcher {
  /** Called for each trade, once both sides' `leaves` are reduced. It may only add work. */
  onTrade:
    ((resting: Interest, incoming: Interest, book: SeriesBook, trade: TradeEvent) => void) | undefined =
    undefined;

  readonly recorder: CorrectableTrades;
  /** The venue's tiers, for whoever plans fills with `allocate`. */
  readonly tiers: TradingRules['allocation'];
  readonly settings: ExchangeSettings;
  private readonly out: Outbox;
  private readonly counters: Counters;
  private readonly work: WorkQueue;
  private readonly elections: Elections;

  constructor(parts: MatcherParts) {
    this.recorder = parts.recorder;
    this.tiers = parts.venue.allocation;
    this.out = parts.out;
    this.counters = parts.counters;
    this.settings = parts.settings;
    this.work = parts.work;
    this.elections = parts.elections;
  }

  /** The contracts that the incoming interest could trade at `bound` or better, up to its leaves. */
  fillable(book: SeriesBook, incoming: Interest, bound: Price): number {
    const contra = book.contra(incoming.side);
    const own = ownSizeThrough(contra, incoming, bound, this.elections.antiInternalizationOf(incoming.user));
    return Math.min(contra.sizeThrough(bound, incoming.leaves + own) - own, incoming.leaves);
  }

  /** Trades as much as it can at `bound` or better. A quote has no `orderQty` and is never directed. */
  execute(
    book: SeriesBook,
    incoming: Interest,
    bound: Price,
    orderQty?: number,
    directed?: string,
    entitled = true,
  ): void {
    const contra = book.contra(incoming.side);
    let level = contra.best;
    if (!level || !reaches(incoming.side, bound, level.price)) return;

    // A new quote reuses the old one's object, so clear the market that was saved for the old one.
    if (incoming.isQuote && !incoming.posting) incoming.marketBefore = undefined;
    const { tiers } = this;
    let claims = this.claimsOnArrival(book, contra, orderQty, directed, entitled);
    while (level && incoming.leaves > 0 && reaches(incoming.side, bound, level.price)) {
      const fills = allocate(level, incoming.leaves, claims, tiers);
      assert(fills.length > 0, 'a level allocated nothing');
      if (!this.cancelOwn(book, incoming, fills)) {
        for (const fill of fills) this.trade(book, incoming, level.price, fill);
      }
      // Entitlements end after the first price. In one tier, though, the Primary Market Maker keeps its rights at
      // every price, unless the order had a Preferred Market Maker.
      if (contra.best !== level && (tiers === 'makers-first' || claims?.directed !== undefined))
        claims = undefined;
      level = contra.best;
    }
  }

  /**
   * Posts interest at its limit. If that would lock or cross an away market, posts it at the away price and
   * displays it one increment behind.
   */
  post(book: SeriesBook, interest: Interest, why?: Reason): void {
    const own = book.own(interest.side);
    const away = book.state === 'open' ? lockedAwayPrice(book, interest) : undefined;
    // Options 5 §4(a): an order may join an established best price that an away market has locked or crossed.
    if (away === undefined || (!interest.isQuote && own.displayedBest()?.price === interest.limit)) {
      this.place(book, interest, interest.limit, false, why);
    } else {
      this.place(book, interest, away, true, heldByAwayMarket(book, interest, away, own.priceBehind(away)));
    }
  }

  /** Puts the interest on the book at exactly this price, with a new time stamp. */
  place(book: SeriesBook, interest: Interest, price: Price, shownBehind: boolean, why?: Reason): void {
    const contraBest = book.state === 'open' ? book.contra(interest.side).best : undefined;
    assert(!contraBest || !reaches(interest.side, price, contraBest.price), 'the book would cross');
    interest.priority = this.counters.nextPriority();
    const own = book.own(interest.side);
    own.add(interest, price, shownBehind);
    if (own.affectsBest(price) || book.isLeg || book.state !== 'open') this.work.bookChanged(book);
    interest.handler.posted(interest, why);
    if (!interest.isPaused) interest.marketBefore = undefined;
  }

  /** Puts lifted interest at its limit with the time stamp that it had. */
  putBack(book: SeriesBook, interest: Interest): void {
    book.own(interest.side).add(interest, interest.limit, false);
    this.work.bookChanged(book);
  }

  /** Lifts the interest off the book, if it is there. */
  pull(book: SeriesBook, interest: Interest): void {
    if (!interest.resting) return;
    const own = book.own(interest.side);
    if (own.affectsBest(interest.price) || book.state !== 'open') this.work.bookChanged(book);
    own.remove(interest);
  }

  /** Shrinks resting interest, which keeps its place. */
  reduce(book: SeriesBook, interest: Interest, leaves: number): void {
    book.own(interest.side).resize(interest, leaves, Math.min(interest.displayed, leaves));
    this.work.bookChanged(book);
  }

  /** Carries out one planned fill. At an opening, `incoming` rests too. */
  trade(book: SeriesBook, incoming: Interest, price: Price, fill: Fill, opening?: Reason): void {
    const { resting, qty, allocation } = fill;
    const market = this.recorder.marketBefore(book, incoming, opening !== undefined);
    this.take(book, resting, qty);
    this.take(book, incoming, qty);
    if (book.tradedHigh === undefined) book.tradedFrom = this.counters.latestTradeId + 1;
    this.recordSale(book, price, qty, true);

    const trade = this.report(book.name, incoming, resting, { price, qty, allocation, opening, market });
    resting.handler.executed(resting, qty);
    incoming.handler.executed(incoming, qty);
    this.onTrade?.(resting, incoming, book, trade);
  }

  /** Prints a trade that elects no stop, such as one leg between Complex Orders (§7(d)), in a series or a stock. */
  tradeOffBook(
    where: SeriesBook | string,
    incoming: Interest,
    price: Price,
    fill: Fill,
    opening?: Reason,
  ): void {
    const { resting, qty, allocation } = fill;
    incoming.leaves -= qty;
    resting.leaves -= qty;
    const isStock = typeof where === 'string';
    const trade = this.report(isStock ? where : where.name, incoming, resting, {
      market: this.recorder.marketBefore(where, incoming, false),
      price,
      qty,
      allocation,
      opening,
    });
    if (isStock) return;
    if (allocation.tier !== 'cabinet') this.recordSale(where, price, qty, false);
    this.onTrade?.(resting, incoming, where, trade);
  }

  /** Books an away market's fill of a routed order. It is no sale here, so it elects no stop and feeds no counter. */
  tradeAway(book: SeriesBook, order: Interest, away: string, price: Price, qty: number, sent: number): void {
    const market = this.recorder.marketBefore(book, order, book.state !== 'open');
    this.take(book, order, qty);
    this.report(book.name, order, away, {
      market,
      price,
      qty,
      allocation: { tier: 'routed', contracts: sent, size: qty },
      away,
    });
    order.handler.executed(order, qty);
  }

  /**
   * Cancels the Market Maker's own resting interest among `fills` (Options 3 §15(c)(1)). Returns true if there was
   * any, and the fills must then be planned again.
   */
  private cancelOwn(book: SeriesBook, incoming: Interest, fills: readonly Fill[]): boolean {
    if (incoming.capacity !== 'market-maker') return false;
    const level = this.elections.antiInternalizationOf(incoming.user);
    const own = fills.filter(({ resting }) => isOwn(incoming, resting, level));
    for (const { resting } of own)
      resting.handler.cancel(resting, internalized(book.class.venue, incoming, level));
    return own.length > 0;
  }

  /**
   * Who may claim an entitlement on this arrival. `entitled` is false if the order has waited, or has
   * already traded at a better price. In that case `directed` is given only if the preference held.
   */
  private claimsOnArrival(
    book: SeriesBook,
    contra: BookSide,
    orderQty: number | undefined,
    directed: string | undefined,
    entitled: boolean,
  ): Claims | undefined {
    if (this.tiers === 'one-tier')
      return directed && !entitled
        ? undefined
        : this.claims(book, orderQty, preferenceHeld(contra, directed));
    // Entitlements need a quote at the better of the internal best and the NBBO when the order arrives.
    return entitled && contra.best?.price === contra.referencePrice()
      ? this.claims(book, orderQty, directed)
      : undefined;
  }

  private claims(book: SeriesBook, orderQty: number | undefined, directed: string | undefined): Claims {
    const { smallOrderSize, directedPercent } = this.settings.current;
    const isSmallOrder = orderQty !== undefined && orderQty <= smallOrderSize;
    return { lead: book.class.lead, directed, directedPercent, isSmallOrder };
  }

  private recordSale(book: SeriesBook, price: Price, qty: number, electsStops: boolean): void {
    book.recordSale(price, qty, electsStops);
    if (this.out.keepsFacts)
      this.out.save('lastSale', book.name, { series: book.name, price, volume: book.volume });
  }

  private take(book: SeriesBook, interest: Interest, qty: number): void {
    assert(qty > 0 && qty <= interest.leaves, 'a fill exceeds its interest');
    if (!interest.resting) interest.leaves -= qty;
    else
      book.own(interest.side).resize(interest, interest.leaves - qty, Math.max(0, interest.displayed - qty));
    this.work.bookChanged(book);
  }

  /** `other` is the resting interest, or an away market's name. */
  private report(
    series: SeriesName,
    incoming: Interest,
    other: Interest | string,
    terms: TradeTerms,
  ): TradeEvent {
    const { out, recorder } = this;
    const buying = incoming.side === 'buy';
    const isAway = typeof other === 'string';
    const contra: TradeParty = isAway
      ? { user: other, firm: other, capacity: 'broker-dealer', leaves: 0 }
      : other.party();
    const resting = isAway ? undefined : other;
    const buyer = buying ? incoming : resting;
    const seller = buying ? resting : incoming;
    const trade: TradeEvent = {
      type: 'trade',
      at: out.now,
      tradeId: this.counters.nextTradeId(),
      series,
      price: terms.price,
      qty: terms.qty,
      buy: buying ? incoming.party() : contra,
      sell: buying ? contra : incoming.party(),
      buyClearing: buyer && recorder.clearingOf(buyer, series),
      sellClearing: seller && recorder.clearingOf(seller, series),
      incoming: incoming.side,
      allocation: terms.allocation,
      opening: terms.opening,
      away: terms.away,
    };
    out.emit(trade);
    recorder.record(trade, buyer, seller, terms.market);
    return trade;
  }
}

/** The prices of auctions, crosses and floor trades, against the NBBO. */
import { ok } from 'node:assert/strict';
import { formatPrice, isStock, opposite, reaches, SIDES } from '../../engine/index.ts';
import type { Ledger } from './ledger.ts';
import { bestOf, type Tape } from './tape.ts';

/** The side of a market is `side`'s own, so a bid is passed by a lower price and an offer by a higher one. */
function checkNotThrough(side: string, best: number, price: number, what: string): void {
  if (!reaches(opposite(side), best, price))
    ok(
      false,
      `${what}, at ${formatPrice(price)}, went through the ${side === 'buy' ? 'bid' : 'offer'} of ${formatPrice(best)}`,
    );
}

export class PairedPrices {
  private readonly ledger: Ledger;
  private readonly tape: Tape;
  /** By user, then by series: the NBBO that its Snapshot recorded. */
  private readonly snapshots = new Map<string, Map<string, object>>();
  /** The Snapshot that the command in hand has submitted. */
  private submitted;
  /** By the agency order's id: the worst price at which its auction has filled it. */
  private readonly worstFills = new Map<number, number>();
  /** The arguments for checking the legs of the auction that is ending, once its result says why it ended. */
  private readonly legChecks = [];

  constructor(ledger: Ledger, tape: Tape) {
    this.ledger = ledger;
    this.tape = tape;
  }

  commandEnded(): void {
    this.submitted = undefined;
    for (const check of this.legChecks.splice(0)) checkNotThrough(...check);
  }

  /** The tape must not have seen the event yet. */
  observe(event, isOpen: (series: string) => boolean): void {
    if (event.type === 'snapshot') this.snapshot(event);
    else if (event.type === 'accepted') this.checkStart(event.order);
    else if (event.type === 'trade' && /auction|floor|cabinet/.test(event.allocation.tier))
      this.checkTrade(event);
    else if (event.type === 'auctionResult') this.checkResult(event, isOpen);
  }

  /** Interest that is displayed behind an away price is left out, since that away price is already counted. */
  private nbbo(series: string) {
    const { tape } = this;
    const best = (side) =>
      bestOf(side, tape.away(series, side), ...tape.resting(series, side).map(({ shownAt }) => shownAt));
    return tape.isCrossed(series) ? undefined : { buy: best('buy'), sell: best('sell') };
  }

  private snapshot({ user, state, snapshot }): void {
    if (state === 'submitted') this.submitted = this.snapshots.get(user);
    if (state !== 'taken') return;
    const names = snapshot.market.series.map(({ series }) => series);
    this.snapshots.set(user, new Map(names.map((series) => [series, this.nbbo(series)])));
  }

  /** §13(a) on PHLX and §13(b) on MRX: the stop price is at or inside the NBBO, of which a Legging Order is part. */
  private checkStart({ mechanism, contraTo, respondsTo, legs, series, side, price, id, iso }): void {
    if (!/pixl|pim/.test(mechanism) || (contraTo ?? respondsTo) !== undefined || legs) return;
    const other = opposite(side);
    const away = iso ? undefined : this.tape.away(series, other);
    checkNotThrough(
      other,
      bestOf(other, away, this.tape.displayed(series, other)),
      price,
      `the stop price of ${id}`,
    );
  }

  private checkTrade(trade): void {
    const { series, price, tradeId, allocation } = trade;
    if (isStock(trade) || this.ledger.isFlex(trade.buy)) return;
    const agency = trade[trade.incoming];
    const { mechanism } = this.ledger.termsOf(agency) ?? {};
    if (allocation.tier !== 'auction' || /customer|qcc/.test(mechanism)) {
      // §12 and Options 8 §28(e): these trade at once, within the NBBO. A Complex Customer Cross answers only to this
      // exchange's prices, and a Snapshot stands in for the present market.
      const isHereOnly = agency.leg && mechanism === 'customer';
      const market = this.submitted ? this.submitted.get(series) : this.nbbo(series);
      for (const side of market ? SIDES : [])
        checkNotThrough(
          side,
          isHereOnly ? this.tape.internal(series, side) : market[side],
          price,
          `trade ${tradeId}`,
        );
    } else if (agency.leg) {
      // §14(c)(2): no leg of an auction trades through this exchange's book. Options 5 §2(b) excuses the away markets.
      const book = SIDES.map((side) => [side, this.tape.internal(series, side), price, `trade ${tradeId}`]);
      this.legChecks.push(...book);
    } else
      this.worstFills.set(agency.orderId, bestOf(trade.incoming, this.worstFills.get(agency.orderId), price));
  }

  /**
   * An auction leaves no better price on the book, unless an away market crosses it or a halt ended it (PHLX
   * §13(b)(3)(C)).
   */
  private checkResult(
    { orderId, reason, order: { series, legs, side, id } },
    isOpen: (series: string) => boolean,
  ): void {
    const legChecks = this.legChecks.splice(0);
    // PHLX §13(b)(3)(B) and (C): a PIXL trades at its stop price after the legs have crossed it, or have halted.
    const isHalted = reason.code === 'halt';
    const isForced =
      isHalted ||
      reason.code === 'market-crossed' ||
      legs?.some((leg) => !isStock(leg) && !isOpen(leg.series));
    if (!isForced) for (const check of legChecks) checkNotThrough(...check);
    const worst = this.worstFills.get(orderId);
    this.worstFills.delete(orderId);
    if (worst === undefined || isHalted || !isOpen(series) || this.tape.isCrossed(series)) return;
    checkNotThrough(
      opposite(side),
      this.tape.internal(series, opposite(side)),
      worst,
      `the auction of ${id}`,
    );
  }
}

/** An auction at its end, as an allocation policy sees it. Prices are as the agency order wrote them. */
import type { Interest } from '../../../book/interest.ts';
import type { ComplexMarket } from '../../../market/complex/complex-market.ts';
import { ComplexOrder, flip } from '../../../market/complex/complex-order.ts';
import type { AuctionInstructions } from '../../../model/auction.ts';
import { bestOf, opposite, reaches, type Price, type Side } from '../../../model/price.ts';
import type { HeldOrder } from '../../crossing/held-orders.ts';
import type { Instrument } from '../../crossing/instrument.ts';
import { seriesLadder, StrategyLadder, type Contender, type LadderLevel } from './ladder.ts';
import { legPricesFor, type LegPriceParts } from './leg-prices.ts';
import { endsOf, Limits, type Strictness } from './limits.ts';
import { marketOf, type Market } from './market.ts';

export interface AllocatorParts extends LegPriceParts {
  readonly complex: ComplexMarket;
}

export interface EndedAuction {
  readonly instrument: Instrument;
  readonly agency: HeldOrder;
  readonly contra: HeldOrder | undefined;
  readonly stop: Price;
  readonly instructions: AuctionInstructions;
  readonly responses: readonly HeldOrder[];
  /** The most that one response counts for. */
  readonly responseCap: number;
  /** The order that ended the auction, at the price at which it takes part. */
  readonly arrival?: Contender;
  /**
   * Leg prices for the stop price that stay valid however the legs have moved. If set, everything trades at the
   * stop price.
   */
  readonly stoppedLegs?: readonly Price[];
}

export function contenderOf(
  order: HeldOrder,
  role: Contender['role'],
  price: Price,
  most: number,
): Contender {
  const size = Math.min(order.leaves, most);
  return { interest: order, role, price, size, displayed: size, priority: order.priority };
}

export class Allocator {
  readonly ended: EndedAuction;
  readonly side: Side;
  readonly qty: number;
  readonly market: Market;
  private readonly parts: AllocatorParts;

  constructor(parts: AllocatorParts, ended: EndedAuction) {
    this.parts = parts;
    this.ended = ended;
    this.side = ended.agency.terms.side;
    this.qty = ended.agency.leaves;
    this.market = marketOf(ended.instrument);
  }

  /** Responses, and orders and quotes on the book, that are at the stop price or better. */
  contenders(): Contender[] {
    const { instrument, agency, responses, responseCap, arrival, stop } = this.ended;
    const { side } = this;
    const all = responses
      .filter(({ terms }) => terms.side !== side)
      .map((order) => contenderOf(order, 'response', flip(instrument.flipped, order.limit), responseCap));
    const unsettled = instrument.class.conditions.luld !== 'normal';
    for (const level of (instrument.book ?? instrument.strategy).contra(agency.side).occupiedLevels()) {
      const price = flip(instrument.flipped, level.price);
      if (!reaches(side, stop, price)) break;
      for (const interest of level.interest()) {
        if (unsettled && interest instanceof ComplexOrder && interest.isMarket) continue;
        const { leaves: size, displayed, priority } = interest;
        all.push({ interest, role: 'book', price, size, displayed, priority });
      }
    }
    return [...all, ...(arrival ? [arrival] : [])].filter(({ price }) => reaches(side, stop, price));
  }

  /** The best price that the agency order may get without passing the interest on its own side. */
  bestAllowed(
    strictness: Strictness,
    increment: (price: Price) => Price,
    market: Market = this.market,
  ): Price | undefined {
    const own = [this.side];
    // Only the price is wanted, so the paragraph is never shown.
    const limits = new Limits(market, 'Options 3 §11').book(own, strictness).away(own).all;
    return endsOf(limits, increment)[this.side === 'buy' ? 0 : 1]?.price;
  }

  /**
   * Groups the contenders by the price at which they trade: no better than `best`, and no worse than the stop price.
   */
  ladder(best: Price | undefined, contenders: readonly Contender[] = this.contenders()): LadderLevel[] {
    const { agency, contra, stop, stoppedLegs } = this.ended;
    const { side } = this;
    const within = (price: Price): Price =>
      bestOf(opposite(side), [stop, bestOf(side, [price, best])]) ?? stop;
    const priced = contenders.map((each) => ({ ...each, price: stoppedLegs ? stop : within(each.price) }));
    if (!(agency instanceof ComplexOrder && contra instanceof ComplexOrder))
      return seriesLadder(side, stop, priced);
    if (stoppedLegs) return this.stoppedLadder(priced, contra, stoppedLegs);
    const { settings, complex } = this.parts;
    const rules = { settings: settings.current, ofClass: complex.classes.of(agency.listedClass) };
    return new StrategyLadder(agency, rules).build(stop, priced, contra);
  }

  /** An order that may not trade through, or whose short sale is restricted, needs leg prices that hold now. */
  private stoppedLadder(
    contenders: readonly Contender[],
    contra: ComplexOrder,
    stoppedLegs: readonly Price[],
  ): LadderLevel[] {
    const { instrument, agency, stop } = this.ended;
    const legPrices = new Map<Interest, readonly Price[]>([[contra, stoppedLegs]]);
    for (const { interest } of contenders) {
      if (!(interest instanceof ComplexOrder)) continue;
      const { dntt, marking } = interest.terms;
      const isRestricted =
        dntt === true || (marking === 'short' && instrument.class.conditions.shortSaleTest);
      const prices = isRestricted
        ? legPricesFor(this.parts, instrument, agency.terms, interest.terms, stop)
        : stoppedLegs;
      if (prices) legPrices.set(interest, prices);
    }
    const able = contenders.filter(({ interest }) => legPrices.has(interest));
    return seriesLadder(this.side, stop, able).map((level) => ({ ...level, legPrices }));
  }
}

/** The leg prices at which two Complex Orders may trade with each other (Options 3 §14(c), §16(a), (d), (e)). */
import type { SeriesBook } from '../../book/series-book.ts';
import { incrementAt } from '../../model/increments.ts';
import { SHARES_PER_CONTRACT, type Leg } from '../../model/legs.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { CENT, MAX_PRICE, opposite, SIDES, signOf, type Price, type Side } from '../../model/price.ts';
import type { Settings } from '../../model/settings.ts';
import { VENUE_PROFILES } from '../../venue/profile.ts';
import type { LegMarket } from './leg-market.ts';
import { solve, type Unknown } from './leg-prices.ts';
import { tradeThroughAllowance } from './protections.ts';
import { legSide, type Strategy } from './strategy.ts';

/** The orders that buy and sell the strategy. */
export type Parties = Readonly<
  Record<Side, Pick<OrderTerms, 'dntt' | 'marking' | 'mechanism' | 'contraTo' | 'tradeValueAllowance'>>
>;

/** §16(a): the worst price at which an order may buy or sell a leg, given the away market on the other side. */
export function awayLimit(
  book: SeriesBook,
  side: Side,
  dntt: boolean | undefined,
  settings: Settings,
): Price {
  const away = book.contra(side).away?.price;
  if (away === undefined) return side === 'buy' ? MAX_PRICE : CENT;
  return away + signOf(side) * (dntt ? 0 : tradeThroughAllowance(away, settings));
}

/** The mid-point. With no offer anywhere there is none, and the value if exercised now is the best guide. */
export function fairPrice(
  { class: { underlying }, series: { strike, right } }: SeriesBook,
  low: Price,
  high: Price,
): number {
  const exercised = underlying ? (right === 'C' ? underlying.bid - strike : strike - underlying.ask) : 0;
  return high === MAX_PRICE ? Math.max(low, exercised) : (low + high) / 2;
}

export class LegPricing {
  private readonly strategy: Strategy;
  private readonly markets: readonly LegMarket[];
  /** Options in cents, then any stock in 1/10,000 dollar. Weights give the net in millionths of a dollar. */
  private readonly unknowns: readonly Unknown[];
  private readonly parties: Parties;

  constructor(strategy: Strategy, markets: readonly LegMarket[], parties: Parties, settings: Settings) {
    this.strategy = strategy;
    this.markets = markets;
    this.parties = parties;
    const options = markets.map((market) => optionUnknown(strategy, market, parties, settings));
    this.unknowns = strategy.stock
      ? [...options, stockUnknown(strategy, strategy.stock, parties, settings)]
      : options;
  }

  /** The lowest and highest net prices that the legs' bounds leave possible. */
  window(): { low: Price; high: Price } {
    const end = (pick: (a: number, b: number) => number): number =>
      this.unknowns.reduce((sum, { weight, low, high }) => sum + pick(weight * low, weight * high), 0) /
      SHARES_PER_CONTRACT;
    return { low: Math.ceil(end(Math.min)), high: Math.floor(end(Math.max)) };
  }

  /**
   * A price for each leg, in the strategy's order, that sums to `net` or, failing that, to within the Trade Value
   * Allowance of it. None if there are none.
   */
  pricesAt(net: Price, fixed: readonly (Price | undefined)[] = []): Price[] | undefined {
    const open = this.unknowns.map((unknown, index) => {
      const price = fixed[index];
      if (price === undefined) return unknown;
      const isOption = index < this.markets.length;
      const value = isOption ? price / CENT : price;
      // The stock of a QCC goes to a broker at the member's own price, wherever its market is (§12(e)(2), (6)).
      const isHandedOn = !isOption && this.parties.buy.mechanism === 'qcc';
      const { low, high } = isHandedOn
        ? { low: leastStockPrice(this.strategy, this.parties), high: MAX_PRICE }
        : unknown;
      return {
        ...unknown,
        low: Math.max(low, Math.ceil(value)),
        high: Math.min(high, Math.floor(value)),
      };
    });
    const exact = this.solved(open, net, []);
    const most = exact ? 0 : this.allowance(net);
    return most > 0 ? this.solved(open, net, [{ weight: 1, low: -most, high: most, fair: 0 }]) : exact;
  }

  /**
   * By how many millionths of a dollar the legs may miss `net` (MRX §14, Supp. .03). The allowance is for reaching
   * valid increments, so it is never more than half a step in the stock's price, and never passes a leg's market.
   */
  private allowance(net: Price): number {
    const { stock, class: listed } = this.strategy;
    if (!stock || !VENUE_PROFILES[listed.venue].offersTradeValueAllowance) return 0;
    const orders = [this.parties.buy, this.parties.sell];
    const { low, high } = this.window();
    if (net < low || net > high) return 0;
    const rounding = Math.floor(stock.ratio / 2);
    // Any amount is allowed where an order in a §11 auction trades with others than its own contra side.
    const inAuction = orders.some(
      ({ mechanism }) => mechanism === 'facilitation' || mechanism === 'solicitation',
    );
    if (inAuction && orders.every(({ contraTo }) => contraTo === undefined)) return rounding;
    const percent = Math.min(...orders.map(({ tradeValueAllowance = 0 }) => tradeValueAllowance));
    return Math.min(rounding, Math.floor((Math.abs(net) * SHARES_PER_CONTRACT * percent) / 100));
  }

  /** `slack` takes up what the legs leave of `net`. */
  private solved(open: readonly Unknown[], net: Price, slack: readonly Unknown[]): Price[] | undefined {
    for (const forBids of this.waysPastCustomers('buy', open)) {
      for (const unknowns of this.waysPastCustomers('sell', forBids)) {
        const values = solve([...unknowns, ...slack], net * SHARES_PER_CONTRACT)?.slice(0, open.length);
        if (values) return values.map((value, index) => (index < this.markets.length ? value * CENT : value));
      }
    }
    return undefined;
  }

  /**
   * If a Public Customer is among the legs' bids or offers that make up the strategy's own bid (or offer), some leg
   * must trade a full increment better than them (§14(c)(2)(i)). Returns one set of bounds for each way to do that.
   */
  private waysPastCustomers(side: Side, unknowns: readonly Unknown[]): (readonly Unknown[])[] {
    const established = this.markets.map(({ leg, levels }) => levels[legSide(leg, side)][0]);
    const hasCustomer = established.some((level) => level && level.customers > 0);
    const isStockOption = this.markets.length === 1;
    if (!hasCustomer || isStockOption || established.includes(undefined)) return [unknowns];

    return this.markets.map(({ leg }, improved) =>
      unknowns.map((unknown, index) => {
        const price = established[index]?.price;
        if (index !== improved || price === undefined) return unknown;
        const { increments } = this.strategy.class;
        return legSide(leg, side) === 'buy'
          ? { ...unknown, low: Math.max(unknown.low, (price + incrementAt(increments, price)) / CENT) }
          : { ...unknown, high: Math.min(unknown.high, (price - incrementAt(increments, price - 1)) / CENT) };
      }),
    );
  }
}

/** The order that is on `side` of this leg. */
function partyTo(leg: Leg, side: Side, parties: Parties): Parties[Side] {
  return parties[leg.side === 'buy' ? side : opposite(side)];
}

function optionUnknown(
  strategy: Strategy,
  { leg, levels }: LegMarket,
  parties: Parties,
  settings: Settings,
): Unknown {
  const [bid, ask] = [levels.buy[0], levels.sell[0]];
  // §14(c)(2)(ii): the one option of a Stock-Option Strategy never trades at a Public Customer's price.
  // Nor does any leg of a Qualified Contingent Cross (§12(d)).
  const yields = strategy.options.length === 1 || parties.buy.mechanism === 'qcc';
  const clear = (customers = 0): Price => (yields && customers > 0 ? CENT : 0);
  const [most = MAX_PRICE, least = CENT] = SIDES.map((side) =>
    awayLimit(leg.book, side, partyTo(leg, side, parties).dntt, settings),
  );
  const low = Math.max(CENT, least, (bid?.price ?? 0) + clear(bid?.customers));
  const high = Math.min(most, (ask?.price ?? MAX_PRICE) - clear(ask?.customers));
  const fair = fairPrice(leg.book, low, high);
  const weight = signOf(leg.side) * leg.ratio * CENT * SHARES_PER_CONTRACT;
  return { weight, low: Math.ceil(low / CENT), high: Math.floor(high / CENT), fair: fair / CENT };
}

/** Under Rule 201 a short sale must be above the bid (§16(e)). Any other sale may be at any price. */
function leastStockPrice({ class: { conditions, underlying }, stock }: Strategy, parties: Parties): Price {
  const restricted = conditions.shortSaleTest && stock && partyTo(stock, 'sell', parties).marking === 'short';
  return restricted ? (underlying?.bid ?? MAX_PRICE) + 1 : 1;
}

/** The stock desk's checks: near the NBBO, within the day's range, and Rule 201. */
function stockUnknown(strategy: Strategy, leg: Leg, parties: Parties, settings: Settings): Unknown {
  const listed = strategy.class;
  const weight = signOf(leg.side) * leg.ratio;
  if (!listed.underlying) return { weight, low: 1, high: 0, fair: 0 };
  const { bid, ask } = listed.underlying;
  const { low: dayLow, high: dayHigh } = listed.dayRange ?? { low: bid, high: ask };
  const through = (side: Side, price: Price): Price => {
    const { dntt, mechanism } = partyTo(leg, side, parties);
    // Every QCC is Do-Not-Trade-Through, but §12 asks that only of its options.
    return dntt && mechanism !== 'qcc' ? 0 : tradeThroughAllowance(price, settings);
  };
  const low = Math.max(bid - through('sell', bid), leastStockPrice(strategy, parties));
  const high = ask + through('buy', ask);
  return { weight, low: Math.max(low, dayLow), high: Math.min(high, dayHigh), fair: (bid + ask) / 2 };
}

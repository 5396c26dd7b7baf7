/**
 * Plans all that one Complex Order can trade (Options 3 §14(d)), and changes nothing.
 *
 * At each net price, Public Customers in the legs come first, then other Complex Orders and responses, then
 * the rest of the legs' interest. Every step is in whole units, so the legs always fill in ratio.
 */
import { inOneTier } from '../../book/one-tier.ts';
import { allocateProRata, type Fill, type SizeOf } from '../../book/pro-rata.ts';
import type { Allocation } from '../../model/allocation.ts';
import type { ComplexClassSettings } from '../../model/complex.ts';
import { CENT, MAX_PRICE, opposite, reaches, signOf, type Price } from '../../model/price.ts';
import type { Settings } from '../../model/settings.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import type { ComplexOrder } from './complex-order.ts';
import { legMarketsOf, takeContracts, type LegMarket, type LegMarkets, type LegLevel } from './leg-market.ts';
import { awayLimit, LegPricing } from './leg-pricing.ts';
import { executionBound, priceBand, type PriceBand } from './protections.ts';
import { legSide, type OptionLeg } from './strategy.ts';
import { leggingBar } from './structure.ts';

/**
 * How many one-cent steps to try for valid leg prices: enough to pass a Public Customer in a class that trades in
 * dimes.
 */
const PENNIES_TRIED = 30;

export interface LegsStep {
  readonly kind: 'legs';
  readonly units: number;
  readonly price: Price;
  /** The worst price that each leg reaches. */
  readonly bounds: readonly { readonly leg: OptionLeg; readonly price: Price }[];
}

export interface BookStep {
  readonly kind: 'book';
  readonly units: number;
  readonly price: Price;
  readonly contra: ComplexOrder;
  readonly legPrices: readonly Price[];
  readonly allocation: Allocation;
}

export interface Plan extends Pick<LegMarkets, 'conflicting'> {
  readonly steps: readonly (LegsStep | BookStep)[];
  readonly units: number;
  /** Whether a leg has swept as many prices as Price Level Protection allows. */
  readonly levelsUsedUp: boolean;
}

export interface PlanRules {
  readonly settings: Settings;
  readonly ofClass: ComplexClassSettings;
  /** The venue's allocation model. By default Market Makers come first. */
  readonly tiers?: TradingRules['allocation'];
  /** The one net price allowed, in a Complex Opening, where the legs' own interest takes no part. */
  readonly openingPrice?: Price;
}

type Quoted = Pick<BookStep, 'price' | 'contra' | 'legPrices'>;

/** `contras` are the Complex Orders and responses on the other side, in price and time priority. */
export function plan(order: ComplexOrder, contras: readonly ComplexOrder[], rules: PlanRules): Plan {
  return new Planner(order, contras, rules).run();
}

class Planner {
  private readonly order: ComplexOrder;
  private readonly rules: PlanRules;
  private readonly legs: LegMarkets;
  private readonly band: PriceBand | undefined;
  private readonly bound: Price;
  private readonly levelsSwept = new Map<OptionLeg, number>();
  private contras: readonly ComplexOrder[];
  private left: number;

  constructor(order: ComplexOrder, contras: readonly ComplexOrder[], rules: PlanRules) {
    this.order = order;
    this.rules = rules;
    this.legs = legMarketsOf(order.strategy, order.leaves);
    this.band = priceBand(order.strategy, rules.settings);
    this.bound = executionBound(this.band, order.side, order.limit);
    this.contras = contras.filter(({ limit }) => reaches(order.side, this.bound, limit));
    this.left = order.leaves;
  }

  run(): Plan {
    const { order, rules } = this;
    const mayLeg = rules.openingPrice === undefined && !leggingBar(order.strategy, rules.ofClass);
    const steps: (LegsStep | BookStep)[] = [];
    while (this.left > 0 && !this.levelsUsedUp()) {
      const quoted = this.bestOnBook();
      const legs = mayLeg ? this.nextInLegs() : undefined;
      // The book wins a tie with the legs. If the legs hold a customer at that net price, though, no leg prices
      // exist for a trade on the book, so the legs go first.
      const bookFirst = quoted[0] && (!legs || reaches(order.side, legs.price, quoted[0].price));
      if (bookFirst) steps.push(...this.takeFromBook(quoted));
      else if (legs) steps.push(this.takeFromLegs(legs));
      else break;
    }
    const { conflicting } = this.legs;
    return { steps, units: order.leaves - this.left, levelsUsedUp: this.levelsUsedUp(), conflicting };
  }

  private levelsUsedUp(): boolean {
    return [...this.levelsSwept.values()].some((levels) => levels >= this.rules.ofClass.priceLevels);
  }

  /** The first order that can trade; under pro-rata, with the others at its limit that can. */
  private bestOnBook(): Quoted[] {
    const quoted: Quoted[] = [];
    for (const contra of this.contras) {
      const [first] = quoted;
      if (first && (this.rules.ofClass.allocation === 'time' || contra.limit !== first.contra.limit)) break;
      const next = this.quote(contra);
      if (next) quoted.push(next);
    }
    return quoted;
  }

  /** At the resting order's price, or the nearest within both limits for which leg prices exist. */
  private quote(contra: ComplexOrder): Quoted | undefined {
    const { order, rules, band, bound } = this;
    const contraBound = executionBound(band, contra.side, contra.limit);
    const buying = order.side === 'buy';
    const parties = buying
      ? { buy: order.terms, sell: contra.terms }
      : { buy: contra.terms, sell: order.terms };
    const pricing = new LegPricing(order.strategy, this.legs.markets, parties, rules.settings);
    const window = pricing.window();
    const low = Math.max(window.low, buying ? contraBound : bound, rules.openingPrice ?? -MAX_PRICE);
    const high = Math.min(window.high, buying ? bound : contraBound, rules.openingPrice ?? MAX_PRICE);

    // A resting Market Order trades at the best limit behind it. If no order has a limit, the legs give the price.
    const priced = contra.isMarket ? [...this.contras, order].find(({ isMarket }) => !isMarket) : contra;
    const twoSided = this.legs.markets.every(({ leg, levels }) => levels.sell[0] ?? leg.book.asks.away);
    const wanted =
      rules.openingPrice ??
      priced?.limit ??
      (twoSided ? Math.round((low + high) / 2 / CENT) * CENT : undefined);
    if (wanted === undefined || low > high) return undefined;

    const start = Math.min(Math.max(wanted, low), high);
    const step = order.strategy.stock ? start : (start === low ? Math.ceil : Math.floor)(start / CENT) * CENT;
    for (let tried = 0; tried <= 2 * PENNIES_TRIED; tried++) {
      const price = step + Math.ceil(tried / 2) * CENT * (tried % 2 === 0 ? 1 : -1) * signOf(order.side) + 0;
      const legPrices = price >= low && price <= high ? pricing.pricesAt(price) : undefined;
      if (legPrices) return { price, contra, legPrices };
    }
    return undefined;
  }

  /**
   * Allocates among Complex Orders in time, or pro-rata with Market Makers first where they have a tier (§14(d)(2)).
   */
  private takeFromBook(quoted: readonly Quoted[]): BookStep[] {
    const orders = quoted.map(({ contra }) => contra);
    const fills: Fill[] = [];
    const oneTier = this.rules.tiers === 'one-tier';
    if (this.rules.ofClass.allocation === 'pro-rata') {
      const isMaker = ({ capacity }: ComplexOrder): boolean => !oneTier && capacity === 'market-maker';
      // Supp. .01(b)(i): a response counts only up to the size of the exposed order.
      const responses = new Set<unknown>(orders.filter(({ terms }) => terms.respondsTo !== undefined));
      const sizeOf: SizeOf = (each) =>
        Math.min(each.leaves, responses.has(each) ? this.order.leaves : Infinity);
      for (const tier of [orders.filter(isMaker), orders.filter((each) => !isMaker(each))]) {
        this.left = allocateProRata(fills, 'complex-pro-rata', tier, sizeOf, this.left);
      }
    } else {
      for (const resting of orders) {
        const qty = Math.min(this.left, resting.leaves);
        fills.push({
          resting,
          qty,
          allocation: { tier: 'complex-time', contracts: this.left, size: resting.leaves },
        });
        this.left -= qty;
      }
    }
    this.contras = this.contras.filter((contra) => !orders.includes(contra));
    return (oneTier ? fills.map(inOneTier) : fills).flatMap(({ resting, qty, allocation }) =>
      quoted
        .filter(({ contra }) => contra === resting)
        .map(
          (each) =>
            ({ kind: 'book', ...each, units: qty, allocation: { ...allocation, allotted: qty } }) as const,
        ),
    );
  }

  private levelsFor({ leg, levels }: LegMarket): LegLevel[] {
    return levels[opposite(legSide(leg, this.order.side))];
  }

  /** As many units as the legs' best prices hold; or one unit, if a leg's ratio has to reach past its best. */
  private nextInLegs(): LegsStep | undefined {
    const { order, rules } = this;
    const { markets } = this.legs;
    const atBest = (key: 'size' | 'customers'): number[] =>
      markets.map((market) => (this.levelsFor(market)[0]?.[key] ?? 0) / market.leg.ratio);
    let price = 0;
    const bounds = [];
    for (const market of markets) {
      const { leg } = market;
      const side = legSide(leg, order.side);
      const allowed = leg.book.contra(side).away
        ? Infinity
        : rules.ofClass.priceLevels - (this.levelsSwept.get(leg) ?? 0);
      let needed = leg.ratio;
      const reached = this.levelsFor(market)
        .slice(0, allowed)
        .find((level) => {
          const contracts = Math.min(needed, level.size);
          price += signOf(leg.side) * contracts * level.price;
          return (needed -= contracts) === 0;
        });
      if (
        !reached ||
        !reaches(side, awayLimit(leg.book, side, order.terms.dntt, rules.settings), reached.price)
      )
        return undefined;
      bounds.push({ leg, price: reached.price });
    }
    if (!reaches(order.side, this.bound, price)) return undefined;

    // Take only the customers' units if a Complex Order waits at this price, since it comes before the rest of the
    // legs.
    const forCustomers = Math.ceil(Math.max(...atBest('customers')));
    const contested = forCustomers > 0 && this.contras.some(({ limit }) => reaches(order.side, price, limit));
    const units = Math.max(
      1,
      Math.min(this.left, Math.floor(Math.min(...atBest('size'))), contested ? forCustomers : Infinity),
    );
    return { kind: 'legs', units, price, bounds };
  }

  private takeFromLegs(step: LegsStep): LegsStep {
    for (const market of this.legs.markets) {
      const { leg } = market;
      const swept = takeContracts(this.levelsFor(market), step.units * leg.ratio);
      const guarded = leg.book.contra(legSide(leg, this.order.side)).away === undefined;
      if (guarded && swept > 0) this.levelsSwept.set(leg, (this.levelsSwept.get(leg) ?? 0) + swept);
    }
    this.left -= step.units;
    return step;
  }
}

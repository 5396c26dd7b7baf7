/** The interest that competes for an agency order, price by price, best first. Nothing here changes anything. */
import type { Interest } from '../../../book/interest.ts';
import { ComplexOrder, flip } from '../../../market/complex/complex-order.ts';
import {
  legMarketsOf,
  takeContracts,
  type LegMarket,
  type LegLevel,
} from '../../../market/complex/leg-market.ts';
import { LegPricing, type Parties } from '../../../market/complex/leg-pricing.ts';
import { plan, type LegsStep, type PlanRules } from '../../../market/complex/planner.ts';
import { legSide } from '../../../market/complex/strategy.ts';
import type { Award } from '../../../model/auction.ts';
import { groupBy } from '../../../model/maps.ts';
import { CENT, opposite, reaches, signOf, type Price, type Side } from '../../../model/price.ts';

/**
 * How many one-cent steps to try for valid leg prices: enough to pass a Public Customer in a class that trades in
 * dimes.
 */
const PENNIES_TRIED = 30;

export interface Contender {
  readonly interest: Interest;
  readonly role: Extract<Award['role'], 'response' | 'book'>;
  readonly price: Price;
  /** In most auctions a response counts only up to the agency order's size. */
  readonly size: number;
  readonly displayed: number;
  readonly priority: number;
}

/** One price of the ladder, with all that competes for the agency order there. */
export interface LadderLevel {
  readonly price: Price;
  readonly contenders: readonly Contender[];
  /** What the legs' books hold at this net price: enough to fill the Public Customers in them, then the rest. */
  readonly legsForCustomers: readonly LegsStep[];
  readonly legs: readonly LegsStep[];
  /** For a strategy, the leg prices at which each order can trade here. */
  readonly legPrices?: ReadonlyMap<Interest, readonly Price[]>;
}

const unitsOf = (steps: readonly LegsStep[]): number => steps.reduce((sum, { units }) => sum + units, 0);

const sizeOfContenders = (contenders: readonly Contender[]): number =>
  contenders.reduce((sum, { size }) => sum + size, 0);

export function sizeOf({ contenders, legsForCustomers, legs }: LadderLevel): number {
  return sizeOfContenders(contenders) + unitsOf(legsForCustomers) + unitsOf(legs);
}

/** The distinct prices, best first for an agency order on `side`. */
function inOrder(side: Side, prices: Iterable<Price>): Price[] {
  return [...new Set(prices)].sort((a, b) => (side === 'buy' ? a - b : b - a));
}

/** The ladder for a single series. Its last level is always at the stop price. */
export function seriesLadder(side: Side, stop: Price, contenders: readonly Contender[]): LadderLevel[] {
  const byPrice = groupBy(contenders, ({ price }) => price);
  return inOrder(side, [...byPrice.keys(), stop]).map((price) => ({
    price,
    contenders: byPrice.get(price) ?? [],
    legsForCustomers: [],
    legs: [],
  }));
}

function partiesOf(agency: ComplexOrder, other: ComplexOrder): Parties {
  return agency.side === 'buy'
    ? { buy: agency.terms, sell: other.terms }
    : { buy: other.terms, sell: agency.terms };
}

/**
 * The ladder for a strategy. A level is reached only once the better ones are used up, so its leg prices are found
 * in the legs' books as they will then be. An order with no valid leg prices at its own price joins the next price
 * that has some.
 */
export class StrategyLadder {
  private readonly agency: ComplexOrder;
  private readonly rules: PlanRules;
  private readonly markets: readonly LegMarket[];

  constructor(agency: ComplexOrder, rules: PlanRules) {
    this.agency = agency;
    this.rules = rules;
    this.markets = legMarketsOf(agency.strategy, agency.leaves).markets;
  }

  build(stop: Price, contenders: readonly Contender[], contra: ComplexOrder): LadderLevel[] {
    const { agency } = this;
    const { side } = agency.terms;
    const steps = plan(agency, [], this.rules).steps.filter((step) => step.kind === 'legs');
    const inLegs = groupBy(steps, ({ price }) => flip(agency.flipped, price));
    const own = contenders.map(({ price }) => price);
    const stepped = own.flatMap((price) => this.pricesFrom(price, contra));
    const prices = inOrder(side, [...own, ...stepped, ...inLegs.keys(), stop]).filter((price) =>
      reaches(side, stop, price),
    );

    let waiting = contenders;
    const levels = prices.map((price) => {
      const here = waiting.filter((each) => reaches(side, price, each.price));
      const level = this.levelAt(price, here, inLegs.get(price) ?? [], contra);
      waiting = waiting.filter((each) => !level.contenders.includes(each));
      return level;
    });
    return levels.filter((level) => level.price === stop || sizeOf(level) > 0);
  }

  /**
   * The net prices to try, a cent apart, when `price` has no valid leg prices. They start where the legs' markets
   * allow.
   */
  private pricesFrom(price: Price, other: ComplexOrder): Price[] {
    const { flipped, terms } = this.agency;
    const pricing = this.pricingWith(other);
    if (pricing.pricesAt(flip(flipped, price))) return [];
    const { low, high } = pricing.window();
    const edge = flip(flipped, this.agency.side === 'buy' ? low : high);
    const sign = signOf(terms.side);
    const from = sign * Math.ceil(Math.max(sign * price, sign * edge) / CENT) * CENT;
    return Array.from({ length: PENNIES_TRIED }, (_, index) => from + sign * index * CENT + 0);
  }

  private levelAt(
    price: Price,
    contenders: readonly Contender[],
    steps: readonly LegsStep[],
    contra: ComplexOrder,
  ): LadderLevel {
    const customers = this.markets.map((market) =>
      Math.ceil((this.farSide(market)[0]?.customers ?? 0) / market.leg.ratio),
    );
    const [first, ...later] = steps;
    const units = Math.min(first?.units ?? 0, Math.max(...customers));
    const part = (size: number): LegsStep[] => (first && size > 0 ? [{ ...first, units: size }] : []);
    const legs = [...part((first?.units ?? 0) - units), ...later];

    this.take(units);
    const legPrices = new Map<Interest, readonly Price[]>();
    for (const order of [contra, ...contenders.map(({ interest }) => interest)]) {
      const prices =
        order instanceof ComplexOrder && this.pricingWith(order).pricesAt(flip(this.agency.flipped, price));
      if (prices) legPrices.set(order, prices);
    }
    this.take(unitsOf(legs));
    const able = contenders.filter(({ interest }) => legPrices.has(interest));
    return { price, contenders: able, legsForCustomers: part(units), legs, legPrices };
  }

  private pricingWith(other: ComplexOrder): LegPricing {
    return new LegPricing(
      this.agency.strategy,
      this.markets,
      partiesOf(this.agency, other),
      this.rules.settings,
    );
  }

  private farSide({ leg, levels }: LegMarket): LegLevel[] {
    return levels[opposite(legSide(leg, this.agency.side))];
  }

  private take(units: number): void {
    for (const market of this.markets) takeContracts(this.farSide(market), units * market.leg.ratio);
  }
}

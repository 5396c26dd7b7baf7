/** The Complex Calculator (Options 8 §28(e)(3)): leg prices for a net price, under spread priority (§24(j)). */
import { flip } from '../../market/complex/complex-order.ts';
import { solve, type Unknown } from '../../market/complex/leg-prices.ts';
import { fairPrice } from '../../market/complex/leg-pricing.ts';
import { legSide, type OptionLeg, type Strategy } from '../../market/complex/strategy.ts';
import { isConforming } from '../../market/complex/structure.ts';
import type { FloorMarket, SeriesMarket } from '../../model/floor.ts';
import { INCREMENT_BREAK, incrementAt, type Increments } from '../../model/increments.ts';
import { isStock, SHARES_PER_CONTRACT } from '../../model/legs.ts';
import { CENT, formatPrice, MAX_PRICE, SIDES, signOf, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

const RULE = 'Options 8 §24(j)';

/** One leg's price, counted in `unit`. */
interface LegUnknown extends Unknown {
  readonly series: string;
  readonly unit: Price;
}

export interface Calculation {
  readonly strategy: Strategy;
  readonly flipped: boolean;
  readonly market: FloorMarket;
  /** The net price, for the strategy as the member wrote it. */
  readonly net: Price;
  /** Prices that the member has fixed, by series. */
  readonly given?: ReadonlyMap<string, Price>;
  /** Whether Rule 201 keeps the stock's seller above the bid. */
  readonly aboveBid?: boolean;
}

/** The prices are in the canonical strategy's order. */
export type LegPrices =
  | { readonly prices: Price[]; readonly rejection?: undefined }
  | { readonly prices?: undefined; readonly rejection: Reason };

export function calculate(calculation: Calculation): LegPrices {
  const { strategy, flipped, market, net } = calculation;
  const open = unknownsOf(calculation);
  const misplaced = boundsRejection(open, calculation);
  if (misplaced) return { rejection: misplaced };
  const unknowns = open.map((each) => pinned(each, calculation.given?.get(each.series)));
  const target = flip(flipped, net) * SHARES_PER_CONTRACT;
  const grids = isConforming(strategy) ? [unknowns] : onIncrements(strategy.class.increments, unknowns);

  for (const grid of grids) {
    for (const forBids of waysPastCustomers(strategy, market, 'buy', grid)) {
      for (const way of waysPastCustomers(strategy, market, 'sell', forBids)) {
        const values = solve(way, target);
        if (values) return { prices: way.map(({ unit }, index) => unit * (values[index] ?? 0)) };
      }
    }
  }
  const butForCustomers = grids.some((grid) => solve(grid, target));
  return {
    rejection: butForCustomers ? customerRejection(strategy, net) : sumRejection(unknowns, calculation),
  };
}

/** How many steps either way `nearestNets` looks. With stock, a hundred steps are one cent of an option's price. */
const MOST_STEPS = { withStock: 100, optionsOnly: 10 };

/** The nearest net price below `net` that leg prices can make, and the nearest above, where there is one close by. */
export function nearestNets(calculation: Calculation): Price[] {
  const { strategy, net } = calculation;
  const [step, most] = strategy.stock ? [1, MOST_STEPS.withStock] : [CENT, MOST_STEPS.optionsOnly];
  return [-1, 1].flatMap((direction) => {
    const start = step * (direction < 0 ? Math.ceil : Math.floor)(net / step);
    const nets = Array.from({ length: most }, (_, index) => start + direction * step * (index + 1));
    return nets.find((each) => calculate({ ...calculation, net: each }).prices) ?? [];
  });
}

function unknownsOf({ strategy, market, aboveBid, given }: Calculation): LegUnknown[] {
  const options = strategy.options.map((leg, index) =>
    optionUnknown(strategy, leg, market.series[index], given?.get(leg.series)),
  );
  if (!strategy.stock) return options;
  const { side, ratio, series } = strategy.stock;
  const { bid = 1, ask = 0 } = market.stock ?? {};
  const low = aboveBid ? bid + 1 : bid;
  return [
    ...options,
    { series, unit: 1, weight: signOf(side) * ratio, low, high: ask, fair: (bid + ask) / 2 },
  ];
}

/** A conforming ratio makes a Complex Order, whose legs trade in cents. Any other keeps to its series' increments. */
function optionUnknown(
  strategy: Strategy,
  leg: OptionLeg,
  market: SeriesMarket | undefined,
  given: Price | undefined,
): LegUnknown {
  const low = Math.max(CENT, market?.book.buy?.price ?? 0, market?.away.buy ?? 0);
  const high = Math.min(market?.book.sell?.price ?? MAX_PRICE, market?.away.sell ?? MAX_PRICE);
  const fair = fairPrice(leg.book, low, high);
  const unit = isConforming(strategy) ? CENT : incrementAt(strategy.class.increments, given ?? low);
  const weight = signOf(leg.side) * leg.ratio * unit * SHARES_PER_CONTRACT;
  return {
    series: leg.series,
    unit,
    weight,
    low: Math.ceil(low / unit),
    high: Math.floor(high / unit),
    fair: fair / unit,
  };
}

/**
 * A leg whose market straddles $3 has fine increments below it and coarse ones throughout. Trying every mix would
 * double with each leg, so this gives the likely ones: by fair value, none fine, one fine and all fine.
 */
function onIncrements(increments: Increments, unknowns: readonly LegUnknown[]): LegUnknown[][] {
  const coarse = incrementAt(increments, INCREMENT_BREAK);
  const straddling = unknowns.filter(
    (leg) => !isStock(leg) && leg.unit < coarse && leg.high * leg.unit > INCREMENT_BREAK,
  );
  const cheap = straddling.filter(({ fair, unit }) => fair * unit < INCREMENT_BREAK);
  const mixes = straddling.length === 0 ? [[]] : [cheap, [], ...straddling.map((leg) => [leg]), straddling];
  return mixes.map((fine: readonly LegUnknown[]) =>
    unknowns.map((leg) => {
      if (fine.includes(leg)) return { ...leg, high: INCREMENT_BREAK / leg.unit };
      return straddling.includes(leg) ? countedIn(coarse, leg) : leg;
    }),
  );
}

function countedIn(unit: Price, leg: LegUnknown): LegUnknown {
  const scale = unit / leg.unit;
  const [low, high] = [Math.ceil(leg.low / scale), Math.floor(leg.high / scale)];
  return { ...leg, unit, weight: leg.weight * scale, low, high, fair: leg.fair / scale };
}

function pinned(unknown: LegUnknown, price: Price | undefined): LegUnknown {
  return price === undefined
    ? unknown
    : { ...unknown, low: price / unknown.unit, high: price / unknown.unit };
}

function boundsRejection(unknowns: readonly LegUnknown[], { given }: Calculation): Reason | undefined {
  for (const { series, unit, low, high } of unknowns) {
    if (low > high)
      return reason('no-leg-prices', RULE, `${series} has no price that lies within its bid and offer.`);
    const price = given?.get(series);
    if (price === undefined) continue;
    const at = `${series} at ${formatPrice(price)}`;
    if (price % unit !== 0)
      return reason('increment', 'Options 3 §3', `${at} is not a multiple of ${formatPrice(unit)}.`);
    if (price < low * unit)
      return reason('leg-outside', RULE, `${at} is below its bid of ${formatPrice(low * unit)}.`);
    if (price > high * unit)
      return reason('leg-outside', RULE, `${at} is above its offer of ${formatPrice(high * unit)}.`);
  }
  return undefined;
}

/**
 * The ways to respect Public Customers in the legs' bids or offers that make up one side of the strategy: either no
 * leg trades at a customer's price or, with a conforming ratio, some leg betters its established price. Returns one
 * set of bounds for each way.
 */
function waysPastCustomers(
  strategy: Strategy,
  market: FloorMarket,
  side: Side,
  unknowns: readonly LegUnknown[],
): (readonly LegUnknown[])[] {
  const sides = strategy.options.map((leg) => legSide(leg, side));
  const established = sides.map((each, index) => market.series[index]?.book[each]);
  if (!established.some((best) => best?.customers)) return [unknowns];
  const bettering = (which: (index: number) => (Price | undefined)[]): LegUnknown[] =>
    unknowns.map((unknown, index) => {
      const prices = which(index).flatMap((price) => (price === undefined ? [] : [price / unknown.unit]));
      return sides[index] === 'buy'
        ? { ...unknown, low: Math.max(unknown.low, ...prices.map((price) => Math.floor(price) + 1)) }
        : { ...unknown, high: Math.min(unknown.high, ...prices.map((price) => Math.ceil(price) - 1)) };
    });
  const clear = bettering((index) => (established[index]?.customers ? [established[index].price] : []));
  const oneBetter = sides.map((each, better) =>
    bettering((index) =>
      index === better ? [established[index]?.price, market.series[index]?.away[each]] : [],
    ),
  );
  return isConforming(strategy) ? [clear, ...oneBetter] : [clear];
}

function customerRejection(strategy: Strategy, net: Price): Reason {
  const why = isConforming(strategy)
    ? 'and no leg can better its own bid or offer, as spread priority needs'
    : 'and only a conforming ratio, from one-to-three to three-to-one, has spread priority';
  const text = `At a net price of ${formatPrice(net)} a leg would trade at a Public Customer's price on the book, ${why}.`;
  return reason('customer-priority', RULE, text);
}

function sumRejection(unknowns: readonly LegUnknown[], { net, flipped }: Calculation): Reason {
  const ends = SIDES.map((side) => {
    const pick = side === 'buy' ? Math.min : Math.max;
    const sum = unknowns.reduce(
      (total, { weight, low, high }) => total + pick(weight * low, weight * high),
      0,
    );
    return flip(flipped, Math.round(sum / SHARES_PER_CONTRACT));
  });
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const price = formatPrice(net);
  if (net >= least && net <= most)
    return reason(
      'no-leg-prices',
      RULE,
      `No leg prices in whole increments come to exactly ${price} in these ratios.`,
    );
  const limit = net < least ? `at least ${formatPrice(least)}` : `at most ${formatPrice(most)}`;
  const text = `At ${price} a leg would trade outside its bid or offer. The legs' markets allow a net price of ${limit}.`;
  return reason('leg-outside', RULE, text);
}

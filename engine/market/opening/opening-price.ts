/** The Potential Opening Price (Options 3 §8(h), (j)(5) to (7)). Plain arithmetic, which changes nothing. */
import { priceBehind, roundPassive, type Increments } from '../../model/increments.ts';
import { MAX_PRICE, reaches, SIDES, type Price, type Side, type SizedPrice } from '../../model/price.ts';

/** Eligible contracts at one limit, and how many of them may route. */
export interface Tranche extends SizedPrice {
  readonly routable: number;
}

/** The interest that an Opening Price is worked out from, here and away. */
export interface OpeningInterest {
  readonly increments: Increments;
  /** The closing price. A mid-point is rounded towards it, or up if there is none. */
  readonly close?: Price;
  /** This exchange's eligible interest on each side, best price first. */
  readonly here: Readonly<Record<Side, readonly Tranche[]>>;
  /** What the away markets show to each side, best first. */
  readonly away: Readonly<Record<Side, readonly SizedPrice[]>>;
}

export interface PriceRange {
  readonly low: Price;
  readonly high: Price;
}

interface SideOutcome {
  /** Contracts limited at the price or better. */
  readonly marketable: number;
  readonly routedBetter: number;
  readonly routedAtPrice: number;
  /** Marketable contracts that neither trade nor route. */
  readonly left: number;
}

export interface Outcome extends Readonly<Record<Side, SideOutcome>> {
  readonly price: Price;
  /** Contracts that trade here. */
  readonly matched: number;
  readonly routed: number;
  /** What settled the price among those that trade the most. */
  readonly tie: 'none' | 'mid-point' | 'towards-close' | 'away-price' | 'larger-side';
}

export const EVERY_PRICE: PriceRange = { low: 0, high: MAX_PRICE };

export function isWithin(range: PriceRange, price: Price): boolean {
  return price >= range.low && price <= range.high;
}

export function overlap(a: PriceRange, b: PriceRange): PriceRange {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

function through(interest: OpeningInterest, side: Side, price: Price, key: 'size' | 'routable'): number {
  return interest.here[side].reduce(
    (sum, each) => sum + (reaches(side, each.price, price) ? each[key] : 0),
    0,
  );
}

/** The range of prices that pass no away price which routable interest is too small to clear (§8(h)(C)). */
export function awayBounds(interest: OpeningInterest): PriceRange {
  const uncleared = (side: Side): Price | undefined => {
    let shown = 0;
    return interest.away[side].find(
      ({ price, size }) => (shown += size) > through(interest, side, price, 'routable'),
    )?.price;
  };
  return { low: uncleared('sell') ?? 0, high: uncleared('buy') ?? MAX_PRICE };
}

export function outcomeAt(interest: OpeningInterest, price: Price, routing: boolean): Outcome {
  const before = (side: Side): SideOutcome & { spare: number } => {
    const away = routing ? interest.away[side] : [];
    const shown = (wanted: (each: Price) => boolean): number =>
      away.reduce((sum, each) => sum + (wanted(each.price) ? each.size : 0), 0);
    const marketable = through(interest, side, price, 'size');
    const routable = through(interest, side, price, 'routable');
    // Within `awayBounds`, routable interest clears every better away price. The best-priced of it routes first.
    const routedBetter = shown((each) => !reaches(side, each, price));
    const gone = Math.min(routedBetter, routable);
    const spare = Math.min(
      routable - gone,
      shown((each) => each === price),
    );
    return { marketable, routedBetter, routedAtPrice: 0, left: marketable - gone, spare };
  };
  const [buyers, sellers] = [before('buy'), before('sell')];
  const matched = Math.min(buyers.left, sellers.left);
  const after = ({ spare, ...side }: typeof buyers): SideOutcome => {
    const routedAtPrice = Math.min(spare, side.left - matched);
    return { ...side, routedAtPrice, left: side.left - matched - routedAtPrice };
  };
  const [buy, sell] = [after(buyers), after(sellers)];
  const routed = buy.routedBetter + buy.routedAtPrice + sell.routedBetter + sell.routedAtPrice;
  return { price, matched, routed, buy, sell, tie: 'none' };
}

/** Volume changes only at a limit or an away price, so those, their neighbours and the range's ends are enough. */
function candidates(interest: OpeningInterest, range: PriceRange): Price[] {
  const { increments } = interest;
  const low = Math.max(roundPassive(increments, 'sell', range.low), increments.below);
  const high = roundPassive(increments, 'buy', range.high);
  const marks = SIDES.flatMap((side) =>
    [...interest.here[side], ...interest.away[side]].map(({ price }) => price),
  );
  const near = marks.flatMap((mark) => [
    mark,
    ...SIDES.map((side) => priceBehind(increments, side, mark) ?? low),
  ]);
  return [...new Set([low, high, ...near])]
    .filter((price) => price >= low && price <= high)
    .sort((a, b) => a - b);
}

export interface Search {
  /** Whether away markets' contracts count, for routable interest. */
  readonly routing: boolean;
  /** The range in which the price must lie. */
  readonly within?: PriceRange;
  /** The two ends of a mid-point calculation are first clamped to this range (§8(i)(A)(iii), (j)(5)). */
  readonly midPointIn: PriceRange;
}

/** The price at which the most contracts can trade; none if none can. */
export function potentialOpening(
  interest: OpeningInterest,
  { routing, within = EVERY_PRICE, midPointIn }: Search,
): Outcome | undefined {
  const outcomes = candidates(interest, overlap(within, awayBounds(interest)))
    .map((price) => outcomeAt(interest, price, routing))
    .filter(isReached);
  const volumeOf = ({ matched, routed }: Outcome): number => matched + routed;
  const most = outcomes.reduce((best, each) => Math.max(best, volumeOf(each)), 0);
  const best = outcomes.filter((each) => most > 0 && volumeOf(each) === most);
  if (best.length <= 1) return best[0];

  const balanced = best.filter(({ buy, sell }) => buy.left + sell.left === 0);
  const [lowest, highest] = [balanced[0], balanced.at(-1)];
  if (!lowest || !highest) return { ...setByLargerSide(interest, best), tie: 'larger-side' };
  // If interest routes, open at the away price: buyers go up to an away offer, sellers down to an away bid (§8(j)(6)).
  if (lowest.buy.routedBetter + lowest.buy.routedAtPrice > 0) return { ...lowest, tie: 'away-price' };
  if (highest.sell.routedBetter + highest.sell.routedAtPrice > 0) return { ...highest, tie: 'away-price' };

  // A boundary price is never balanced, because the quote that sets it is left unexecuted there. If as many
  // contracts trade at the boundary, the mid-point is still measured from it.
  const endAt = (side: Side, end: Price, boundary: Price): Price =>
    priceBehind(interest.increments, side, end) === boundary && best.some(({ price }) => price === boundary)
      ? boundary
      : end;
  const whole = {
    low: endAt('buy', lowest.price, midPointIn.low),
    high: endAt('sell', highest.price, midPointIn.high),
  };
  const bounded = overlap(whole, midPointIn);
  const { low, high } = bounded.low <= bounded.high ? bounded : whole;
  const { price, tie } = rounded(interest, (low + high) / 2, lowest.price);
  return { ...outcomeAt(interest, Math.min(price, highest.price), routing), tie };
}

/**
 * Rounds a mid-point to the increment nearer the closing price. With no close, or one equally near both, it rounds up.
 */
function rounded(
  { increments, close }: OpeningInterest,
  midPoint: Price,
  floor: Price,
): Pick<Outcome, 'price' | 'tie'> {
  const [down, up] = [roundPassive(increments, 'buy', midPoint), roundPassive(increments, 'sell', midPoint)];
  if (close === undefined || down === up || down < floor) return { price: up, tie: 'mid-point' };
  return { price: Math.abs(close - down) < Math.abs(close - up) ? down : up, tie: 'towards-close' };
}

/** Rules out a price at which nothing trades here and which lies beyond the limits of the orders that would route. */
function isReached(outcome: Outcome): boolean {
  return outcome.matched > 0 || SIDES.every((side) => outcome[side].routedBetter <= outcome[side].marketable);
}

/**
 * The larger side's lowest bid or highest offer among the `tied` prices, which ascend (§8(h)(B)). A limit does not
 * count if it would leave better-priced interest unexecuted. With no such limit, the fewest contracts are left.
 */
function setByLargerSide(interest: OpeningInterest, tied: readonly Outcome[]): Outcome {
  const excess = (tied[0]?.buy.marketable ?? 0) - (tied.at(-1)?.sell.marketable ?? 0);
  const limits = interest.here[excess > 0 ? 'buy' : 'sell'];
  const atLimits = tied.filter(
    (outcome) =>
      limits.some(({ price }) => price === outcome.price) && !strandsInterest(interest, outcome, () => true),
  );
  return (excess === 0 ? undefined : atLimits.at(excess > 0 ? 0 : -1)) ?? tied.reduce(leastUnexecuted);
}

function leastUnexecuted(lower: Outcome, higher: Outcome): Outcome {
  const leftOf = ({ buy, sell }: Outcome): number => buy.left + sell.left;
  if (leftOf(lower) !== leftOf(higher)) return leftOf(lower) < leftOf(higher) ? lower : higher;
  return lower.buy.left > 0 ? higher : lower;
}

/** Whether contracts priced through the outcome's price, at a limit that `counts`, would be left unexecuted. */
export function strandsInterest(
  interest: OpeningInterest,
  outcome: Outcome,
  counts: (tranche: Tranche) => boolean,
): boolean {
  return SIDES.some((side) => {
    let executed = outcome[side].marketable - outcome[side].left;
    return interest.here[side].some((tranche) => {
      const isThrough = !reaches(side, outcome.price, tranche.price);
      executed -= tranche.size;
      return isThrough && executed < 0 && counts(tranche);
    });
  });
}

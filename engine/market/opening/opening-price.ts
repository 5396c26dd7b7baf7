/** The Potential Opening Price (Options 3 §8(h), (j)(5) to (7)). Plain arithmetic, which changes nothing. */
import { priceBehind, roundPassive, type Increments } from '../../model/increments.ts';
import { MAX_PRICE, reaches, SIDES, type Price, type Side, type SizedPrice } from '../../model/price.ts';

/** Eligible contracts at one limit, and how many of them may route. */
export interface Tranche extends SizedPrice {
  readonly routable: number;
}

export interface Crowd {
  readonly increments: Increments;
  /** A mid-point is rounded towards this, or up if there is none. */
  readonly close?: Price;
  /** Best first. */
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

function through(crowd: Crowd, side: Side, price: Price, key: 'size' | 'routable'): number {
  return crowd.here[side].reduce((sum, each) => sum + (reaches(side, each.price, price) ? each[key] : 0), 0);
}

/** (h)(C): the price may not pass an away price that routable interest cannot clear. */
function awayBounds(crowd: Crowd): PriceRange {
  const uncleared = (side: Side): Price | undefined => {
    let shown = 0;
    return crowd.away[side].find(
      ({ price, size }) => (shown += size) > through(crowd, side, price, 'routable'),
    )?.price;
  };
  return { low: uncleared('sell') ?? 0, high: uncleared('buy') ?? MAX_PRICE };
}

export function outcomeAt(crowd: Crowd, price: Price, routing: boolean): Outcome {
  const before = (side: Side): SideOutcome & { spare: number } => {
    const away = routing ? crowd.away[side] : [];
    const shown = (wanted: (each: Price) => boolean): number =>
      away.reduce((sum, each) => sum + (wanted(each.price) ? each.size : 0), 0);
    const marketable = through(crowd, side, price, 'size');
    const routable = through(crowd, side, price, 'routable');
    // Within `awayBounds`, routable interest clears every better away price. The keenest of it goes first.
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
function candidates(crowd: Crowd, range: PriceRange): Price[] {
  const { increments } = crowd;
  const low = Math.max(roundPassive(increments, 'sell', range.low), increments.below);
  const high = roundPassive(increments, 'buy', range.high);
  const marks = SIDES.flatMap((side) => [...crowd.here[side], ...crowd.away[side]].map(({ price }) => price));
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
  /** The price must lie in here. */
  readonly within?: PriceRange;
  /** The ends of a mid-point calculation are brought in to here ((i)(A)(iii), (j)(5)). */
  readonly midPointIn: PriceRange;
}

/** The price at which the most contracts can trade; none if none can. */
export function potentialOpening(
  crowd: Crowd,
  { routing, within = EVERY_PRICE, midPointIn }: Search,
): Outcome | undefined {
  const outcomes = candidates(crowd, overlap(within, awayBounds(crowd)))
    .map((price) => outcomeAt(crowd, price, routing))
    .filter(isReached);
  const volumeOf = ({ matched, routed }: Outcome): number => matched + routed;
  const most = outcomes.reduce((best, each) => Math.max(best, volumeOf(each)), 0);
  const best = outcomes.filter((each) => most > 0 && volumeOf(each) === most);
  if (best.length <= 1) return best[0];

  const balanced = best.filter(({ buy, sell }) => buy.left + sell.left === 0);
  const [lowest, highest] = [balanced[0], balanced.at(-1)];
  if (!lowest || !highest) return { ...best.reduce(leastUnexecuted), tie: 'larger-side' };
  // (j)(6): buyers route up to an away offer, and sellers down to an away bid.
  if (lowest.buy.routedBetter + lowest.buy.routedAtPrice > 0) return { ...lowest, tie: 'away-price' };
  if (highest.sell.routedBetter + highest.sell.routedAtPrice > 0) return { ...highest, tie: 'away-price' };

  // The quote at a boundary is left unexecuted there, but interest that crosses it still counts from it.
  const endAt = (side: Side, end: Price, boundary: Price): Price =>
    priceBehind(crowd.increments, side, end) === boundary && best.some(({ price }) => price === boundary)
      ? boundary
      : end;
  const whole = {
    low: endAt('buy', lowest.price, midPointIn.low),
    high: endAt('sell', highest.price, midPointIn.high),
  };
  const bounded = overlap(whole, midPointIn);
  const { low, high } = bounded.low <= bounded.high ? bounded : whole;
  const { price, tie } = rounded(crowd, (low + high) / 2, lowest.price);
  return { ...outcomeAt(crowd, Math.min(price, highest.price), routing), tie };
}

/** A close as near to one increment as to the other decides nothing, so that too rounds up. */
function rounded(
  { increments, close }: Crowd,
  midPoint: Price,
  floor: Price,
): Pick<Outcome, 'price' | 'tie'> {
  const [down, up] = [roundPassive(increments, 'buy', midPoint), roundPassive(increments, 'sell', midPoint)];
  if (close === undefined || down === up || down < floor) return { price: up, tie: 'mid-point' };
  return { price: Math.abs(close - down) < Math.abs(close - up) ? down : up, tie: 'towards-close' };
}

/** Where nothing trades here, a price beyond the limits of the orders that route is nobody's price. */
function isReached(outcome: Outcome): boolean {
  return outcome.matched > 0 || SIDES.every((side) => outcome[side].routedBetter <= outcome[side].marketable);
}

/** (h)(B): the larger side's last executable limit, which is where the fewest of its contracts are left. */
function leastUnexecuted(lower: Outcome, higher: Outcome): Outcome {
  const leftOf = ({ buy, sell }: Outcome): number => buy.left + sell.left;
  if (leftOf(lower) !== leftOf(higher)) return leftOf(lower) < leftOf(higher) ? lower : higher;
  return lower.buy.left > 0 ? higher : lower;
}

/** Whether contracts priced through the outcome's price, at a limit that `counts`, would be left unexecuted. */
export function strandsInterest(
  crowd: Crowd,
  outcome: Outcome,
  counts: (tranche: Tranche) => boolean,
): boolean {
  return SIDES.some((side) => {
    let executed = outcome[side].marketable - outcome[side].left;
    return crowd.here[side].some((tranche) => {
      const isThrough = !reaches(side, outcome.price, tranche.price);
      executed -= tranche.size;
      return isThrough && executed < 0 && counts(tranche);
    });
  });
}

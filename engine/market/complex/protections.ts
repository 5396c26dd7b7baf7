/** Options 3 §16: the net prices that a strategy may be entered and executed at. */
import type { Citation } from '../../model/citations.ts';
import {
  CENT,
  formatCount,
  formatPrice,
  MAX_PRICE,
  reaches,
  type Price,
  type Side,
} from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Settings } from '../../model/settings.ts';
import { flip } from './complex-order.ts';
import { netMarketLimit, type OptionLeg, type Strategy } from './strategy.ts';

/** Net prices in the canonical strategy's terms. An end that is missing is open. */
export interface PriceBand {
  readonly protection:
    | 'Minimum net price'
    | 'Vertical Spread Protection'
    | 'Calendar Spread Protection'
    | 'Butterfly Spread Protection'
    | 'Box Spread Protection';
  readonly rule: Citation;
  readonly low?: Price;
  readonly high?: Price;
}

/** A recognized spread: what it is worth at most, and whether the canonical strategy is long it. */
interface Spread {
  readonly protection: PriceBand['protection'];
  readonly paragraph: number;
  readonly worth: Price | undefined;
  readonly long: boolean;
}

const strikeOf = ({ book }: OptionLeg): Price => book.series.strike;
const rightOf = ({ book }: OptionLeg): string => book.series.right;
const expirationOf = ({ book }: OptionLeg): string => book.series.expiration;
const alike = (legs: readonly OptionLeg[], key: (leg: OptionLeg) => unknown): boolean =>
  new Set(legs.map(key)).size === 1;

function twoLegSpread(low: OptionLeg, high: OptionLeg): Spread | undefined {
  const legs = [low, high];
  if (low.side === high.side || low.ratio !== high.ratio || !alike(legs, rightOf)) return undefined;
  if (alike(legs, expirationOf)) {
    const long = (rightOf(low) === 'C' ? low : high).side === 'buy';
    return {
      protection: 'Vertical Spread Protection',
      paragraph: 1,
      worth: strikeOf(high) - strikeOf(low),
      long,
    };
  }
  if (!alike(legs, strikeOf)) return undefined;
  const far = expirationOf(low) > expirationOf(high) ? low : high;
  return {
    protection: 'Calendar Spread Protection',
    paragraph: 2,
    worth: undefined,
    long: far.side === 'buy',
  };
}

function butterfly(low: OptionLeg, body: OptionLeg, high: OptionLeg): Spread | undefined {
  const worth = strikeOf(body) - strikeOf(low);
  const shaped =
    low.side === high.side &&
    body.side !== low.side &&
    low.ratio === high.ratio &&
    body.ratio === 2 * low.ratio;
  if (!shaped || strikeOf(high) - strikeOf(body) !== worth || !alike([low, body, high], rightOf))
    return undefined;
  return { protection: 'Butterfly Spread Protection', paragraph: 3, worth, long: low.side === 'buy' };
}

/** `legs` are by strike, and within a strike call before put. */
function box(legs: readonly OptionLeg[]): Spread | undefined {
  const [lowCall, lowPut, highCall, highPut] = legs;
  if (!lowCall || !lowPut || !highCall || !highPut || legs.map(rightOf).join('') !== 'CPCP') return undefined;
  const paired =
    alike([lowCall, lowPut], strikeOf) &&
    alike([highCall, highPut], strikeOf) &&
    alike(legs, ({ ratio }) => ratio);
  if (
    !paired ||
    lowCall.side === lowPut.side ||
    lowCall.side !== highPut.side ||
    lowPut.side !== highCall.side
  )
    return undefined;
  return {
    protection: 'Box Spread Protection',
    paragraph: 4,
    worth: strikeOf(highCall) - strikeOf(lowCall),
    long: lowCall.side === 'buy',
  };
}

function spreadOf({ options, stock }: Strategy): Spread | undefined {
  // Different roots settle at different times of day, or deliver different things.
  if (stock || !alike(options, ({ book }) => book.series.root)) return undefined;
  const legs = options.toSorted((a, b) => strikeOf(a) - strikeOf(b) || (rightOf(a) < rightOf(b) ? -1 : 1));
  const [first, second, third] = legs;
  if (!first || !second) return undefined;
  if (!third) return twoLegSpread(first, second);
  if (!alike(legs, expirationOf)) return undefined;
  return legs.length === 3 ? butterfly(first, second, third) : legs.length === 4 ? box(legs) : undefined;
}

export function priceBand(strategy: Strategy, settings: Settings): PriceBand | undefined {
  // The canonical spelling buys its first leg, so "every leg sold" is this strategy's mirror image.
  if (strategy.legs.every(({ side }) => side === 'buy')) {
    const low = strategy.options.reduce((sum, { ratio }) => sum + ratio * CENT, 0);
    return { protection: 'Minimum net price', rule: 'Options 3 §16(a)(1)', low };
  }
  const spread = spreadOf(strategy);
  if (!spread) return undefined;
  const { protection, paragraph, worth, long } = spread;
  const least = 0 - settings.spreadBufferBelow;
  const most =
    worth &&
    worth + Math.min(settings.spreadBufferAbove, Math.floor((worth * settings.spreadBufferPercent) / 100));
  const band: PriceBand = { protection, rule: `Options 3 §16(b)(${paragraph})`, low: least, high: most };
  return long ? band : flippedBand(band);
}

export function flippedBand({ low, high, ...band }: PriceBand): PriceBand {
  return {
    ...band,
    low: high === undefined ? undefined : flip(true, high),
    high: low === undefined ? undefined : flip(true, low),
  };
}

/** The worst net price at which an order may execute: its limit, or the band's end on that side. */
export function executionBound(band: PriceBand | undefined, side: Side, limit: Price): Price {
  const end = (side === 'buy' ? band?.high : band?.low) ?? netMarketLimit(side);
  return reaches(side, limit, end) ? end : limit;
}

/** `band` and `price` are as the member wrote the strategy. */
export function bandRejection(band: PriceBand | undefined, price: Price): Reason | undefined {
  if (!band) return undefined;
  const { low = -MAX_PRICE, high = MAX_PRICE, protection, rule } = band;
  if (price >= low && price <= high) return undefined;
  const [word, end] = price < low ? ['below the lowest', low] : ['above the highest', high];
  const text = `${protection}: a net price of ${formatPrice(price)} is ${word} allowed for this strategy, ${formatPrice(end)}.`;
  return reason('strategy-protection', rule, text);
}

/**
 * The furthest through the legs' net price that a limit on `side` may be (§16(c)(1)). None if the legs give no price.
 */
export function priceProtectionLimit(strategy: Strategy, side: Side, settings: Settings): Price | undefined {
  const derived = strategy.legsAreOpen ? strategy.derivedPrice(side) : undefined;
  if (derived === undefined) return undefined;
  const allowed = Math.max(
    settings.complexPriceAmount,
    Math.floor((Math.abs(derived) * settings.complexPricePercent) / 100),
  );
  return side === 'buy' ? derived + allowed : derived - allowed;
}

/** Rejects an order if any leg is larger than the Size Limitation allows (§16(c)(2)). */
export function legSizeRejection(
  { options, stock }: Strategy,
  qty: number,
  { maxOrderSize, maxShares }: Settings,
): Reason | undefined {
  const tooLarge = (size: number, most: number, what: string): Reason | undefined =>
    size <= most
      ? undefined
      : reason(
          'size-limit',
          'Options 3 §16(c)(2)',
          `A leg of ${formatCount(size)} ${what} is more than the ${formatCount(most)} allowed.`,
        );
  const contracts = qty * Math.max(...options.map(({ ratio }) => ratio));
  return (
    tooLarge(contracts, maxOrderSize, 'contracts') ?? tooLarge(qty * (stock?.ratio ?? 0), maxShares, 'shares')
  );
}

/** How far a leg may trade through another market's `price` (§16(a)). */
export function tradeThroughAllowance(price: Price, settings: Settings): Price {
  return Math.min(settings.tradeThroughAmount, Math.floor((price * settings.tradeThroughPercent) / 100));
}

/** Quotes around theoretical value, as pure functions of the market. */
import type { QuotePlan, SheetId } from '../../../api/index.ts';
import {
  INCREMENTS,
  MAX_QUOTES_PER_BLOCK,
  roundPassive,
  valueSeries,
  type Exchange,
  type Increments,
  type Instant,
  type SeriesName,
  type SeriesQuote,
  type SeriesSummary,
  type SizedPrice,
  type TwoSided,
  type UnderlyingQuote,
} from '../../../engine/index.ts';

/** In percent a year. */
export const VOLATILITY = { min: 1, max: 500, usual: 30 } as const;

const SERIES_SAMPLED = 4;

/** One expiration of one class at one moment. */
export interface SheetMarket {
  readonly series: readonly SeriesSummary[];
  readonly underlying: UnderlyingQuote | undefined;
  readonly increments: Increments;
  readonly now: Instant;
}

/** Contracts traded on each side of a quote. */
export type Filled = Readonly<Record<keyof TwoSided, number>>;

export const UNFILLED: Filled = { bid: 0, ask: 0 };

const middle = ({ bid, ask }: UnderlyingQuote): number => (bid + ask) / 2;

/** An adjusted series, whose root ends in a digit, delivers something that the model knows nothing of. */
function standardSeries({ series }: SheetMarket): SeriesSummary[] {
  return series.filter((each) => each.root === each.class || !/\d$/.test(each.root));
}

export function theoreticalValues(market: SheetMarket, volatility: number): Map<SeriesName, number> {
  const { underlying, now } = market;
  if (!underlying) return new Map();
  return new Map(
    standardSeries(market).map((each) => [
      each.name,
      valueSeries(each, middle(underlying), volatility / 100, now).value,
    ]),
  );
}

/** The mean of what the NBBO's midpoints imply in the two-sided series nearest the money, to a tenth. */
export function impliedVolatility(market: SheetMarket): number | undefined {
  if (!market.underlying) return undefined;
  const spot = middle(market.underlying);
  const implied = standardSeries(market)
    .filter(({ nbbo }) => nbbo.bid && nbbo.ask)
    .sort((a, b) => Math.abs(a.strike - spot) - Math.abs(b.strike - spot))
    .slice(0, SERIES_SAMPLED)
    .flatMap((each) => solveVolatility(each, spot, market.now) ?? []);
  if (implied.length === 0) return undefined;
  return Math.round((10 * implied.reduce((sum, each) => sum + each)) / implied.length) / 10;
}

function solveVolatility(series: SeriesSummary, spot: number, now: Instant): number | undefined {
  const price = ((series.nbbo.bid?.price ?? 0) + (series.nbbo.ask?.price ?? 0)) / 2;
  const isTooLow = (volatility: number): boolean =>
    valueSeries(series, spot, volatility / 100, now).value < price;
  let low: number = VOLATILITY.min;
  let high: number = VOLATILITY.max;
  if (!isTooLow(low) || isTooLow(high)) return undefined;
  while (high - low > 0.01) {
    const guess = (low + high) / 2;
    if (isTooLow(guess)) low = guess;
    else high = guess;
  }
  return (low + high) / 2;
}

/** A bid may not stand without an offer (Options 2 §5), so an offer that has traded out takes the bid with it. */
export function quoteAround(
  value: number,
  plan: QuotePlan,
  increments: Increments,
  filled: Filled = UNFILLED,
): TwoSided {
  const side = (name: keyof TwoSided, price: number): SizedPrice | undefined => {
    const size = plan.size - (plan.refill ? 0 : filled[name]);
    return size > 0 && price > 0 ? { size, price } : undefined;
  };
  // Whole units first, so that a float's last digit cannot widen the quote by an increment.
  const centre = Math.round(value);
  const ask = side('ask', roundPassive(increments, 'sell', centre + plan.width / 2));
  return { bid: ask && side('bid', roundPassive(increments, 'buy', centre - plan.width / 2)), ask };
}

export function sameQuote(a: TwoSided, b: TwoSided): boolean {
  return (['bid', 'ask'] as const).every(
    (side) => a[side]?.price === b[side]?.price && a[side]?.size === b[side]?.size,
  );
}

export function inBlocks(quotes: readonly SeriesQuote[]): SeriesQuote[][] {
  const count = Math.ceil(quotes.length / MAX_QUOTES_PER_BLOCK);
  return Array.from({ length: count }, (_, i) =>
    quotes.slice(i * MAX_QUOTES_PER_BLOCK, (i + 1) * MAX_QUOTES_PER_BLOCK),
  );
}

/** A class or expiration that is not listed has no series. */
export function sheetMarket({ inspect }: Exchange, sheet: SheetId, now: Instant): SheetMarket {
  const listed = inspect.classes().find(({ symbol }) => symbol === sheet.class);
  const series = inspect
    .listedSeries(sheet.class, sheet.expiration)
    .flatMap(({ name }) => inspect.series(name) ?? []);
  return {
    series,
    underlying: listed?.underlying,
    increments: INCREMENTS[listed?.increments ?? 'standard'],
    now,
  };
}

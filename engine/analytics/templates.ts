/** The usual strategies, laid out around the money on the series that a class lists. */
import { SHARES_PER_CONTRACT, type Leg } from '../model/legs.ts';
import { seriesName, type Right, type Series } from '../model/series.ts';
import type { IsoDate } from '../model/time.ts';
import { distinct } from './option-legs.ts';

/** A signed ratio, a right, how many strikes above the money, and whether it is in the next expiration. */
type Placing = readonly [ratio: number, right: Right, strikes: number, later?: 'later'];

interface Template {
  readonly options: readonly Placing[];
  /** Round lots of stock. */
  readonly stock?: number;
}

// prettier-ignore
const TEMPLATES = {
  Vertical: { options: [[1, 'C', 0], [-1, 'C', 1]] },
  Calendar: { options: [[-1, 'C', 0], [1, 'C', 0, 'later']] },
  Diagonal: { options: [[-1, 'C', 1], [1, 'C', 0, 'later']] },
  Straddle: { options: [[1, 'C', 0], [1, 'P', 0]] },
  Strangle: { options: [[1, 'P', -1], [1, 'C', 1]] },
  Butterfly: { options: [[1, 'C', -1], [-2, 'C', 0], [1, 'C', 1]] },
  Condor: { options: [[1, 'C', -2], [-1, 'C', -1], [-1, 'C', 1], [1, 'C', 2]] },
  'Iron condor': { options: [[1, 'P', -2], [-1, 'P', -1], [-1, 'C', 1], [1, 'C', 2]] },
  'Iron butterfly': { options: [[1, 'P', -1], [-1, 'P', 0], [-1, 'C', 0], [1, 'C', 1]] },
  Box: { options: [[1, 'C', 0], [-1, 'P', 0], [-1, 'C', 1], [1, 'P', 1]] },
  Ratio: { options: [[1, 'C', 0], [-2, 'C', 1]] },
  'Risk reversal': { options: [[-1, 'P', -1], [1, 'C', 1]] },
  Collar: { options: [[1, 'P', -1], [-1, 'C', 1]], stock: 1 },
  'Buy-write': { options: [[-1, 'C', 1]], stock: 1 },
  'Married put': { options: [[1, 'P', 0]], stock: 1 },
  Conversion: { options: [[1, 'P', 0], [-1, 'C', 0]], stock: 1 },
  Reversal: { options: [[-1, 'P', 0], [1, 'C', 0]], stock: -1 },
} satisfies Record<string, Template>;

export type TemplateName = keyof typeof TEMPLATES;
export const TEMPLATE_NAMES = Object.keys(TEMPLATES) as readonly TemplateName[];

export interface TemplateMarket {
  readonly symbol: string;
  readonly listed: readonly Series[];
  readonly expiration: IsoDate;
  /** The underlying's price. Without it, the middle strike is taken to be at the money. */
  readonly underlying?: number;
}

export function legOf(signedRatio: number, series: string): Leg {
  return { side: signedRatio > 0 ? 'buy' : 'sell', ratio: Math.abs(signedRatio), series };
}

/**
 * The template's legs, as near the money as they fit. Undefined if the class lacks the strikes or the later expiration.
 */
export function fromTemplate(name: TemplateName, market: TemplateMarket): Leg[] | undefined {
  const { options, stock }: Template = TEMPLATES[name];
  const { symbol, listed, expiration } = market;
  const roots = listed.filter((each) => each.expiration === expiration).map(({ root }) => root);
  const root = roots.includes(symbol) ? symbol : roots[0];
  if (root === undefined) return undefined;

  const family = listed.filter((each) => each.root === root);
  const names = new Set(family.map(seriesName));
  const [next] = family.flatMap((each) => (each.expiration > expiration ? each.expiration : [])).sort();
  const strikes = distinct(
    family.flatMap((each) => (each.expiration === expiration ? each.strike : [])),
  ).sort((a, b) => a - b);
  const money = market.underlying ?? strikes[Math.floor(strikes.length / 2)] ?? 0;

  const around = (centre: number): Leg[] =>
    options.flatMap(([ratio, right, offset, later]) => {
      const [strike, expires] = [strikes[strikes.indexOf(centre) + offset], later ? next : expiration];
      if (strike === undefined || expires === undefined) return [];
      const series = seriesName({ root, expiration: expires, strike, right });
      return names.has(series) ? legOf(ratio, series) : [];
    });
  const centre = strikes
    .toSorted((a, b) => Math.abs(a - money) - Math.abs(b - money))
    .find((strike) => around(strike).length === options.length);
  if (centre === undefined) return undefined;
  return [...around(centre), ...(stock ? [legOf(stock * SHARES_PER_CONTRACT, symbol)] : [])];
}

/** What the Strategies screen reads and keeps. A leg in a request is text: `buy 1 XYZ 2026-03-20 50 C`. */
import type {
  ComplexClassSettings,
  Exposure,
  Instant,
  Leg,
  ListedSeries,
  Price,
  SeriesName,
  StrategySummary,
} from '../engine/index.ts';

export const MAX_SAVED_STRATEGIES = 200;
export const MAX_STRATEGY_NAME = 60;
export const MAX_RESTING_STRATEGIES = 200;

export interface LegMarket {
  readonly series: SeriesName;
  /** This exchange's, or for the stock its national best. */
  readonly bid?: Price;
  readonly ask?: Price;
  /** Annual. None for the stock. */
  readonly volatility?: number;
  /** Whether the volatility comes from the leg's own NBBO, and is not borrowed or assumed. */
  readonly implied: boolean;
}

export interface StrategyView extends StrategySummary {
  readonly markets: readonly LegMarket[];
  /** The middle of the underlying's market. */
  readonly underlying?: number;
  /** The minute for which the volatilities were found. */
  readonly valuedAt: Instant;
}

export interface SavedStrategy {
  readonly name: string;
  readonly class: string;
  readonly legs: readonly Leg[];
}

export interface ComplexClassRow extends ComplexClassSettings {
  readonly class: string;
}

type NoParams = Record<string, never>;

export interface StrategyViews {
  /** Any legs, whether or not they have orders. A series that is not listed is an error. */
  strategy: { params: { readonly legs: readonly string[] }; data: StrategyView };
  /** The class's strategies that have orders. */
  strategies: { params: { readonly class: string }; data: readonly StrategySummary[] };
  listedSeries: { params: { readonly class: string }; data: readonly ListedSeries[] };
  complexExposures: { params: NoParams; data: readonly Exposure[] };
  complexClasses: { params: NoParams; data: readonly ComplexClassRow[] };
  savedStrategies: { params: NoParams; data: readonly SavedStrategy[] };
}

export interface StrategyCalls {
  saveStrategy: { params: { readonly name: string; readonly legs: readonly string[] }; result: null };
  deleteStrategy: { params: { readonly name: string }; result: null };
}

import type { BookSide } from '../../book/book-side.ts';
import { complexOrdersOf, flip } from '../../market/complex/complex-order.ts';
import {
  flippedBand,
  priceBand,
  priceProtectionLimit,
  type PriceBand,
} from '../../market/complex/protections.ts';
import type { Spelling } from '../../market/complex/strategies.ts';
import { legSide } from '../../market/complex/strategy.ts';
import { leggingBar, structureRejection } from '../../market/complex/structure.ts';
import type { ComplexClassSettings, Exposure } from '../../model/complex.ts';
import type { Leg } from '../../model/legs.ts';
import { ensure } from '../../model/maps.ts';
import type { TradingState } from '../../model/option-class.ts';
import { opposite, type Price, type Side } from '../../model/price.ts';
import { problemOf, type Problem, type Reason } from '../../model/reason.ts';
import type { SeriesName } from '../../model/series.ts';
import type { Mechanisms } from '../assembly/parts.ts';

const DEPTH = 10;

export interface NetMarket {
  readonly bid?: Price;
  readonly ask?: Price;
}

export interface ComplexLevel {
  /** None for Market Complex Orders. */
  readonly price?: Price;
  size: number;
  readonly attributed: { readonly firm: string; readonly size: number }[];
}

/** Every price and side is for the legs as they were given. */
export interface StrategySummary {
  readonly legs: readonly Leg[];
  readonly class: string;
  readonly state: TradingState;
  /** Why these legs are not a strategy that the exchange takes. */
  readonly fault?: Reason;
  /** The net market from the legs' displayed prices here, and the units that each side holds. */
  readonly derived: NetMarket & { readonly bidSize: number; readonly askSize: number };
  /** The net market from the legs' NBBOs. */
  readonly national: NetMarket;
  readonly bids: readonly ComplexLevel[];
  readonly asks: readonly ComplexLevel[];
  readonly band?: PriceBand;
  /** Complex Order Price Protection: the highest limit to buy and the lowest to sell. */
  readonly highestBuy?: Price;
  readonly lowestSell?: Price;
  /** Why it trades only with other Complex Orders. */
  readonly cannotLeg?: Reason;
  readonly legging: readonly {
    readonly series: SeriesName;
    readonly side: Side;
    readonly price: Price;
    readonly size: number;
  }[];
}

export class ComplexInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  /** Any legs can be asked about, whether or not they have orders. */
  strategy(legs: readonly Leg[]): { summary?: StrategySummary; problem?: Problem } {
    try {
      return { summary: this.summaryOf(legs, this.parts.complex.strategies.of(legs)) };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }

  /**
   * Identifies resting interest so that it can be looked up, and is never displayed. A Legging Order uses its
   * Complex Order's id.
   */
  strategies(symbol: string, limit: number): StrategySummary[] {
    const listed = this.parts.listings.findClass(symbol);
    const active = listed ? this.parts.complex.strategies.inClass(listed, false) : [];
    return active
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .slice(0, limit)
      .map((strategy) =>
        this.summaryOf(
          strategy.legs.map(({ side, ratio, series }) => ({ side, ratio, series })),
          { strategy, flipped: false },
        ),
      );
  }

  exposures(): Exposure[] {
    return this.parts.complex.exposures.summaries();
  }

  classSettings(symbol: string): ComplexClassSettings | undefined {
    const listed = this.parts.listings.findClass(symbol);
    return listed && this.parts.complex.classes.of(listed);
  }

  private summaryOf(legs: readonly Leg[], { strategy, flipped }: Spelling): StrategySummary {
    const { classes, legging } = this.parts.complex;
    const settings = this.parts.settings.current;
    const ofClass = classes.of(strategy.class);
    const canonical = (side: Side): Side => (flipped ? opposite(side) : side);
    const written = (price: Price | undefined): Price | undefined =>
      price === undefined ? undefined : flip(flipped, price);
    const net = (priceOf: (contra: BookSide) => Price | undefined): NetMarket => {
      const on = (side: Side): Price | undefined =>
        strategy.legsAreOpen ? written(strategy.netPrice(canonical(side), priceOf)) : undefined;
      return { bid: on('sell'), ask: on('buy') };
    };
    const units = (side: Side): number =>
      Math.min(
        ...strategy.options.map((leg) =>
          Math.floor(
            (leg.book[legSide(leg, canonical(side)) === 'buy' ? 'ask' : 'bid']?.size ?? 0) / leg.ratio,
          ),
        ),
      );
    const band = priceBand(strategy, settings);
    const states = strategy.books.map(({ state }) => state);
    return {
      legs,
      class: strategy.class.definition.symbol,
      state: (['closed', 'halted', 'pre-open'] as const).find((state) => states.includes(state)) ?? 'open',
      fault: structureRejection(strategy, ofClass),
      derived: {
        ...net((contra) => contra.displayedBest()?.price),
        bidSize: units('sell'),
        askSize: units('buy'),
      },
      national: net((contra) => contra.referencePrice()),
      bids: levelsOf(strategy.own(canonical('buy')), flipped),
      asks: levelsOf(strategy.own(canonical('sell')), flipped),
      band: band && flipped ? flippedBand(band) : band,
      highestBuy: written(priceProtectionLimit(strategy, canonical('buy'), settings)),
      lowestSell: written(priceProtectionLimit(strategy, canonical('sell'), settings)),
      cannotLeg: leggingBar(strategy, ofClass),
      legging: legging
        .of(strategy)
        .map(({ leg, side, price, leaves }) => ({ series: leg.series, side, price, size: leaves })),
    };
  }
}

function levelsOf(side: BookSide, flipped: boolean): ComplexLevel[] {
  const levels = new Map<Price, ComplexLevel>();
  for (const order of complexOrdersOf(side)) {
    const price = order.isMarket ? undefined : flip(flipped, order.limit);
    const level = ensure(levels, order.limit, () => ({ price, size: 0, attributed: [] }));
    const firm = order.attribution();
    level.size += order.leaves;
    if (firm !== undefined) level.attributed.push({ firm, size: order.leaves });
  }
  return [...levels.values()].slice(0, DEPTH);
}

/** One simulated class: its underlying wanders, and Market Makers and away markets quote around a model. */
import {
  CENT,
  DOLLAR,
  incrementAt,
  INCREMENTS,
  roundPassive,
  validWidthAt,
  valueSeries,
  type ClassSummary,
  type Command,
  type Inspector,
  type Instant,
  type ListedSeries,
  type Price,
  type SeriesName,
  type SeriesQuote,
} from '../../../engine/index.ts';
import { inBlocks } from '../quoting/pricing.ts';
import {
  AWAY_MARKETS,
  SIMULATED_FIRMS,
  TIGHTEST_BADGE,
  underlyingQuote,
  type DemoClass,
} from './demo-world.ts';
import type { Dice } from './dice.ts';

/** The share of a trading year that one step stands for: about five seconds, which is lively but cheap. */
const STEP_YEARS = 5 / (252 * 6.5 * 3600);
/** How much of the way back to its starting price the underlying drifts at each step. */
const REVERSION = 0.00002;

/** What a series is quoted around, and how closely. */
interface Centre {
  readonly value: number;
  readonly halfWidth: number;
}

interface Requote extends Centre {
  readonly series: SeriesName;
  /** Whether the series has yet to open, and so needs Valid Width Quotes. */
  readonly opening: boolean;
  /** Whether the value moved so far that new quotes would trade with old ones. */
  readonly jumped: boolean;
}

export class ClassMarket {
  readonly demo: DemoClass;
  spot: number;

  private readonly dice: Dice;
  private readonly quotedAt = new Map<SeriesName, Centre>();
  private readonly depleted = new Set<SeriesName>();

  constructor(demo: DemoClass, dice: Dice) {
    this.demo = demo;
    this.dice = dice;
    this.spot = demo.spot;
  }

  /** Quotes there have traded or were halted, so they are sent again at the next step. */
  topUp(series: SeriesName): void {
    if (this.quotedAt.has(series)) this.depleted.add(series);
  }

  /** The quotes are gone from the exchange. */
  forgetQuotes(): void {
    this.quotedAt.clear();
    this.depleted.clear();
  }

  step(listed: ClassSummary, chain: readonly ListedSeries[], now: Instant, inspect: Inspector): Command[] {
    const underlying = this.moveUnderlying(listed);
    const requotes = chain.flatMap((series) => this.requote(series, now, inspect) ?? []);
    const withdrawn = requotes.filter(({ jumped }) => jumped).map(({ series }) => ({ series }));
    const makers = SIMULATED_FIRMS.filter(({ id }) => listed.marketMakers.includes(id)).flatMap(
      ({ users }) => users,
    );
    const fresh = (source: string): SeriesQuote[][] =>
      inBlocks(requotes.map((requote) => this.quote(requote, source)));
    // Away markets never withdraw: an order that they hold back would run to its limit in the gap.
    return [
      underlying,
      ...makers.flatMap((by) =>
        inBlocks(withdrawn).map((quotes) => ({ type: 'quotes', by, quotes }) as const),
      ),
      ...AWAY_MARKETS.flatMap((market) =>
        fresh(market).map((quotes) => ({ type: 'awayQuotes', market, quotes }) as const),
      ),
      ...makers.flatMap((by) => fresh(by).map((quotes) => ({ type: 'quotes', by, quotes }) as const)),
    ];
  }

  private moveUnderlying({ underlying }: ClassSummary): Command {
    // A restart, or Market Operations, may have put the price somewhere else.
    const middle = underlying ? (underlying.bid + underlying.ask) / 2 : this.spot;
    if (Math.abs(middle - this.spot) > CENT) this.spot = middle;
    const shock = this.demo.volatility * Math.sqrt(STEP_YEARS) * this.dice.normal();
    this.spot *= Math.exp(shock + REVERSION * Math.log(this.demo.spot / this.spot));
    return underlyingQuote(this.demo, this.spot);
  }

  private requote(series: ListedSeries, now: Instant, inspect: Inspector): Requote | undefined {
    const { value } = valueSeries(series, this.spot, this.demo.volatility, now);
    const before = this.quotedAt.get(series.name);
    const moved = before ? Math.abs(value - before.value) / before.halfWidth : Infinity;
    if (!this.depleted.delete(series.name) && moved < 0.5) return undefined;
    const opening = inspect.series(series.name)?.state !== 'open';
    const centre = { value, halfWidth: this.halfWidth(value, opening) };
    this.quotedAt.set(series.name, centre);
    return { ...centre, series: series.name, opening, jumped: moved >= 1.2 };
  }

  private halfWidth(value: number, opening: boolean): number {
    const increment = incrementAt(INCREMENTS[this.demo.increments], value);
    const usual = Math.min(Math.max(increment, 2 * CENT, 0.015 * value), DOLLAR);
    // Rounding can widen each side by up to an increment.
    return opening ? Math.min(usual, validWidthAt(value - usual - increment) / 2 - increment) : usual;
  }

  /** The lead is always tight, as all makers are for an opening. The others are often an increment wider, and an away market is rarely tighter. */
  private quote({ series, value, halfWidth: tightest, opening }: Requote, source: string): SeriesQuote {
    const { dice } = this;
    const increments = INCREMENTS[this.demo.increments];
    const isAway = AWAY_MARKETS.some((market) => market === source);
    const edge = (): number => {
      if (source === TIGHTEST_BADGE || (opening && !isAway)) return tightest;
      if (isAway && dice.chance(0.04)) return 0.7 * tightest;
      return tightest + (dice.chance(0.4) ? incrementAt(increments, value) : 0);
    };
    const bid: Price = roundPassive(increments, 'buy', value - edge());
    const ask: Price = roundPassive(increments, 'sell', value + edge());
    const size = (): number => 5 * dice.between(2, 12);
    return {
      series,
      bid: bid > 0 ? { size: size(), price: bid } : undefined,
      ask: { size: size(), price: ask },
    };
  }
}

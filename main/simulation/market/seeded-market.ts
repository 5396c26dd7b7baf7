/**
 * The simulated market in imported series. The file's prices stand on an away market of their own, which is how
 * they outlive a restart. Market Makers quote at and behind them, and customers trade there.
 */
import {
  DOLLAR,
  ensure,
  incrementAt,
  INCREMENTS,
  instantOf,
  MAX_QUOTES_PER_BLOCK,
  QUOTES_TIME,
  roundPassive,
  validWidthAt,
  type ClassSummary,
  type Command,
  type Exchange,
  type ExchangeEvent,
  type Inspector,
  type Instant,
  type Price,
  type SeriesName,
  type SeriesQuote,
  type SeriesSummary,
  type TwoSided,
} from '../../../engine/index.ts';
import { inBlocks } from '../quoting/pricing.ts';
import { AWAY_MARKETS, SIMULATED_FIRMS, SIMULATED_USERS, TIGHTEST_BADGE } from './demo-world.ts';
import type { Dice } from './dice.ts';
import { retailCommands } from './retail-flow.ts';

/** Options 2 §4(c)(1), for a class with no width of its own. */
const USUAL_WIDTH = 5 * DOLLAR;

export interface Prices {
  /** Zero is no bid. */
  readonly bid: Price;
  readonly ask: Price;
}

/**
 * The file's prices, `behind` increments wider. If the exchange would not take so wide a quote, or could not open on
 * it, the widest that will do.
 */
export function pricesAround(seed: TwoSided, listed: ClassSummary, opening: boolean, behind: number): Prices {
  const steps = INCREMENTS[listed.increments];
  const widthAt = (bid: Price): Price =>
    opening ? validWidthAt(bid) : (listed.maxQuoteWidth ?? USUAL_WIDTH);
  const down = (price: number): Price => roundPassive(steps, 'buy', Math.max(0, price));
  const up = (price: number): Price => roundPassive(steps, 'sell', Math.max(0, price));
  const from = (bid: Price): Prices => ({ bid, ask: down(bid + widthAt(bid)) });

  const [least, most] = [seed.bid?.price ?? 0, seed.ask?.price];
  const bid = down(least - behind * incrementAt(steps, least));
  // A Market Maker that bids must also offer (Options 2 §5).
  if (most === undefined) return { bid: least, ask: down(least + validWidthAt(least)) };
  const ask = up(most + behind * incrementAt(steps, most));
  if (ask - bid <= widthAt(bid)) return { bid, ask };
  if (most - least <= widthAt(least)) return { bid: least, ask: most };
  if (least > 0) return from(Math.max(least, down((least + most - widthAt((least + most) / 2)) / 2)));
  // With no bid, a small offer marks a worthless option, and a large one a price whose bid is missing.
  return from(most <= USUAL_WIDTH ? 0 : down(most - widthAt(most)));
}

export const SEED_MARKET = 'FILE';

const RETAIL_ORDERS_PER_STEP = 0.05;
const BEHIND_SHARE = 0.5;
/** A file's size is the whole national market's, and one Market Maker shows no more than this of it. */
const LARGEST_SIZE = 500;

interface SeededClass {
  readonly seeds: Map<SeriesName, SeriesQuote>;
  /** The series that the Market Makers have yet to quote, or to quote again. */
  readonly due: Set<SeriesName>;
}

function awayQuote(inspect: Inspector, series: SeriesName, market: string): SeriesQuote | undefined {
  const found = inspect.depth(series, 0)?.away.find((each) => each.market === market);
  return found && { series, bid: found.bid, ask: found.ask };
}

const awayCommands = (market: string, quotes: readonly SeriesQuote[]): Command[] =>
  inBlocks(quotes).map((block) => ({ type: 'awayQuotes', market, quotes: block }));

export class SeededMarket {
  private readonly exchange: Exchange;
  private readonly dice: Dice;
  private readonly classes = new Map<string, SeededClass>();
  private steps = 0;

  constructor(exchange: Exchange, dice: Dice) {
    this.exchange = exchange;
    this.dice = dice;
    const { inspect } = exchange;
    for (const { name } of inspect.classes().flatMap(({ symbol }) => inspect.listedSeries(symbol))) {
      const seed = awayQuote(inspect, name, SEED_MARKET);
      if (seed) this.sow(seed);
    }
  }

  /** Returns what must be sent at once, even while the market is paused, so that a restart cannot lose the prices. */
  observe(command: Command, events: readonly ExchangeEvent[]): Command[] {
    if (command.type === 'awayQuotes' && command.market === SEED_MARKET) {
      if (!events.some(({ type }) => type === 'refused')) for (const seed of command.quotes) this.sow(seed);
    }
    if (this.classes.size === 0) return [];
    for (const event of events) this.note(event);
    const closed = new Set(
      events.flatMap((event) => (event.type === 'state' && event.state === 'closed' ? event.class : [])),
    );
    return [...closed].flatMap((symbol) =>
      this.restore([...(this.classes.get(symbol)?.seeds.values() ?? [])]),
    );
  }

  /** The model's commands, less those that would move an imported price, and then this market's own. */
  step(modelled: readonly Command[], now: Instant): Command[] {
    if (this.classes.size === 0) return [...modelled];
    const { inspect } = this.exchange;
    const quoting = now >= instantOf(inspect.day().date, QUOTES_TIME);
    const live = inspect
      .classes()
      .filter(
        ({ symbol, state }) =>
          this.classes.has(symbol) && (state === 'open' || (state === 'pre-open' && quoting)),
      );
    const waiting = live.filter(({ symbol }) => this.classes.get(symbol)?.due.size);
    const next = waiting[this.steps++ % waiting.length];
    // Two customers' orders in one step would both cancel the broker's oldest.
    const hasOrder = modelled.some(({ type }) => type === 'order');
    return [
      ...modelled.flatMap((command) => this.sparingSeeds(command)),
      ...(hasOrder ? [] : this.retail(live, now)),
      ...(next ? this.requote(next) : []),
    ];
  }

  private sow(seed: SeriesQuote): void {
    const symbol = this.exchange.inspect.series(seed.series)?.class;
    if (symbol === undefined) return;
    if (!seed.bid && !seed.ask) return this.drop(symbol, seed.series);
    const { seeds, due } = ensure(this.classes, symbol, (): SeededClass => ({
      seeds: new Map(),
      due: new Set(),
    }));
    const known = seeds.get(seed.series);
    seeds.set(seed.series, seed);
    // Restoring an imported price is not a new import, so the series needs no new quotes.
    if (known !== seed) due.add(seed.series);
  }

  private drop(symbol: string, series: SeriesName): void {
    const seeded = this.classes.get(symbol);
    seeded?.seeds.delete(series);
    seeded?.due.delete(series);
    if (seeded?.seeds.size === 0) this.classes.delete(symbol);
  }

  private note(event: ExchangeEvent): void {
    switch (event.type) {
      case 'trade':
      case 'opened':
        return this.seriesDue(event.series);
      case 'seriesExpired':
        for (const series of event.series) this.drop(event.class, series);
        return;
      case 'purged':
        if (SIMULATED_USERS.includes(event.user)) this.classDue(event.class);
        return;
      case 'state':
        if (event.state !== 'open') this.classDue(event.class);
        return;
      case 'resumed':
        return event.series === undefined ? this.classDue(event.class) : this.seriesDue(event.series);
      case 'appointed':
        return this.classDue(event.class);
      default:
    }
  }

  private seriesDue(series: SeriesName): void {
    for (const { seeds, due } of this.classes.values()) if (seeds.has(series)) due.add(series);
  }

  /** With no symbol, every class. */
  private classDue(symbol: string | undefined): void {
    for (const [each, { seeds, due }] of this.classes) {
      if (each === (symbol ?? each)) for (const series of seeds.keys()) due.add(series);
    }
  }

  private sparingSeeds(command: Command): Command[] {
    if (command.type === 'underlying') return this.classes.has(command.class) ? [] : [command];
    if (command.type !== 'quotes' && command.type !== 'awayQuotes') return [command];
    const seeded = [...this.classes.values()];
    const quotes = command.quotes.filter(({ series }) => !seeded.some(({ seeds }) => seeds.has(series)));
    return quotes.length > 0 ? [{ ...command, quotes }] : [];
  }

  /** Puts back what the close, or a routed order, took from the away market. */
  private restore(seeds: readonly SeriesQuote[]): Command[] {
    const worn = seeds.filter(({ series, bid, ask }) => {
      const shown = awayQuote(this.exchange.inspect, series, SEED_MARKET);
      return shown?.bid?.size !== bid?.size || shown?.ask?.size !== ask?.size;
    });
    return awayCommands(SEED_MARKET, worn);
  }

  /** One block a step, so that a long chain holds nobody up. */
  private requote(listed: ClassSummary): Command[] {
    const { inspect } = this.exchange;
    const seeded = this.classes.get(listed.symbol);
    const block: { seed: SeriesQuote; market: SeriesSummary }[] = [];
    for (const series of seeded?.due ?? []) {
      if (block.length === MAX_QUOTES_PER_BLOCK) break;
      seeded?.due.delete(series);
      const [seed, market] = [seeded?.seeds.get(series), inspect.series(series)];
      if (seed && market && market.state !== 'halted') block.push({ seed, market });
    }
    const makers = SIMULATED_FIRMS.filter(({ id }) => listed.marketMakers.includes(id)).flatMap(
      ({ users }) => users,
    );
    const send = (quotesOf: (by: string) => SeriesQuote[]): Command[] =>
      makers.flatMap((by) =>
        inBlocks(quotesOf(by)).map((quotes) => ({ type: 'quotes', by, quotes }) as const),
      );
    const withdrawn = (test: (each: (typeof block)[number]) => unknown): SeriesQuote[] =>
      block.filter(test).map(({ seed }) => ({ series: seed.series }));
    return [
      // Quotes from before the import would trade with the new ones, or hold them back.
      ...send(() => withdrawn(({ seed, market }) => isStale(market, seed))),
      ...this.restore(block.map(({ seed }) => seed)),
      ...AWAY_MARKETS.flatMap((away) =>
        awayCommands(
          away,
          withdrawn(({ seed }) => awayQuote(inspect, seed.series, away)),
        ),
      ),
      ...send((by) => block.map(({ seed, market }) => this.quote(by, seed, listed, market.state !== 'open'))),
    ];
  }

  private quote(by: string, seed: SeriesQuote, listed: ClassSummary, opening: boolean): SeriesQuote {
    const isLead = by === TIGHTEST_BADGE;
    const behind = !isLead && this.dice.chance(BEHIND_SHARE) ? 1 : 0;
    const { bid, ask } = pricesAround(seed, listed, opening, behind);
    const size = (given: number | undefined): number =>
      isLead && given !== undefined ? Math.min(given, LARGEST_SIZE) : 5 * this.dice.between(2, 12);
    return {
      series: seed.series,
      bid: bid > 0 ? { price: bid, size: size(seed.bid?.size) } : undefined,
      ask: { price: ask, size: size(seed.ask?.size) },
    };
  }

  private retail(live: readonly ClassSummary[], now: Instant): Command[] {
    const { dice } = this;
    if (!dice.chance(RETAIL_ORDERS_PER_STEP)) return [];
    const seeds = this.classes.get(dice.pick(live)?.symbol ?? '')?.seeds;
    const series = dice.pick([...(seeds?.keys() ?? [])]);
    return series
      ? retailCommands(this.exchange, dice, series, `F${now.toString(36)}${this.steps % 36}`)
      : [];
  }
}

/** Whether this exchange shows a price beyond the middle of the file's market. */
function isStale(shown: SeriesSummary, { bid, ask }: SeriesQuote): boolean {
  const middle = ((bid?.price ?? 0) + (ask?.price ?? bid?.price ?? 0)) / 2;
  return (shown.bid?.price ?? -1) > middle || (shown.ask?.price ?? Infinity) <= middle;
}

/** Directories, system events and trading actions, which every binary port and feed tells in the same terms. */
import {
  isClosingOnly,
  type ClassSummary,
  type ExchangeEvent,
  type IncrementScheme,
  type ListedSeries,
  type SeriesName,
  type TradingState,
} from '../../../engine/index.ts';
import type { PortContext } from './gateway.ts';

export interface Listing extends ListedSeries {
  readonly instrumentId: number;
  readonly productId: number;
  /** The class's symbol. `root` is the series' own. */
  readonly product: string;
  readonly closingType: 'N' | 'L';
  readonly closingOnly: 'Y' | 'N';
  readonly mpv: 'E' | 'P' | 'S';
}

type Context = Pick<PortContext, 'exchange' | 'instruments'>;

const MPV: Readonly<Record<IncrementScheme, Listing['mpv']>> = {
  'all-penny': 'E',
  penny: 'P',
  standard: 'S',
};

function listing(
  { instruments }: Context,
  { symbol, closes, increments, conditions }: ClassSummary,
  series: ListedSeries,
): Listing {
  const { name, root, expiration, strike, right } = series;
  return {
    ...{ name, root, expiration, strike, right },
    instrumentId: instruments.seriesId(name),
    productId: instruments.productId(symbol),
    product: symbol,
    closingType: closes === '16:15' ? 'L' : 'N',
    closingOnly: isClosingOnly(conditions, name) ? 'Y' : 'N',
    mpv: MPV[increments],
  };
}

/** Of those that are listed now. */
export function listingsOf(context: Context, names: readonly SeriesName[]): Listing[] {
  const { inspect } = context.exchange;
  const classes = new Map(inspect.classes().map((listed) => [listed.symbol, listed]));
  return names.flatMap((name) => {
    const series = inspect.series(name);
    const listed = series && classes.get(series.class);
    return listed ? [listing(context, listed, series)] : [];
  });
}

export function listingOf(context: Context, name: SeriesName): Listing | undefined {
  return listingsOf(context, [name])[0];
}

/** Class by class, in chain order. */
export function allListings(context: Context): Listing[] {
  const { inspect } = context.exchange;
  return inspect
    .classes()
    .flatMap((listed) =>
      inspect.listedSeries(listed.symbol).map((series) => listing(context, listed, series)),
    );
}

export type SystemEventCode = 'O' | 'S' | 'Q' | 'N' | 'L';

/** What a session that begins now has missed: first message, system hours, the opening and the two closes. */
export function systemEventsSoFar({
  exchange,
  date,
}: Pick<PortContext, 'exchange' | 'date'>): SystemEventCode[] {
  const day = exchange.inspect.day();
  if (day.date !== date || day.phase === 'night') return ['O'];
  return ({ 'pre-open': ['O', 'S'], open: ['O', 'S', 'Q'], late: ['O', 'S', 'Q', 'N'] } as const)[
    day.phase
  ].slice();
}

/** The system events among a command's events. Classes change state together, and each change is told once. */
export function systemEventCodes(
  { exchange }: Context,
  events: readonly ExchangeEvent[],
): { at: number; code: SystemEventCode }[] {
  const found = new Map<number, SystemEventCode>();
  for (const event of events) {
    if (event.type !== 'state' || found.has(event.at)) continue;
    const isLate =
      exchange.inspect.classes().find(({ symbol }) => symbol === event.class)?.closes === '16:15';
    found.set(event.at, event.state === 'pre-open' ? 'S' : event.state === 'open' ? 'Q' : isLate ? 'L' : 'N');
  }
  return [...found].map(([at, code]) => ({ at, code }));
}

/** The series whose trading state the event changes. After `resumed`, a wider halt may still cover some. */
export function stateChanges(
  { exchange: { inspect } }: Context,
  event: ExchangeEvent,
): { series: SeriesName; state: TradingState }[] {
  if (event.type === 'opened') return [{ series: event.series, state: 'open' }];
  if (event.type !== 'halted' && event.type !== 'resumed' && event.type !== 'state') return [];
  const symbols = event.class === undefined ? inspect.classes().map(({ symbol }) => symbol) : [event.class];
  const one = event.type === 'state' ? undefined : event.series;
  const names =
    one === undefined
      ? symbols.flatMap((symbol) => inspect.listedSeries(symbol).map(({ name }) => name))
      : [one];
  const state =
    event.type === 'halted'
      ? 'halted'
      : event.type === 'state' && event.state === 'closed'
        ? 'closed'
        : 'pre-open';
  return names.map((series) => ({
    series,
    state: state === 'pre-open' && inspect.series(series)?.state === 'halted' ? 'halted' : state,
  }));
}

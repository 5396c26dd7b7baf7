/** One expiration of a class: its strikes, and the markets in as many of them as a page shows. */
import type { Chain, ChainRow, ChainStrike, Unopened } from '../../../api/index.ts';
import type { Inspector, IsoDate, SeriesSummary } from '../../../engine/index.ts';

interface ChainId {
  readonly class: string;
  readonly expiration: IsoDate;
}

const keyOf = ({ root, strike }: ChainStrike): string => `${root} ${strike}`;

export function strikesOf(inspect: Inspector, id: ChainId): ChainStrike[] {
  const listed = inspect.listedSeries(id.class, id.expiration);
  return [...new Map(listed.map(({ root, strike }) => [keyOf({ root, strike }), { root, strike }])).values()];
}

export function chainOf(inspect: Inspector, id: ChainId, from = 0, count = Infinity): Chain | null {
  const listed = inspect.classes().find(({ symbol }) => symbol === id.class);
  if (!listed) return null;
  const series = inspect
    .listedSeries(id.class, id.expiration)
    .flatMap(({ name }) => inspect.series(name) ?? []);
  const rows = [...Map.groupBy(series, keyOf).values()].slice(from, from + count).flatMap(rowOf);
  return { state: listed.state, underlying: listed.underlying, rows, unopened: unopenedOf(series) };
}

function rowOf(pair: readonly SeriesSummary[]): ChainRow | [] {
  const [call, put] = ['C', 'P'].map((wanted) => pair.find(({ right }) => right === wanted));
  const either = call ?? put;
  return either ? { root: either.root, strike: either.strike, call, put } : [];
}

function unopenedOf(series: readonly SeriesSummary[]): Unopened | undefined {
  const unopened = series.filter(({ opening }) => opening);
  const obstacles = Map.groupBy(unopened, ({ opening }) => opening?.waitingFor.text);
  const [most = []] = [...obstacles.values()].sort((a, b) => b.length - a.length);
  const [first] = most;
  return first && { all: unopened.length === series.length, first, alike: most.length };
}

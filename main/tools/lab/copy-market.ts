/** Reads from the live exchange what a scratch one needs. */
import {
  CENT,
  instantOf,
  type ClassSummary,
  type Exchange,
  type ListedSeries,
  type SeriesName,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Market, Quoting } from './scenario.ts';

export const MAX_SERIES = 60;
const START_TIME = '10:30';

/** The class, provided that `by` is a badge that may quote it. */
export function appointment(
  live: Exchange,
  by: string,
  symbol: string,
): { firm: string; listed: ClassSummary } {
  const user = live.inspect.users().find(({ id }) => id === by);
  if (user?.role !== 'market-maker')
    throw new InputError('not-a-badge', `${by} is not a Market Maker's badge.`, 'by');
  const listed = live.inspect.classes().find((each) => each.symbol === symbol);
  if (!listed?.marketMakers.includes(user.firm))
    throw new InputError('not-appointed', `${user.firm} is not appointed in ${symbol}.`, 'class');
  return { firm: user.firm, listed };
}

/** Where the class has too many series, `wanted` ones come first, then those nearest the money. */
export function copyMarket(
  live: Exchange,
  { firm, listed: summary }: ReturnType<typeof appointment>,
  quoting: Quoting,
  wanted: ReadonlySet<SeriesName>,
): Market {
  const { state, conditions, underlying, lead, marketMakers, seriesCount, ...listed } = summary;
  const { date } = live.inspect.day();
  const chain = live.inspect.listedSeries(listed.symbol).filter(({ expiration }) => expiration >= date);
  if (!underlying || chain.length === 0) {
    const text = `${listed.symbol} needs series and a price for its underlying. Add them under Operations, Listings.`;
    throw new InputError('nothing-to-quote', text, 'class');
  }
  const spot = Math.round((underlying.bid + underlying.ask) / 2 / CENT) * CENT;
  const passedOver = ({ name }: ListedSeries): number => (wanted.has(name) ? 0 : 1);
  const distance = ({ strike }: ListedSeries): number => Math.abs(strike - spot);
  const ranked = chain.toSorted((a, b) => passedOver(a) - passedOver(b) || distance(a) - distance(b));
  const kept = new Set(ranked.slice(0, MAX_SERIES));
  return {
    venue: live.venue,
    start: instantOf(date, START_TIME),
    listed,
    series: chain.filter((series) => kept.has(series)),
    spot,
    settings: live.inspect.settings(),
    lead: lead === firm ? 'badge' : lead && quoting.competitors ? 'competitor' : undefined,
    quoting,
  };
}

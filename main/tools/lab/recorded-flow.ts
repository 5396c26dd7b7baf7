/** The workspace's own flow: its latest orders in a class that took liquidity, at their recorded pace. */
import {
  formatCount,
  formatInstant,
  MINUTE_MS,
  SECOND_MS,
  type Exchange,
  type Instant,
  type OrderTerms,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Blotters } from '../../journal/blotters.ts';
import { atTheQuote, type Flow, type Market } from './scenario.ts';

const ROWS_READ = 2000;
const LONGEST_MS = 30 * MINUTE_MS;
/** Quiet time before the first order and after the last. */
const MARGIN_MS = SECOND_MS;

export interface Recording {
  /** Oldest first. */
  readonly takers: readonly { readonly at: Instant; readonly order: OrderTerms }[];
  /** How many orders were passed over, by reason. */
  readonly leftOut: Readonly<Record<string, number>>;
}

export function readRecording(blotters: Blotters, live: Exchange, symbol: string, firm: string): Recording {
  const listed = new Set(live.inspect.listedSeries(symbol).map(({ name }) => name));
  const own = new Set(live.inspect.users().flatMap((user) => (user.firm === firm ? user.id : [])));
  // Newest first, so the first trade of an order is the one that stays.
  const tookAt = new Map(
    blotters
      .trades(symbol, ROWS_READ)
      // Nobody takes liquidity in an opening, and an away fill takes none here.
      .filter(({ opening, away }) => !opening && away === undefined)
      .map((trade) => [trade[trade.incoming].orderId, trade.at]),
  );
  const recent = blotters.orders(undefined, false, ROWS_READ);
  const inClass = recent.filter(({ order }) => listed.has(order.series));
  const complex = recent.filter(({ order }) => order.legs?.some(({ series }) => listed.has(series)));
  const others = inClass.filter(({ order }) => !own.has(order.by));
  const took = others
    .reverse()
    .flatMap(({ orderId, order }) => {
      const at = tookAt.get(orderId);
      return at === undefined ? [] : { at, order };
    })
    .sort((a, b) => a.at - b.at);
  const latest = took.at(-1)?.at ?? 0;
  const takers = took.filter(({ at }) => latest - at <= LONGEST_MS);
  const leftOut = {
    'with several legs, which the lab does not replay': complex.length,
    'from your own firm': inClass.length - others.length,
    'that took no liquidity in those trades': others.length - took.length,
    'over 30 minutes before the last': took.length - takers.length,
  };
  return { takers, leftOut };
}

export function recordedFlow(market: Market, { takers, leftOut }: Recording): Flow {
  const { symbol } = market.listed;
  const stock = [market.spot];
  const [first = 0, last = 0] = [takers[0]?.at, takers.at(-1)?.at];
  const orders = takers.flatMap(({ at, order: { series: name, side, qty, capacity } }) => {
    const series = market.series.find((each) => each.name === name);
    if (!series) return [];
    // The scratch exchange's broker is no Market Maker. Neither capacity has customer priority.
    const sentAs = capacity === 'market-maker' ? 'broker-dealer' : capacity;
    return atTheQuote(market, stock, { at: at - first + MARGIN_MS, series, side, qty, capacity: sentAs });
  });
  if (orders.length === 0) {
    const text = `No recent order from another firm has taken liquidity in ${symbol} at a price that you would quote. Trade there first, or choose another flow.`;
    throw new InputError('no-recorded-flow', text, 'flow');
  }
  const omitted = Object.entries({ ...leftOut, 'with no lab quote to meet': takers.length - orders.length })
    .filter(([, count]) => count > 0)
    .map(([why, count]) => `${formatCount(count)} ${why}`);
  const [from, to] = [first, last].map((at) => formatInstant(at).slice(0, 19));
  return {
    duration: last - first + 2 * MARGIN_MS,
    stock,
    orders,
    notes: [
      `Orders replayed: ${formatCount(orders.length)}, from ${from} to ${to}, each as an IOC at the lab's quote.`,
      `Only the workspace's latest ${formatCount(ROWS_READ)} orders, and as many trades in ${symbol}, are read.`,
      ...(omitted.length > 0 ? [`Orders left out: ${omitted.join('; ')}.`] : []),
      'The stock is held still, so the profit is only the spread earned.',
    ],
  };
}

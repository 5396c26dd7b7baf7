import type { Connection } from '../../../engine/index.ts';
import { counted } from '../../parts/format.ts';

/** What becomes of `live`: the connection's open orders, or on SQF the series that its badge quotes. */
export function lossText({ port, state, cancelOnDisconnect }: Connection, live: number | undefined): string {
  if (live === undefined) return '';
  if (live === 0) return port === 'sqf' ? 'No quotes' : 'No open orders';
  const interest = port === 'sqf' ? `Quotes in ${counted(live, 'series', 'series')}` : counted(live, 'order');
  if (state === 'logged-off') return `${interest} still live`;
  return `${interest} would ${cancelOnDisconnect ? 'be cancelled' : 'stay live'}`;
}

/** How a Market Maker's own ids travel with its interest, so that SQF and CTI can both give them back. */
import type { Side } from '../../../engine/index.ts';
import type { PortStore, StoredMap } from '../../journal/port-store.ts';

/** The engine needs a unique order id, and a client may reuse a MessageId, so the id adds to it. */
export const msarOrderId = (sequence: number, messageId: string): string => `SQF-${sequence}-${messageId}`;

export const messageIdIn = (orderId: string | undefined): string | undefined =>
  /^SQF-\d+-([0-9a-f]{16})$/.exec(orderId ?? '')?.[1];

/** The id of the quote behind each of today's fills, by `fillKey`. */
export const filledQuoteIds = (store: PortStore): StoredMap<string> => store.map('sqf filled quotes');

export const fillKey = (tradeId: number, side: Side): string => `${tradeId} ${side}`;

import { averagePrice, formatCount, STATUS_LABELS, type OrderRecord } from '../../engine/index.ts';
import { priceText, type Tone } from '../parts/format.ts';

export function statusText({ status, waiting, filled }: OrderRecord): string {
  if (waiting) return 'Awaiting stop';
  return status === 'open' && filled > 0 ? 'Partly filled' : STATUS_LABELS[status];
}

export function statusTone({ status }: OrderRecord): Tone | undefined {
  if (status === 'rejected') return 'bad';
  return status === 'cancelled' || status === 'expired' ? 'muted' : undefined;
}

export function averageText({ premium, filled }: OrderRecord): string {
  return priceText(averagePrice(premium, filled));
}

/** Where it rests, if that is not simply at its limit. */
export function repricingText({ order, restsAt, shownAt }: OrderRecord): string | undefined {
  if (restsAt === undefined || (restsAt === order.price && shownAt === restsAt)) return undefined;
  const shown = shownAt === undefined ? 'not displayed' : `displayed at ${priceText(shownAt)}`;
  return `Rests at ${priceText(restsAt)}, ${shown}`;
}

/** What has become of an order, in a sentence or two. */
export function progressText(record: OrderRecord): string {
  const { order, filled, leaves, restsAt, shownAt, waiting, reason } = record;
  const behind = shownAt === undefined || shownAt === restsAt ? '' : `, displayed at ${priceText(shownAt)}`;
  const sentences = [
    filled > 0 &&
      `${order.side === 'buy' ? 'Bought' : 'Sold'} ${formatCount(filled)} at ${averageText(record)}.`,
    restsAt !== undefined && `${formatCount(leaves)} on the book at ${priceText(restsAt)}${behind}.`,
    waiting && `It is hidden until the market reaches ${priceText(order.stop)}.`,
    reason?.text,
  ];
  return sentences.filter(Boolean).join(' ');
}

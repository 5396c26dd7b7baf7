import type { OrderRow, OrderStage } from '../../../api/index.ts';
import {
  averagePrice,
  describeNet,
  formatCount,
  STATUS_LABELS,
  timeOf,
  type Instant,
  type OrderRecord,
  type OrderTerms,
  type Reason,
} from '../../../engine/index.ts';
import { priceText, type Tone } from '../../parts/format.ts';

interface Clock {
  readonly now: Instant;
}

const STAGE_LABELS: Readonly<Record<OrderStage['kind'], string>> = {
  opening: 'Awaiting open',
  halted: 'Halted',
  threshold: 'At threshold',
  exposed: 'Exposed',
  responses: 'Exposed',
};

/** The clock is read only for an exposed order, so that no other is drawn again at each tick. */
function stageOf({ stage }: OrderRow, clock: Clock): OrderStage | undefined {
  return stage?.kind === 'exposed' && clock.now >= stage.routesAt ? undefined : stage;
}

function stageText(stage: OrderStage): string {
  switch (stage.kind) {
    case 'opening':
      return 'It waits for the series to open.';
    case 'halted':
      return 'The series is halted, and it waits for the reopening.';
    case 'threshold':
      return 'That is the edge of the Acceptable Trade Range, where it pauses for a Posting Period.';
    case 'responses':
      return 'Members may respond until its exposure ends.';
    case 'exposed':
      return `Its Route Timer ends at ${timeOf(stage.routesAt)}.`;
  }
}

/**
 * Whether a cancelled order is a cross's contra side whose rest was not needed, because others filled the agency
 * order. The exchange cancels that rest, but to the member the cross has succeeded.
 */
export function wasNotNeeded({ contraTo }: OrderTerms, why: Reason | undefined): boolean {
  return contraTo !== undefined && (why?.code === 'unallocated' || why?.code === 'auction-ended');
}

/** The status of an order, leaving aside any stage that it is passing through. */
export function statusLabel({ order, status, filled, reason }: OrderRecord): string {
  if (status === 'cancelled' && wasNotNeeded(order, reason)) return filled > 0 ? 'Crossed' : 'Not needed';
  return STATUS_LABELS[status];
}

export function statusText(record: OrderRow, clock: Clock): string {
  const { status, waiting, filled } = record;
  const stage = stageOf(record, clock);
  if (stage) return STAGE_LABELS[stage.kind];
  if (waiting) return 'Awaiting stop';
  return status === 'open' && filled > 0 ? 'Partly filled' : statusLabel(record);
}

export function statusTone({ order, status, filled, reason }: OrderRecord): Tone | undefined {
  if (filled > 0 && wasNotNeeded(order, reason)) return undefined;
  if (status === 'rejected') return 'bad';
  return status === 'cancelled' || status === 'expired' ? 'muted' : undefined;
}

export function averageText({ premium, filled }: OrderRecord): string {
  return priceText(averagePrice(premium, filled));
}

export function nullifiedText({ nullified }: OrderRecord): string | undefined {
  return nullified ? `${formatCount(nullified)} nullified` : undefined;
}

/** For a Complex Order, whether a net price is paid or received. */
function inWords({ order }: OrderRecord, price: number | undefined): string {
  return order.legs && price !== undefined ? ` (${describeNet(order.side, price)})` : '';
}

/** Where it rests, if that is not simply at its limit. */
export function repricingText({ order, restsAt, shownAt }: OrderRecord): string | undefined {
  if (order.legs || restsAt === undefined || (restsAt === order.price && shownAt === restsAt))
    return undefined;
  const shown = shownAt === undefined ? 'not displayed' : `displayed at ${priceText(shownAt)}`;
  return `Rests at ${priceText(restsAt)}, ${shown}`;
}

/** What has become of an order, in a sentence or two. */
export function progressText(record: OrderRow, clock: Clock): string {
  const stage = stageOf(record, clock);
  const { order, filled, leaves, restsAt, shownAt, waiting, reason } = record;
  const behind = shownAt === undefined || shownAt === restsAt ? '' : `, displayed at ${priceText(shownAt)}`;
  const place = order.legs
    ? `complex book at ${priceText(order.price) || 'the market'}${inWords(record, order.price)}`
    : `book at ${priceText(restsAt)}${behind}`;
  const sentences = [
    filled > 0 &&
      `${order.side === 'buy' ? 'Bought' : 'Sold'} ${formatCount(filled)} at ${averageText(record)}${inWords(record, averagePrice(record.premium, filled))}.`,
    record.nullified && `${nullifiedText(record)} after trading.`,
    restsAt !== undefined && `${formatCount(leaves)} on the ${place}.`,
    waiting && `It is hidden until the market reaches ${priceText(order.stop)}.`,
    stage && stageText(stage),
    reason?.text,
  ];
  return sentences.filter(Boolean).join(' ');
}

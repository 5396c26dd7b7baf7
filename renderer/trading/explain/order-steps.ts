import type { ExchangeEvent } from '../../../engine/index.ts';
import { wasNotNeeded } from './order-status.ts';

const STEPS: Readonly<Partial<Record<ExchangeEvent['type'], string>>> = {
  accepted: 'Accepted',
  rejected: 'Rejected',
  queued: 'Awaiting open',
  posted: 'Posted',
  exposed: 'Exposed',
  exposureBegan: 'Exposed',
  exposureEnded: 'Exposure over',
  complexFill: 'Fill',
  elected: 'Elected',
  replaced: 'Replaced',
  replaceRejected: 'Not replaced',
  cancelled: 'Cancelled',
  expired: 'Expired',
  allocated: 'Allocated',
};

/** Headings by the reason's code, for the events whose code says more than their type. */
const BY_REASON: Readonly<Partial<Record<string, string>>> = {
  'trade-range-posted': 'At threshold',
  'trade-range': 'Returned',
  'opening-cancel-timer': 'Returned',
  returned: 'Returned',
};

/** An event's heading in an order's timeline. */
export function stepLabel(event: ExchangeEvent, isComplex = false): string {
  if (event.type === 'trade' && isComplex) return 'Leg fill';
  if (event.type === 'trade')
    return event.away === undefined ? (event.opening ? 'Opening fill' : 'Fill') : 'Away fill';
  if (event.type === 'corrected') return event.price === undefined ? 'Nullified' : 'Adjusted';
  if (event.type === 'routed')
    return event.filled === event.qty
      ? 'Routed'
      : event.filled === 0
        ? 'Routed, returned'
        : 'Routed, part returned';
  if (event.type === 'posted' && event.awaitsOpening) return 'Awaiting open';
  if (event.type === 'cancelled' && wasNotNeeded(event.order, event.reason)) return 'Rest not needed';
  const code = event.type === 'posted' || event.type === 'cancelled' ? event.reason?.code : undefined;
  return BY_REASON[code ?? ''] ?? STEPS[event.type] ?? '';
}

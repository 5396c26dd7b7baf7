import type { AuditEntry } from '../../../api/index.ts';
import type { Side, TradeEvent } from '../../../engine/index.ts';

export const FILL_ACTIONS = {
  record: 'Clearing record',
  allocate: 'Allocate',
  review: 'Review',
  agree: 'Bust or adjust',
} as const;

export type FillAction = keyof typeof FILL_ACTIONS;

export type Subject =
  | { readonly kind: 'order'; readonly orderId: number }
  | { readonly kind: 'trade'; readonly trade: TradeEvent }
  | { readonly kind: 'fill'; readonly tradeId: number; readonly side?: Side; readonly action?: FillAction }
  | { readonly kind: 'entry'; readonly entry: AuditEntry };

let current = $state.raw<Subject>();

export function explained(): Subject | undefined {
  return current;
}

/** Opens the explanation dialog on a subject, or with none closes it. */
export function explain(subject: Subject | undefined): void {
  current = subject;
}

export function explainEntry(entry: AuditEntry): void {
  const { event } = entry;
  if (event.type === 'trade') explain({ kind: 'trade', trade: event });
  else if (event.type === 'allocated') explain({ kind: 'fill', tradeId: event.tradeId, side: event.side });
  else if (event.type === 'corrected') explain({ kind: 'fill', tradeId: event.tradeId });
  else if (event.type === 'reviewed') explain({ kind: 'fill', tradeId: event.ruling.tradeId });
  else if ('orderId' in event && event.orderId !== undefined)
    explain({ kind: 'order', orderId: event.orderId });
  else explain({ kind: 'entry', entry });
}

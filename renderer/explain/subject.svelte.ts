import type { AuditEntry } from '../../api/index.ts';
import type { TradeEvent } from '../../engine/index.ts';

export type Subject =
  | { readonly kind: 'order'; readonly orderId: number }
  | { readonly kind: 'trade'; readonly trade: TradeEvent }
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
  else if ('orderId' in event && event.orderId !== undefined)
    explain({ kind: 'order', orderId: event.orderId });
  else explain({ kind: 'entry', entry });
}

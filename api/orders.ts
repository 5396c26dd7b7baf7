/** An order as a blotter or a staged ticket shows it. */
import type { Instant, OrderRecord } from '../engine/index.ts';

/** What an open order is waiting on. An exposure can lapse with no event, so compare `routesAt` with the clock. */
export type OrderStage =
  | { readonly kind: 'opening' | 'halted' | 'threshold' | 'responses' }
  | { readonly kind: 'exposed'; readonly routesAt: Instant };

export interface OrderRow extends OrderRecord {
  readonly stage?: OrderStage;
}

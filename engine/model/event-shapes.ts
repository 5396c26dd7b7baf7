import type { OrderTerms } from './order-terms.ts';
import type { Instant } from './time.ts';

export interface Stamped<Type extends string> {
  readonly type: Type;
  readonly at: Instant;
}

export interface AboutOrder<Type extends string> extends Stamped<Type> {
  /** The exchange's id, unique in the workspace. */
  readonly orderId: number;
  /** The order as it stands after the event. */
  readonly order: OrderTerms;
}

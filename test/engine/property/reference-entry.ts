import type { OrderCommand, Side } from '../../../engine/index.ts';

/** An order, or one side of a quote, in the reference book. */
export interface Entry {
  /** The order's id, or the badge. */
  readonly name: string;
  readonly user: string;
  readonly firm: string;
  readonly side: Side;
  readonly capacity: string;
  /** None for a quote. */
  order?: OrderCommand;
  /** Infinite for a Market Order. */
  limit: number;
  /** Its own limit, while `limit` is a Threshold Price. */
  ownLimit?: number;
  /** The best opposite price anywhere when it was received. */
  reference?: number;
  leaves: number;
  displayed: number;
  stamp: number;
  state: 'arriving' | 'waiting' | 'resting';
  /** Where it rests, and whether it is displayed at the next valid price behind that. */
  price?: number;
  behind?: boolean;
}

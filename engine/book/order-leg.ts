import { Interest } from './interest.ts';
import type { MemberOrder } from './member-order.ts';

/** What trades in one leg for a Complex Order or a FLEX Order. */
export abstract class OrderLeg extends Interest {
  abstract readonly order: MemberOrder;

  get isFlex(): boolean {
    return false;
  }

  attribution(): undefined {
    return undefined;
  }
}

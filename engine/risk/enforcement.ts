/**
 * What a protection needs from the market in order to act on its decision. The market is a higher layer than risk,
 * so it supplies these.
 */
import type { MemberOrder } from '../book/member-order.ts';
import type { ListedClass } from '../book/series-book.ts';
import type { User } from '../model/participants.ts';
import type { Reason } from '../model/reason.ts';

export interface CancellableOrders {
  /** The user's open orders, apart from those that an auction has committed. */
  withdrawableOf(user: string): MemberOrder[];
}

export interface RemovableQuotes {
  /** Removes the badge's quotes in one class. */
  purge(badge: User, listed: ListedClass, why: Reason): void;
  /** Removes the badge's quotes in every class, and returns how many series had one. */
  removeEverywhere(badge: User, why: Reason): number;
}

export interface Upkeep {
  /** Runs the job once the arrival that tripped the protection has finished trading. */
  addUpkeep(job: () => void): void;
}

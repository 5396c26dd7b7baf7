import type { MemberOrder } from '../../book/member-order.ts';
import type { FactReader } from '../../model/facts.ts';
import { groupBy } from '../../model/maps.ts';
import type { Outbox } from '../../model/outbox.ts';
import { OrdersById } from './orders-by-id.ts';
import { IdPages, UsedIds } from './used-ids.ts';

interface UserOrders {
  readonly user: string;
  readonly open: OrdersById;
  usedToday: UsedIds;
  readonly saved: IdPages;
}

const oldestFirst = (a: MemberOrder, b: MemberOrder): number => a.orderId - b.orderId;

/** Each user's open orders by the member's own id, and the ids that it has used today. */
export class OpenOrders {
  private readonly out: Outbox;
  private readonly users = new Map<string, UserOrders>();
  /** The orders of the user last asked for, cached because one command looks them up several times. */
  private latest: UserOrders | undefined = undefined;

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    for (const [user, pages] of groupBy(facts('usedIds'), (page) => page.user)) {
      const orders = this.of(user);
      orders.usedToday = new UsedIds(orders.saved.restore(pages));
    }
  }

  find(user: string, id: string): MemberOrder | undefined {
    return this.known(user)?.open.get(id);
  }

  isUsed(user: string, id: string): boolean {
    return this.users.get(user)?.usedToday.has(id) ?? false;
  }

  /** Claims the id for today. False if it was taken. */
  claim(user: string, id: string): boolean {
    const { usedToday, saved } = this.of(user);
    if (!usedToday.add(id)) return false;
    if (this.out.keepsFacts) saved.add(id, usedToday.highest);
    return true;
  }

  add(order: MemberOrder): void {
    this.of(order.user.id).open.add(order);
  }

  /** Records the order as it now stands. With no leaves it is no longer open. */
  update(order: MemberOrder): void {
    const ended = order.leaves === 0;
    if (ended) this.of(order.user.id).open.delete(order);
    if (this.out.keepsFacts) this.out.save('order', String(order.orderId), ended ? undefined : order.fact());
  }

  countOf(user: string): number {
    return this.users.get(user)?.open.size ?? 0;
  }

  ofUser(user: string): MemberOrder[] {
    return this.users.get(user)?.open.toArray().sort(oldestFirst) ?? [];
  }

  /** The user's open orders that a risk control may cancel. */
  withdrawableOf(user: string): MemberOrder[] {
    return this.ofUser(user).filter((order) => !order.handler.isCommitted?.(order));
  }

  all(): MemberOrder[] {
    return [...this.users.values()].flatMap(({ open }) => open.toArray()).sort(oldestFirst);
  }

  /** Frees yesterday's ids, except those of orders that are still open. */
  beginDay(): void {
    for (const [user, orders] of this.users) {
      orders.usedToday = new UsedIds();
      orders.saved.clear();
      for (const { terms } of this.ofUser(user)) this.claim(user, terms.id);
    }
  }

  private of(user: string): UserOrders {
    let orders = this.known(user);
    if (!orders) {
      orders = { user, open: new OrdersById(), usedToday: new UsedIds(), saved: new IdPages(this.out, user) };
      this.users.set(user, orders);
    }
    return orders;
  }

  private known(user: string): UserOrders | undefined {
    if (this.latest?.user !== user) this.latest = this.users.get(user);
    return this.latest;
  }
}

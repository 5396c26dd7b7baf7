/** What FIX knows of an order and the engine does not: its chain of ClOrdIDs, and the tags that are only echoed. */
import type { SeriesName } from '../../../../engine/index.ts';
import type { PortStore, StoredMap } from '../../../journal/port-store.ts';

export interface OrderMemo {
  readonly user: string;
  /** The latest that was accepted. The first is the engine's id for the order. */
  readonly clOrdId: string;
  readonly echo?: Readonly<Record<number, string>>;
  /** Each LegRefID, by its leg's series. */
  readonly references?: Readonly<Record<SeriesName, string>>;
  /** What had traded before today, for an order from an earlier day. */
  readonly carried?: { readonly filled: number; readonly premium: number };
  /** It ended on an earlier day, and is kept only because its trades can still be corrected. */
  readonly retired?: true;
}

/** Stored as the order id of a ClOrdID that was used up without ever naming an order. */
const NO_ORDER = 0;

export class OrderMemos {
  private readonly byOrder: StoredMap<OrderMemo>;
  /** Today's other ClOrdIDs. A memo holds its order's current ClOrdID, so that a new order costs one row. */
  private readonly spent: StoredMap<number>;
  private readonly present = new Map<string, number>();

  constructor(store: PortStore) {
    // The name is stored in workspaces, so it cannot change.
    this.byOrder = store.map('fix tickets');
    this.spent = store.map('fix spent ids');
    for (const [orderId, memo] of this.all())
      if (!memo.retired) this.present.set(keyOf(memo.user, memo.clOrdId), orderId);
  }

  all(): [number, OrderMemo][] {
    return this.byOrder.entries().map(([key, memo]) => [Number(key), memo]);
  }

  of(orderId: number): OrderMemo | undefined {
    return this.byOrder.size === 0 ? undefined : this.byOrder.get(String(orderId));
  }

  isUsed(user: string, clOrdId: string): boolean {
    return this.orderNamed(user, clOrdId) !== undefined;
  }

  /** The order that has the ClOrdID, or had it earlier today. */
  orderNamed(user: string, clOrdId: string): number | undefined {
    const key = keyOf(user, clOrdId);
    return this.present.get(key) ?? this.spent.get(key);
  }

  spend(user: string, clOrdId: string): void {
    if (!this.isUsed(user, clOrdId)) this.spent.set(keyOf(user, clOrdId), NO_ORDER);
  }

  set(orderId: number, memo: OrderMemo): void {
    const earlier = this.of(orderId);
    if (earlier) {
      const key = keyOf(earlier.user, earlier.clOrdId);
      this.present.delete(key);
      this.spent.set(key, orderId);
    }
    this.present.set(keyOf(memo.user, memo.clOrdId), orderId);
    this.byOrder.set(String(orderId), memo);
  }

  /** Frees yesterday's ClOrdIDs, and keeps only the memos that `carry` returns. */
  newDay(carry: (orderId: number, memo: OrderMemo) => OrderMemo | undefined): void {
    this.spent.clear();
    this.present.clear();
    for (const [orderId, memo] of this.all()) {
      const kept = carry(orderId, memo);
      this.byOrder.set(String(orderId), kept);
      if (kept && !kept.retired) this.present.set(keyOf(kept.user, kept.clOrdId), orderId);
    }
  }
}

/** A user's id has no space in it. */
const keyOf = (user: string, clOrdId: string): string => `${user} ${clOrdId}`;

/** What FIX knows of an order and the engine does not: its chain of ClOrdIDs, and the tags that are only echoed. */
import type { SeriesName } from '../../../../engine/index.ts';
import type { PortStore, StoredMap } from '../../../journal/port-store.ts';

export interface Ticket {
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

/** Stands for the order of a ClOrdID that came to nothing. */
const NO_ORDER = 0;

export class Tickets {
  private readonly byOrder: StoredMap<Ticket>;
  /** Today's other ClOrdIDs. A ticket holds its present one, so that a new order costs one row. */
  private readonly spent: StoredMap<number>;
  private readonly present = new Map<string, number>();

  constructor(store: PortStore) {
    this.byOrder = store.map('fix tickets');
    this.spent = store.map('fix spent ids');
    for (const [orderId, ticket] of this.all())
      if (!ticket.retired) this.present.set(keyOf(ticket.user, ticket.clOrdId), orderId);
  }

  all(): [number, Ticket][] {
    return this.byOrder.entries().map(([key, ticket]) => [Number(key), ticket]);
  }

  of(orderId: number): Ticket | undefined {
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

  set(orderId: number, ticket: Ticket): void {
    const earlier = this.of(orderId);
    if (earlier) {
      const key = keyOf(earlier.user, earlier.clOrdId);
      this.present.delete(key);
      this.spent.set(key, orderId);
    }
    this.present.set(keyOf(ticket.user, ticket.clOrdId), orderId);
    this.byOrder.set(String(orderId), ticket);
  }

  /** Frees yesterday's ClOrdIDs, and keeps only the tickets that `carry` returns. */
  newDay(carry: (orderId: number, ticket: Ticket) => Ticket | undefined): void {
    this.spent.clear();
    this.present.clear();
    for (const [orderId, ticket] of this.all()) {
      const kept = carry(orderId, ticket);
      this.byOrder.set(String(orderId), kept);
      if (kept && !kept.retired) this.present.set(keyOf(kept.user, kept.clOrdId), orderId);
    }
  }
}

/** A user's id has no space in it. */
const keyOf = (user: string, clOrdId: string): string => `${user} ${clOrdId}`;

/** What the port remembers of its orders, and the ids that each account has used today. */
import type { OrderTerms } from '../../../engine/index.ts';
import type { PortStore, StoredMap } from '../../journal/port-store.ts';

/** The client's own words for an order, which later messages repeat. */
export interface Echo {
  readonly FirmId: string;
  readonly InstrumentId: number;
  /** The latest of its chain. The engine knows the order by the first. */
  readonly ClOrdId: string;
  readonly ALOInst: string;
  readonly ISO: string;
  readonly Side: string;
  readonly TIF: string;
  readonly CustAcct: string;
  readonly Capacity: string;
  readonly AuctionType: string;
  readonly AuctionId: number;
  readonly PositionEffectMask: number;
  readonly PriceProtection: string;
  readonly StockLegShortSale: string;
  readonly StockLegMpid: string;
}

export interface PortOrder {
  readonly echo: Echo & { readonly OrderId: number; readonly ProductId: number };
  /** As it was accepted. */
  readonly terms: OrderTerms;
  /** Whether the engine holds its strategy as the mirror image of the directory's. */
  readonly flipped: boolean;
  readonly ended?: 'filled' | 'canceled';
}

/** Exchange ids begin at 1. */
const NO_ORDER = 0;

export class OrderStore {
  private readonly orders: StoredMap<PortOrder>;
  private readonly ids: StoredMap<number>;

  constructor(store: PortStore) {
    this.orders = store.map('otto orders');
    this.ids = store.map('otto ids');
  }

  get(orderId: number | undefined): PortOrder | undefined {
    return orderId === undefined ? undefined : this.orders.get(String(orderId));
  }

  /** Only the latest ClOrdId names an order. */
  named(user: string, id: string): PortOrder | undefined {
    const order = this.get(this.ids.get(`${user} ${id}`));
    return order?.echo.ClOrdId === id ? order : undefined;
  }

  /** False if the account has used the id already. */
  claim(user: string, id: string): boolean {
    if (this.ids.get(`${user} ${id}`) !== undefined) return false;
    this.ids.set(`${user} ${id}`, NO_ORDER);
    return true;
  }

  put(order: PortOrder): void {
    const { OrderId, ClOrdId } = order.echo;
    this.orders.set(String(OrderId), order);
    if (!order.ended) this.ids.set(`${order.terms.by} ${ClOrdId}`, OrderId);
  }

  end(order: PortOrder, ended: PortOrder['ended']): void {
    this.put({ ...order, ended });
  }

  newDay(): void {
    const open = this.orders.entries().filter(([, order]) => !order.ended);
    this.orders.clear();
    this.ids.clear();
    for (const [, order] of open) this.put(order);
  }
}

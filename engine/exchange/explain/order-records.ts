import type { ExchangeEvent, TradeEvent, TradeParty } from '../../model/events.ts';
import type { OrderStatus, OrderTerms } from '../../model/order-terms.ts';
import type { Price } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';

/** An order's whole history in one row, as a blotter shows it. */
export interface OrderRecord {
  readonly orderId: number;
  readonly order: OrderTerms;
  readonly status: OrderStatus;
  readonly receivedAt: Instant;
  readonly updatedAt: Instant;
  readonly filled: number;
  /** What traded and was then nullified. It is not in `filled`. */
  readonly nullified?: number;
  readonly leaves: number;
  /** The sum of price × quantity over its fills; see `averagePrice`. */
  readonly premium: number;
  /** For a Complex Order that has traded, the same sum for each leg, by its series or stock. */
  readonly legPremiums?: Readonly<Record<string, number>>;
  /** Whether it is a stop that waits for election. */
  readonly waiting: boolean;
  /** Where it rests and is displayed while it is on the book. */
  readonly restsAt?: Price;
  readonly shownAt?: Price;
  /** Why it was rejected, cancelled or expired. */
  readonly reason?: Reason;
}

export interface OrderRecords {
  get(orderId: number): OrderRecord | undefined;
  set(orderId: number, record: OrderRecord): unknown;
}

/** Folds an event into the records of the orders that it concerns. A `Map` will do for `records`. */
export function recordOrders(records: OrderRecords, event: ExchangeEvent): void {
  const update = (orderId: number, change: (record: OrderRecord) => Partial<OrderRecord>): void => {
    const record = records.get(orderId);
    if (record) records.set(orderId, Object.assign(copyAt(record, event.at), change(record)));
  };
  const offBook = { restsAt: undefined, shownAt: undefined };

  switch (event.type) {
    case 'accepted':
    case 'rejected': {
      const { orderId, order, at } = event;
      const accepted = event.type === 'accepted';
      records.set(orderId, {
        orderId,
        order,
        receivedAt: at,
        updatedAt: at,
        filled: 0,
        premium: 0,
        status: accepted ? 'open' : 'rejected',
        leaves: accepted ? order.qty : 0,
        waiting: accepted && order.stop !== undefined,
        reason: accepted ? undefined : event.reason,
      });
      return;
    }
    case 'posted':
      return update(event.orderId, () => ({ restsAt: event.price, shownAt: event.shownAt }));
    case 'queued':
      return update(event.orderId, () => offBook);
    case 'elected':
      return update(event.orderId, () => ({ waiting: false }));
    case 'replaced':
      return update(event.orderId, () => ({ order: event.order, leaves: event.leaves }));
    case 'cancelled':
    case 'expired':
      return update(event.orderId, () => ({
        status: event.type,
        leaves: 0,
        waiting: false,
        reason: event.reason,
        ...offBook,
      }));
    case 'complexFill':
      return update(event.orderId, (record) => ({
        ...fill(record, event, event),
        ...(event.leaves === 0 && offBook),
      }));
    case 'corrected':
      for (const { orderId, filled, premium } of event.orders) {
        update(orderId, (record) => ({
          filled: record.filled + filled,
          premium: record.premium + premium,
          nullified: (record.nullified ?? 0) - filled,
          // Nullified contracts do not go back on the book, so the order has ended short of its size.
          ...(filled < 0 && record.status === 'filled' && { status: 'cancelled', reason: event.reason }),
        }));
      }
      return;
    case 'exposureBegan':
      return update(event.orderId, () => offBook);
    case 'trade':
      for (const party of [event.buy, event.sell]) {
        if (party.orderId === undefined) continue;
        update(party.orderId, (record) =>
          party.leg
            ? legFill(record, event)
            : { ...fill(record, event, party), ...(party.leaves === 0 && offBook) },
        );
      }
      return;
    default:
  }
}

/**
 * Spelt out, so that every copy has the same keys in the same order. That is quicker than a spread, and gives the
 * same JSON whether or not the record has been stored and read again.
 */
function copyAt(record: OrderRecord, updatedAt: Instant): OrderRecord {
  return {
    orderId: record.orderId,
    order: record.order,
    receivedAt: record.receivedAt,
    updatedAt,
    filled: record.filled,
    premium: record.premium,
    status: record.status,
    leaves: record.leaves,
    waiting: record.waiting,
    reason: record.reason,
    restsAt: record.restsAt,
    shownAt: record.shownAt,
    nullified: record.nullified,
    legPremiums: record.legPremiums,
  } satisfies Record<keyof OrderRecord, unknown>;
}

function fill(
  record: OrderRecord,
  { qty, price }: Pick<TradeEvent, 'qty' | 'price'>,
  { leaves }: Pick<TradeParty, 'leaves'>,
): Partial<OrderRecord> {
  const status = leaves > 0 ? 'open' : record.nullified ? 'cancelled' : 'filled';
  return { status, leaves, filled: record.filled + qty, premium: record.premium + qty * price };
}

function legFill(
  { legPremiums = {} }: OrderRecord,
  { series, qty, price }: TradeEvent,
): Partial<OrderRecord> {
  return { legPremiums: { ...legPremiums, [series]: (legPremiums[series] ?? 0) + qty * price } };
}

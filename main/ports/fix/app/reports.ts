/** Turns events into executions, once for both ports, so that FIX and DROP give a fill the same ExecID and ClOrdID. */
import {
  addDays,
  instantOf,
  isBusinessDay,
  SIDES,
  type AllocatedEvent,
  type CorrectedEvent,
  type ExchangeEvent,
  type Instant,
  type OrderRecord,
  type OrderTerms,
  type Side,
  type TradeEvent,
} from '../../../../engine/index.ts';
import type { StoredMap } from '../../../journal/port-store.ts';
import type { PortContext } from '../../wire/gateway.ts';
import { REJECT_REASON } from './codes.ts';
import { EXEC_TYPE, sizeIn, statusOf, type ExecType, type Execution, type Fill } from './execution-report.ts';
import { sentence } from './fields.ts';
import { OrderMemos } from './order-memos.ts';
import { fillId, TurnBlotter, type Progress, type Revision } from './turn-blotter.ts';

export interface Audience {
  /** Whether this port wants the user's executions, wherever the orders were entered. */
  follows?(user: string): boolean;
  hear(execution: Execution): void;
}

type Remarks = Pick<Execution, 'origClOrdId' | 'text' | 'rejectReason'>;

/** One report's change to a fill. */
interface Booking extends Fill {
  readonly execId: string;
}

const shared = new WeakMap<PortContext, Reports>();

export class Reports {
  readonly memos: OrderMemos;
  readonly blotter: TurnBlotter;
  /** The order-entry port, which hears of the orders that have memos. */
  owner: Audience | undefined;
  drop: Audience | undefined;
  private readonly context: PortContext;
  private readonly counters: StoredMap<number>;
  private readonly firms = new Map<string, string>();

  static of(context: PortContext): Reports {
    const reports = shared.get(context) ?? new Reports(context);
    shared.set(context, reports);
    return reports;
  }

  private constructor(context: PortContext) {
    this.context = context;
    this.memos = new OrderMemos(context.journal.ports);
    this.blotter = new TurnBlotter(context.journal);
    this.counters = context.journal.ports.map('fix counters');
  }

  firmOf(user: string): string {
    if (!this.firms.has(user))
      for (const { id, firm } of this.context.exchange.inspect.users()) this.firms.set(id, firm);
    return this.firms.get(user) ?? '';
  }

  /** For a report that is not a fill. A fill's comes from its trade. */
  nextExecId(): string {
    const number = (this.counters.get('exec') ?? 0) + 1;
    this.counters.set('exec', number);
    return `E${number}`;
  }

  /** `origClOrdId` is given when the event answers a cancel or a replace. */
  report(event: ExchangeEvent, origClOrdId?: string): void {
    switch (event.type) {
      case 'accepted':
      case 'rejected':
      case 'replaced':
      case 'cancelled':
      case 'expired':
      case 'elected':
      case 'complexFill':
        if (!this.concerns(event.order.by, event.orderId)) return;
        if (event.type !== 'accepted' && event.type !== 'rejected') this.blotter.order(event.orderId);
        this.blotter.record(event);
        return this.announceEvent(event, event.orderId, origClOrdId);
      case 'trade':
        return this.traded(event);
      case 'allocated':
        return this.revise(event, event.side);
      case 'corrected':
        for (const side of SIDES) this.revise(event, side);
        return this.blotter.record(event);
      case 'user':
        return this.firms.clear();
      default:
    }
  }

  /** Reports the user's open orders that were carried over from an earlier day. */
  restate(user: string): void {
    for (const [orderId, memo] of this.memos.all()) {
      if (memo.user === user && memo.carried && this.blotter.order(orderId)?.status === 'open')
        this.announce(orderId, EXEC_TYPE.restated, this.context.now, {});
    }
  }

  newDay(): void {
    const { date, exchange } = this.context;
    // A trade can be corrected until the morning of the next trading day.
    let lastSession = addDays(date, -1);
    while (!isBusinessDay(lastSession)) lastSession = addDays(lastSession, -1);
    const since = instantOf(lastSession, '00:00');
    const needed = (orderId: number): OrderRecord | undefined => {
      const record = this.blotter.order(orderId);
      return record && (record.status === 'open' || (record.filled > 0 && record.updatedAt >= since))
        ? record
        : undefined;
    };
    this.memos.newDay((orderId, memo) => {
      const record = needed(orderId);
      if (record?.status !== 'open') return record && { ...memo, retired: true };
      return { ...memo, carried: { filled: record.filled, premium: record.premium } };
    });
    this.blotter.forget(
      (orderId) => needed(orderId) !== undefined,
      (tradeId) => exchange.inspect.clearing.openUntil(tradeId) !== undefined,
    );
  }

  private concerns(user: string, orderId: number | undefined): boolean {
    return (
      (orderId !== undefined && this.memos.of(orderId) !== undefined) || this.drop?.follows?.(user) === true
    );
  }

  private publish(execution: Execution): void {
    if (execution.memo) this.owner?.hear(execution);
    if (this.drop?.follows?.(execution.record.order.by)) this.drop.hear(execution);
  }

  private announceEvent(event: ExchangeEvent, orderId: number, answered: string | undefined): void {
    const { type, at } = event;
    if (type === 'accepted') return this.announce(orderId, EXEC_TYPE.new, at, {});
    if (type === 'rejected') {
      const rejectReason = REJECT_REASON.get(event.reason.code) ?? 0;
      return this.announce(orderId, EXEC_TYPE.rejected, at, { text: sentence(event.reason), rejectReason });
    }
    if (type !== 'replaced' && type !== 'cancelled' && type !== 'expired') return;
    const origClOrdId = answered ?? this.memos.of(orderId)?.clOrdId ?? event.order.id;
    if (type === 'replaced') return this.announce(orderId, EXEC_TYPE.replaced, at, { origClOrdId });
    this.announce(orderId, EXEC_TYPE.cancelled, at, { origClOrdId, text: sentence(event.reason) });
  }

  /** One report for each leg. */
  private announce(orderId: number, type: ExecType, at: Instant, remarks: Remarks): void {
    const record = this.blotter.order(orderId);
    if (!record) return;
    const { order } = record;
    const memo = this.memos.of(orderId);
    for (const { series, ratio } of order.legs ?? [{ series: order.series, ratio: 1 }]) {
      const progress = this.blotter.progress(record, series);
      const leaves = record.leaves * ratio;
      // In FIX 4.2 a part fill outranks Replaced as the order's status.
      const isLive = type === EXEC_TYPE.restated || (type === EXEC_TYPE.replaced && progress.filled > 0);
      const status = isLive ? statusOf(order.qty * ratio, progress.filled, leaves) : type;
      this.publish({
        execId: this.nextExecId(),
        type,
        status,
        at,
        record,
        memo,
        series,
        progress,
        leaves,
        ...remarks,
      });
    }
  }

  private traded(trade: TradeEvent): void {
    const { tradeId, qty, price } = trade;
    let isReported = false;
    for (const side of SIDES) {
      if (!this.isParty(trade, side)) continue;
      isReported = true;
      const clearing = trade[`${side}Clearing`];
      this.book(trade, side, trade.at, [
        { execId: fillId(tradeId, side), trade, side, qty, price, clearing },
      ]);
    }
    if (isReported) this.blotter.record(trade);
  }

  private isParty(trade: TradeEvent, side: Side): boolean {
    const isAway = trade.away !== undefined && side !== trade.incoming;
    return !isAway && this.concerns(trade[side].user, trade[side].orderId);
  }

  /** The dialect cannot amend a fill. It takes the fill back, and reports whatever stands in its place. */
  private revise(event: AllocatedEvent | CorrectedEvent, side: Side): void {
    const { revisions } = this.blotter;
    const key = fillId(event.tradeId, side);
    const before = revisions.get(key) ?? { number: 0 };
    const change = event.type === 'allocated' ? { parts: event.parts } : { price: event.price };
    const after = { ...before, ...change, number: before.number + 1 };
    revisions.set(key, after);
    const trade = this.blotter.trade(event.tradeId);
    if (!trade || !this.isParty(trade, side)) return;
    const busts = bookingsOf(trade, side, before).map((each) => ({
      ...each,
      execId: `${each.execId}X`,
      busts: each.execId,
    }));
    const stands = event.type === 'allocated' || event.price !== undefined;
    const text = event.type === 'allocated' ? 'The fill was allocated.' : sentence(event.reason);
    this.book(trade, side, event.at, stands ? [...busts, ...bookingsOf(trade, side, after)] : busts, text);
  }

  /** Reports each booking in turn, from the order as it stood before the event. */
  private book(
    trade: TradeEvent,
    side: Side,
    at: Instant,
    bookings: readonly Booking[],
    text?: string,
  ): void {
    const { series } = trade;
    const { orderId } = trade[side];
    const known = orderId === undefined ? undefined : this.blotter.order(orderId);
    const record = known ?? { order: quoteTerms(trade, side) };
    const memo = known && this.memos.of(known.orderId);
    const size = sizeIn(record.order, series);
    const isBust = bookings.every(({ busts }) => busts !== undefined);
    const hasEnded = known !== undefined && known.status !== 'open' && known.status !== 'filled';
    const rebooks = bookings[0]?.busts !== undefined;
    let progress: Progress = known
      ? this.blotter.progress(known, series)
      : { filled: rebooks ? trade.qty : 0 };
    for (const fill of bookings) {
      progress = advanced(progress, fill, isBust);
      const { filled, nullified = 0 } = progress;
      const leaves = hasEnded ? 0 : size - filled - nullified;
      const type = filled >= size ? EXEC_TYPE.filled : EXEC_TYPE.partial;
      const status = statusOf(size, filled, leaves);
      this.publish({
        execId: fill.execId,
        type,
        status,
        at,
        record,
        memo,
        series,
        progress,
        leaves,
        fill,
        text,
      });
    }
    if (known?.order.legs) this.blotter.setLeg(known, series, progress);
  }
}

function bookingsOf(
  trade: TradeEvent,
  side: Side,
  { number, parts, price = trade.price }: Revision,
): Booking[] {
  const id = fillId(trade.tradeId, side);
  return (parts ?? [undefined]).map((part, index) => ({
    execId: number === 0 ? id : `${id}.${number}.${index + 1}`,
    trade,
    side,
    price,
    qty: part?.qty ?? trade.qty,
    clearing: part ?? trade[`${side}Clearing`],
  }));
}

/** Nullified contracts do not go back on the book. */
function advanced(
  { filled, premium, nullified = 0 }: Progress,
  { qty, price, busts }: Fill,
  nullifies: boolean,
): Progress {
  const change = busts === undefined ? qty : -qty;
  return {
    filled: filled + change,
    premium: premium === undefined ? undefined : premium + change * price,
    nullified: nullified + (nullifies ? qty : 0),
  };
}

/** A side of a quote, as it stood before the trade. */
function quoteTerms(trade: TradeEvent, side: Side): OrderTerms {
  const { user, capacity, leaves } = trade[side];
  const { series, price, qty } = trade;
  return { id: '', by: user, series, side, qty: qty + leaves, price, tif: 'day', capacity, port: 'sqf' };
}

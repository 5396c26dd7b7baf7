/** Runs each FLEX Order's response period (Options 8 §34(h)), and keeps the latest outcomes. */
import type { MemberHandler } from '../../book/member-order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { WorkQueue } from '../../market/matching/work-queue.ts';
import type { SeriesStates } from '../../market/opening/series-states.ts';
import type { OpenOrders } from '../../market/orders/open-orders.ts';
import type { OrderEntry } from '../../market/orders/order-entry.ts';
import type { FactReader } from '../../model/facts.ts';
import { flexReason, type FlexParty, type FlexRequest } from '../../model/flex.ts';
import { formatCount } from '../../model/price.ts';
import { Refusal, type Reason } from '../../model/reason.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import { shareOut } from './allocation.ts';
import { cabinetOutcome, cabinetShares } from './cabinet.ts';
import type { FlexChecks } from './checks.ts';
import { FlexOrder, ResponsePeriod } from './flex-order.ts';
import type { OpenSeries } from './open-series.ts';
import { printShare, type FlexPrintingParts } from './printing.ts';

export interface PeriodParts extends FlexPrintingParts {
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly listings: Listings;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly orders: OrderEntry;
  readonly states: SeriesStates;
}

const OUTCOMES_KEPT = 50;
const HALTED = flexReason('halt', '(c)', 'Trading was halted during the response period.');
const NO_REPLACE = flexReason(
  'flex-replace',
  '(h)',
  'The crowd has heard its terms. Cancel it and send another.',
);

function periodOutcome({ leaves }: FlexOrder): Reason {
  const lack = `No response at its limit or better was left for ${formatCount(leaves)} of it.`;
  return flexReason('period-ended', '(h)', leaves > 0 ? lack : 'The crowd filled it.');
}

function neverOnABook(): never {
  throw new Error('a FLEX Order is never on a book');
}

export class ResponsePeriods {
  private readonly parts: PeriodParts;
  private readonly checks: FlexChecks;
  private readonly series: OpenSeries;
  /** Oldest first. */
  private periods: ResponsePeriod[] = [];

  private readonly handler: MemberHandler<FlexOrder> = {
    cancel: (order, why, as) => this.cancel(order, why, as),
    replacementRejection: () => {
      throw new Refusal(NO_REPLACE);
    },
    replaced: neverOnABook,
    executed: neverOnABook,
    posted: neverOnABook,
    arrive: neverOnABook,
    reenter: neverOnABook,
  };

  constructor(parts: PeriodParts, checks: FlexChecks, series: OpenSeries, facts: FactReader) {
    this.parts = parts;
    this.checks = checks;
    this.series = series;
    for (const request of facts('flexRequest').toSorted((a, b) => a.order.orderId - b.order.orderId))
      this.add(request);
  }

  /** A halt in a listed series may have halted FLEX trading too, which ends the periods that it covers. */
  bookChanged({ state }: SeriesBook): void {
    if (state !== 'halted') return;
    for (const period of this.live().filter((each) => this.isHalted(each)))
      this.parts.work.addUpkeep(() => this.cancel(period.order, HALTED));
  }

  all(): readonly ResponsePeriod[] {
    return this.periods;
  }

  live(): ResponsePeriod[] {
    return this.periods.filter(({ isLive }) => isLive);
  }

  begin(request: FlexRequest): void {
    const { out, orders } = this.parts;
    const period = this.add(request);
    const { orderId, terms } = period.order;
    const { endsAt, cabinetBroker } = period;
    out.emit({ type: 'flexAnnounced', at: out.now, orderId, order: terms, endsAt, cabinetBroker });
    const forgotten = this.periods.filter(({ isLive }) => !isLive).slice(0, -OUTCOMES_KEPT);
    for (const { order } of forgotten) out.save('flexRequest', String(order.orderId), undefined);
    this.periods = this.periods.filter((each) => !forgotten.includes(each));
    this.save(period);
    for (const order of [period.order, ...period.responses]) orders.announceEntry(order);
    if (cabinetBroker !== undefined) this.conclude(period);
  }

  respond(period: ResponsePeriod, party: FlexParty): void {
    const { open, members, orders } = this.parts;
    const response = new FlexOrder(this.handler, members.user(party.terms.by), party, period);
    period.responses.push(response);
    open.add(response);
    this.save(period);
    orders.announceEntry(response);
  }

  private add(request: FlexRequest): ResponsePeriod {
    const { listings, members, open, timers } = this.parts;
    const period = new ResponsePeriod(this.handler, request, listings.class(request.class), (id) =>
      members.user(id),
    );
    this.periods.push(period);
    if (!period.isLive) return period;
    for (const order of [period.order, ...period.standing]) open.add(order);
    if (period.cabinetBroker === undefined) timers.schedule(period.endsAt, () => this.conclude(period));
    return period;
  }

  private isHalted({ listed }: ResponsePeriod): boolean {
    return this.parts.states.stateOfClass(listed) === 'halted';
  }

  private conclude(period: ResponsePeriod): void {
    const { out } = this.parts;
    const { order, listed, legs } = period;
    if (!period.isLive) return;
    const rejectionOf = ({ terms, user }: FlexOrder, units: number): Reason | undefined =>
      this.checks.standingRejection(terms, user, listed, legs, units);
    const rejection = this.isHalted(period) ? HALTED : rejectionOf(order, order.leaves);
    if (rejection) return this.cancel(order, rejection);

    // One user's responses are added together, earliest first, when they are checked.
    const offered = new Map<string, number>();
    for (const response of period.standing) {
      const units = Math.min(order.leaves, (offered.get(response.user.id) ?? 0) + response.leaves);
      const unfit = rejectionOf(response, units);
      if (unfit) this.end(response, unfit);
      else offered.set(response.user.id, units);
    }
    const isCabinet = period.cabinetBroker !== undefined;
    const shares = isCabinet
      ? cabinetShares(order, period.standing)
      : shareOut(order, period.standing, this.parts.settings.current.crossingGuarantee);
    for (const share of shares) {
      const { response, qty, reason } = share;
      if (qty > 0) {
        const { orderId, terms } = response;
        out.emit({ type: 'flexAllocated', at: out.now, orderId, order: terms, qty, reason });
        printShare(this.parts, this.series, share);
      }
      this.end(response, reason);
    }
    this.end(order, isCabinet ? cabinetOutcome(order) : periodOutcome(order));
    this.save(period);
  }

  private cancel(order: FlexOrder, why: Reason, as: 'cancelled' | 'expired' = 'cancelled'): void {
    const { period } = order;
    if (order.outcome) return;
    this.end(order, why, as);
    if (order === period.order) {
      const gone = flexReason('order-ended', '(h)', `The FLEX Order that it answered was ${as}.`);
      for (const response of period.standing) this.end(response, gone);
    }
    this.save(period);
  }

  private end(order: FlexOrder, why: Reason, type: 'cancelled' | 'expired' = 'cancelled'): void {
    const { out, open } = this.parts;
    const { orderId, terms, leaves: qty } = order;
    order.outcome = why;
    order.leaves = 0;
    open.update(order);
    if (qty > 0) out.emit({ type, at: out.now, orderId, order: terms, qty, reason: why });
  }

  private save(period: ResponsePeriod): void {
    this.parts.out.save('flexRequest', String(period.order.orderId), period.record());
  }
}

import { MemberOrder, OrderLeg, type MemberHandler } from '../../book/member-order.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { TradeParty } from '../../model/events.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import type { FlexLeg, FlexParty, FlexRequest } from '../../model/flex.ts';
import type { User } from '../../model/participants.ts';
import { opposite } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';

/** A FLEX Order or a response to one. It is an open order, so a cancel, the Kill Switch and the close reach it. */
export class FlexOrder extends MemberOrder {
  declare terms: FlexParty['terms'];
  readonly period: ResponsePeriod;
  filled: number;
  outcome: Reason | undefined;

  constructor(handler: MemberHandler<FlexOrder>, user: User, party: FlexParty, period: ResponsePeriod) {
    super(handler, party.orderId, user, party.terms, party.terms.side);
    this.period = period;
    this.limit = party.terms.price;
    this.filled = party.filled;
    this.outcome = party.outcome;
    if (party.outcome) this.leaves = 0;
  }

  get listedClass(): ListedClass {
    return this.period.listed;
  }

  get books(): readonly SeriesBook[] {
    return [];
  }

  fact(): OpenOrderFact {
    throw new Error('a FLEX Order is saved with its response period');
  }

  record(): FlexParty {
    const { orderId, terms, filled, outcome } = this;
    return { orderId, terms, filled, outcome };
  }
}

/** One side of the trade in one leg. */
export class FlexLegInterest extends OrderLeg {
  readonly order: FlexOrder;

  constructor(order: FlexOrder, leg: FlexLeg, units: number) {
    super(
      order.handler,
      order.user,
      leg.side === 'buy' ? order.side : opposite(order.side),
      order.capacity,
      false,
    );
    this.order = order;
    this.leaves = units * leg.ratio;
  }

  party(): TradeParty {
    const party = this.order.party();
    return this.order.terms.legs ? { ...party, leaves: this.leaves, leg: true } : party;
  }

  override get isFlex(): boolean {
    return true;
  }
}

/** A FLEX Order before the crowd, with the responses so far. */
export class ResponsePeriod {
  readonly listed: ListedClass;
  readonly legs: readonly FlexLeg[];
  readonly endsAt: Instant;
  readonly order: FlexOrder;
  readonly responses: FlexOrder[];
  readonly cabinetBroker: string | undefined;

  constructor(
    handler: MemberHandler<FlexOrder>,
    request: FlexRequest,
    listed: ListedClass,
    userOf: (id: string) => User,
  ) {
    const orderOf = (party: FlexParty): FlexOrder =>
      new FlexOrder(handler, userOf(party.terms.by), party, this);
    this.listed = listed;
    this.legs = request.legs;
    this.endsAt = request.endsAt;
    this.cabinetBroker = request.cabinetBroker;
    this.order = orderOf(request.order);
    this.responses = request.responses.map(orderOf);
  }

  get isLive(): boolean {
    return this.order.outcome === undefined;
  }

  get standing(): FlexOrder[] {
    return this.responses.filter(({ outcome }) => !outcome);
  }

  record(): FlexRequest {
    const { listed, legs, endsAt, order, responses, cabinetBroker } = this;
    return {
      class: listed.definition.symbol,
      legs,
      endsAt,
      order: order.record(),
      responses: responses.map((each) => each.record()),
      cabinetBroker,
    };
  }
}

/** A member's complex commands: enter and respond. Replaces and cancels are the same as for any order. */
import { termsOf } from '../../book/order.ts';
import type { ComplexOrderCommand, RespondCommand } from '../../model/complex.ts';
import type { Counters } from '../../model/counters.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import { strategyName } from '../../model/legs.ts';
import type { OrderInstructions, OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { User } from '../../model/participants.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Members } from '../../venue/members.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import { refuseReusedId, type OrderEntry } from '../orders/order-entry.ts';
import type { ComplexChecks } from './complex-checks.ts';
import type { ComplexOrderHandler } from './complex-order-handler.ts';
import { ComplexOrder } from './complex-order.ts';
import { LOST_IN_RESTART } from './complex-reasons.ts';
import type { Exposures } from './exposures.ts';
import type { Spelling, Strategies } from './strategies.ts';

const WRONG_SIDE = reason(
  'wrong-side',
  'Options 3 §14, Supp. .01(b)',
  'A response must be on the other side from the exposed order.',
);

export interface ComplexEntryParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly orders: OrderEntry;
  readonly complexChecks: ComplexChecks;
  readonly strategies: Strategies;
  readonly exposures: Exposures;
  readonly handler: ComplexOrderHandler;
}

interface Reading extends Spelling {
  readonly user: User;
  readonly terms: OrderTerms;
  readonly rejection: Reason | undefined;
}

export class ComplexEntry {
  private readonly parts: ComplexEntryParts;

  constructor(parts: ComplexEntryParts) {
    this.parts = parts;
  }

  restore(fact: OpenOrderFact): void {
    const { members, strategies, handler } = this.parts;
    const user = members.user(fact.terms.by);
    const { strategy, flipped } = strategies.of(fact.terms.legs ?? []);
    handler.restore(
      new ComplexOrder(handler, fact.orderId, user, termsOf(fact.terms, user), strategy, flipped),
      fact,
    );
  }

  /** Why `enter` would reject the order or response. */
  check(command: ComplexOrderCommand | RespondCommand): Reason | undefined {
    return this.read(command).rejection;
  }

  enter(command: ComplexOrderCommand | RespondCommand): void {
    const { out, counters, open, orders, handler } = this.parts;
    const { user, terms, strategy, flipped, rejection } = this.read(command);
    open.claim(user.id, terms.id);
    const orderId = counters.nextOrderId();
    if (rejection)
      return out.emit({ type: 'rejected', at: out.now, orderId, order: terms, reason: rejection });

    const order = new ComplexOrder(handler, orderId, user, terms, strategy, flipped);
    handler.admit(order);
    out.emit({ type: 'accepted', at: out.now, orderId, order: terms });
    orders.announceEntry(order);
    // Announcing the order may have ended an auction and filled the order in it.
    if (order.leaves > 0) handler.arrive(order);
  }

  /** An exposure does not survive a restart: the order and its responses are cancelled. */
  cancelExposures(): void {
    for (const order of this.parts.exposures.orders()) this.parts.handler.cancel(order, LOST_IN_RESTART);
  }

  private read(command: ComplexOrderCommand | RespondCommand): Reading {
    const { members, open, checks, complexChecks, strategies, exposures } = this.parts;
    const user = members.user(command.by);
    const exposed = command.type === 'respond' ? exposures.named(command.to) : undefined;
    const legs = command.type === 'respond' ? (exposed?.terms.legs ?? []) : command.legs;
    const spelling = strategies.of(legs);
    const instructions: OrderInstructions = {
      ...command,
      series: strategyName(legs),
      legs,
      respondsTo: exposed?.orderId,
    };
    const terms = checks.termsOf(instructions, user);
    if (open.isUsed(user.id, terms.id)) refuseReusedId(terms);
    const rejection =
      exposed?.terms.side === terms.side
        ? WRONG_SIDE
        : complexChecks.newOrderRejection(terms, user, spelling);
    return { ...spelling, user, terms, rejection };
  }
}

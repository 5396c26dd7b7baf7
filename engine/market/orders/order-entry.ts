/** A member's order commands: enter, replace, cancel and mass cancel. */
import type { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import { cite } from '../../model/citations.ts';
import type { CancelCommand, MassCancelCommand, OrderCommand, ReplaceCommand } from '../../model/commands.ts';
import type { Counters } from '../../model/counters.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatCount, SIDES } from '../../model/price.ts';
import { reason, Refusal, refuse, type Reason } from '../../model/reason.ts';
import type { Venue } from '../../model/venues.ts';
import { requireOneOf } from '../../model/well-formed.ts';
import type { Connections } from '../../risk/connections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import { CANCELLED_BY_USER, MASS_CANCELLED } from './endings.ts';
import type { EntryChecks } from './entry-checks.ts';
import type { OpenOrders } from './open-orders.ts';
import { requireOrderForm } from './order-form.ts';
import type { OrderHandler } from './order-handler.ts';
import { amendedTerms, keepsPriority } from './replacement.ts';

const REPLACE_RULE = 'Options 3 §7(f)';

export interface OrderEntryParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly members: Members;
  readonly listings: Listings;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly handler: OrderHandler;
  readonly connections: Connections;
}

export class OrderEntry {
  /** Called for each accepted order before it trades, and for each replacement with the terms that it replaced. */
  onEntry: ((order: MemberOrder, replaced?: OrderTerms) => void) | undefined = undefined;

  private readonly parts: OrderEntryParts;

  constructor(parts: OrderEntryParts) {
    this.parts = parts;
  }

  announceEntry(order: MemberOrder, replaced?: OrderTerms): void {
    this.onEntry?.(order, replaced);
  }

  /** Why `enter` would reject the order. It refuses what `enter` would refuse. */
  checkOrder(command: OrderCommand): Reason | undefined {
    const { members, listings, open, checks } = this.parts;
    const user = members.user(command.by);
    const book = listings.book(command.series);
    const terms = checks.termsOf(command, user);
    if (open.isUsed(user.id, command.id)) refuseReusedId(command);
    return checks.newOrderRejection(terms, user, book);
  }

  enter(command: OrderCommand): void {
    const { out, counters, members, listings, open, checks, handler } = this.parts;
    const user = members.user(command.by);
    const book = listings.book(command.series);
    const terms = checks.termsOf(command, user);
    if (!open.claim(user.id, command.id)) refuseReusedId(command);

    const orderId = counters.nextOrderId();
    const rejection = checks.newOrderRejection(terms, user, book);
    if (rejection)
      return out.emit({ type: 'rejected', at: out.now, orderId, order: terms, reason: rejection });

    const order = new Order(handler, orderId, user, book, terms);
    open.add(order);
    out.emit({ type: 'accepted', at: out.now, orderId, order: terms });
    this.announceEntry(order);
    // Announcing the order may have ended an auction and filled the order in it.
    if (order.leaves === 0) return;
    if (terms.stop === undefined) handler.arrive(order);
    else handler.awaitElection(order);
  }

  /** Why `replace` would reject the replacement. */
  checkReplace(command: ReplaceCommand): Reason | undefined {
    const order = this.orderOf(command);
    if (!order) return tooLateToReplace(this.parts.listings.venue, command);
    const terms = this.replacementTerms(order, command);
    return this.heldUpRejection(order, terms, command) ?? order.handler.replacementRejection(order, terms);
  }

  replace(command: ReplaceCommand): void {
    const order = this.orderOf(command);
    if (!order)
      return this.rejectReplace(command, undefined, tooLateToReplace(this.parts.listings.venue, command));
    const terms = this.replacementTerms(order, command);

    const heldUp = this.heldUpRejection(order, terms, command);
    if (heldUp) return this.rejectReplace(command, order, heldUp);
    const unreasonable = order.handler.replacementRejection(order, terms);
    if (unreasonable) {
      this.rejectReplace(command, order, unreasonable);
      const text = `Its replacement failed a check, which cancels the original too. ${unreasonable.text}`;
      return order.handler.cancel(
        order,
        reason('failed-replace', cite(order.listedClass.venue, REPLACE_RULE), text),
      );
    }
    const filled = order.terms.qty - order.leaves;
    if (terms.qty > filled) return this.amend(order, terms, terms.qty - filled);
    const text = `It was replaced with a total of ${formatCount(terms.qty)}, and ${formatCount(filled)} had already traded.`;
    order.handler.cancel(
      order,
      reason('replaced-to-filled', cite(order.listedClass.venue, REPLACE_RULE), text),
    );
  }

  cancel(command: CancelCommand): void {
    const { out, members, connections } = this.parts;
    if (command.connection !== undefined) connections.requireUp(command.connection, members.user(command.by));
    const order = this.orderOf(command);
    const barred = order?.handler.changeRejection?.(order, undefined);
    if (barred) throw new Refusal({ ...barred, field: 'id' });
    if (order) return order.handler.cancel(order, CANCELLED_BY_USER);
    // A cancel often loses the race with a fill, so this refusal is emitted without the cost of throwing.
    const problem = { code: 'too-late', text: `Order ${command.id} is no longer open.`, field: 'id' };
    out.emit({ type: 'refused', at: out.now, command: 'cancel', user: command.by, problem });
  }

  massCancel(command: MassCancelCommand): void {
    const { members, listings, open, connections } = this.parts;
    const user = members.user(command.by);
    connections.requireUp(command.connection, user);
    const listed = command.class === undefined ? undefined : listings.class(command.class);
    const book = command.series === undefined ? undefined : listings.book(command.series);
    if (command.side !== undefined) requireOneOf(SIDES, command.side, 'side');
    for (const order of open.ofUser(user.id)) {
      const matches =
        order.listedClass === (listed ?? order.listedClass) &&
        (book === undefined || order.books.includes(book)) &&
        order.terms.side === (command.side ?? order.terms.side);
      if (matches && !order.handler.changeRejection?.(order, undefined))
        order.handler.cancel(order, MASS_CANCELLED);
    }
  }

  /** The open order, or undefined if it has ended. An id that the user never sent is refused. */
  private orderOf({ by, id }: CancelCommand | ReplaceCommand): MemberOrder | undefined {
    const { members, open } = this.parts;
    const order = open.find(by, id);
    if (order || open.isUsed(by, id)) return order;
    return refuse(
      'unknown-order',
      `${members.user(by).id} has no order ${id} that is open or was sent today.`,
      'id',
    );
  }

  private replacementTerms(order: MemberOrder, command: ReplaceCommand): OrderTerms {
    const terms = amendedTerms(order, command);
    requireOrderForm(terms);
    this.parts.connections.carrying(command.connection, order.user);
    return terms;
  }

  /** Rejections that are not about the new terms, such as a lock-out. They leave the original order as it is. */
  private heldUpRejection(
    order: MemberOrder,
    terms: OrderTerms,
    command: ReplaceCommand,
  ): Reason | undefined {
    return (
      this.parts.checks.accessRejection(terms, order.user, order.listedClass, command.connection) ??
      order.handler.changeRejection?.(order, terms)
    );
  }

  private amend(order: MemberOrder, terms: OrderTerms, leaves: number): void {
    const { out } = this.parts;
    const replaced = order.terms;
    const keptPriority = keepsPriority(replaced, terms);
    order.terms = terms;
    if (!keptPriority) order.shownSince = undefined;
    out.emit({ type: 'replaced', at: out.now, orderId: order.orderId, order: terms, leaves, keptPriority });
    this.announceEntry(order, replaced);
    order.handler.replaced(order, leaves, keptPriority);
  }

  private rejectReplace({ by, id }: ReplaceCommand, order: MemberOrder | undefined, why: Reason): void {
    const { out } = this.parts;
    out.emit({ type: 'replaceRejected', at: out.now, user: by, id, orderId: order?.orderId, reason: why });
  }
}

function tooLateToReplace(venue: Venue, { id }: ReplaceCommand): Reason {
  return reason(
    'too-late',
    cite(venue, REPLACE_RULE),
    `Order ${id} is no longer open, so there is nothing to replace.`,
  );
}

export function refuseReusedId({ by, id }: Pick<OrderTerms, 'by' | 'id'>): never {
  return refuse('duplicate-id', `${by} has already used the order id ${id}.`, 'id');
}

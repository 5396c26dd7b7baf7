/** A member's order commands: enter, replace, cancel and mass cancel. */
import type { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { CancelCommand, MassCancelCommand, OrderCommand, ReplaceCommand } from '../../model/commands.ts';
import type { Counters } from '../../model/counters.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatCount, SIDES } from '../../model/price.ts';
import { reason, Refusal, refuse, type Reason } from '../../model/reason.ts';
import { requireOneOf } from '../../model/well-formed.ts';
import type { Connections } from '../../risk/connections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import { CANCELLED_BY_USER, MASS_CANCELLED } from './endings.ts';
import type { EntryChecks } from './entry-checks.ts';
import type { OpenOrders } from './open-orders.ts';
import type { OrderDesk } from './order-desk.ts';
import { requireOrderForm } from './order-form.ts';
import { amendedTerms, keepsPriority } from './replacement.ts';

const REPLACE_RULE = 'Options 3 §7(f)';

export interface OrderEntryParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly members: Members;
  readonly listings: Listings;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly desk: OrderDesk;
  readonly connections: Connections;
}

/** Hears of each accepted order before it trades, and of each replacement with the terms that it replaced. */
export type EntryWatcher = (order: MemberOrder, replaced?: OrderTerms) => void;

export class OrderEntry {
  private readonly parts: OrderEntryParts;
  private readonly watchers: EntryWatcher[] = [];

  constructor(parts: OrderEntryParts) {
    this.parts = parts;
  }

  watchEntries(watcher: EntryWatcher): void {
    this.watchers.push(watcher);
  }

  announceEntry(order: MemberOrder, replaced?: OrderTerms): void {
    for (const watcher of this.watchers) watcher(order, replaced);
  }

  /** Why `enter` would reject the order. It refuses what `enter` would refuse. */
  checkOrder(command: OrderCommand): Reason | undefined {
    const { members, listings, open, checks } = this.parts;
    const user = members.user(command.by);
    const book = listings.book(command.series);
    const terms = checks.termsOf(command, user);
    if (open.isUsed(user.id, command.id)) refuseReusedId(command);
    return checks.newOrderFault(terms, user, book);
  }

  enter(command: OrderCommand): void {
    const { out, counters, members, listings, open, checks, desk } = this.parts;
    const user = members.user(command.by);
    const book = listings.book(command.series);
    const terms = checks.termsOf(command, user);
    if (!open.claim(user.id, command.id)) refuseReusedId(command);

    const orderId = counters.nextOrderId();
    const fault = checks.newOrderFault(terms, user, book);
    if (fault) return out.emit({ type: 'rejected', at: out.now, orderId, order: terms, reason: fault });

    const order = new Order(desk, orderId, user, book, terms);
    open.add(order);
    out.emit({ type: 'accepted', at: out.now, orderId, order: terms });
    this.announceEntry(order);
    // It may have ended an auction, and traded in it.
    if (order.leaves === 0) return;
    if (terms.stop === undefined) desk.arrive(order);
    else desk.awaitElection(order);
  }

  /** Why `replace` would reject the replacement. */
  checkReplace(command: ReplaceCommand): Reason | undefined {
    const order = this.orderOf(command);
    if (!order) return tooLateToReplace(command);
    const terms = this.replacementTerms(order, command);
    return this.heldUpFault(order, terms, command) ?? order.desk.replacementFault(order, terms);
  }

  replace(command: ReplaceCommand): void {
    const order = this.orderOf(command);
    if (!order) return this.rejectReplace(command, undefined, tooLateToReplace(command));
    const terms = this.replacementTerms(order, command);

    const heldUp = this.heldUpFault(order, terms, command);
    if (heldUp) return this.rejectReplace(command, order, heldUp);
    const unreasonable = order.desk.replacementFault(order, terms);
    if (unreasonable) {
      this.rejectReplace(command, order, unreasonable);
      const text = `Its replacement failed a check, which cancels the original too. ${unreasonable.text}`;
      return order.desk.cancel(order, reason('failed-replace', REPLACE_RULE, text));
    }
    const filled = order.terms.qty - order.leaves;
    if (terms.qty > filled) return this.amend(order, terms, terms.qty - filled);
    const text = `It was replaced with a total of ${formatCount(terms.qty)}, and ${formatCount(filled)} had already traded.`;
    order.desk.cancel(order, reason('replaced-to-filled', REPLACE_RULE, text));
  }

  cancel(command: CancelCommand): void {
    const { out, members, connections } = this.parts;
    if (command.connection !== undefined) connections.requireUp(command.connection, members.user(command.by));
    const order = this.orderOf(command);
    const barred = order?.desk.changeFault?.(order, undefined);
    if (barred) throw new Refusal({ ...barred, field: 'id' });
    if (order) return order.desk.cancel(order, CANCELLED_BY_USER);
    // Racing a fill is routine, so this refusal is not thrown.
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
      if (matches && !order.desk.changeFault?.(order, undefined)) order.desk.cancel(order, MASS_CANCELLED);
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

  /** Faults of the moment rather than of the replacement. The original stands. */
  private heldUpFault(order: MemberOrder, terms: OrderTerms, command: ReplaceCommand): Reason | undefined {
    return (
      this.parts.checks.accessFault(terms, order.user, order.listedClass, command.connection) ??
      order.desk.changeFault?.(order, terms)
    );
  }

  private amend(order: MemberOrder, terms: OrderTerms, leaves: number): void {
    const { out } = this.parts;
    const replaced = order.terms;
    const keptPriority = keepsPriority(replaced, terms);
    order.terms = terms;
    out.emit({ type: 'replaced', at: out.now, orderId: order.orderId, order: terms, leaves, keptPriority });
    this.announceEntry(order, replaced);
    order.desk.replaced(order, leaves, keptPriority);
  }

  private rejectReplace({ by, id }: ReplaceCommand, order: MemberOrder | undefined, why: Reason): void {
    const { out } = this.parts;
    out.emit({ type: 'replaceRejected', at: out.now, user: by, id, orderId: order?.orderId, reason: why });
  }
}

function tooLateToReplace({ id }: ReplaceCommand): Reason {
  return reason('too-late', REPLACE_RULE, `Order ${id} is no longer open, so there is nothing to replace.`);
}

export function refuseReusedId({ by, id }: Pick<OrderTerms, 'by' | 'id'>): never {
  return refuse('duplicate-id', `${by} has already used the order id ${id}.`, 'id');
}

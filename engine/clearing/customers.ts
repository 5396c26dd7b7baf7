/** Keeps each firm's customers and saved splits, and gives an order its customer's defaults. */
import {
  MOST_CUSTOMERS,
  MOST_SAVED_SPLITS,
  type Customer,
  type CustomerCommand,
  type CustomerDefaults,
  type SavedSplit,
  type SavedSplitCommand,
} from '../model/customers.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Outbox } from '../model/outbox.ts';
import { CAPACITIES, VENUE_CAPACITIES } from '../model/participants.ts';
import { DOLLAR, formatCount, formatPrice, type Price } from '../model/price.ts';
import { refuse } from '../model/reason.ts';
import type { Venue } from '../model/venues.ts';
import { requireClearingForm, requireOneOf } from '../model/well-formed.ts';
import type { Members } from '../venue/members.ts';
import { weightsOf } from './shares.ts';

/** Far above any real rate. It catches cents typed as dollars, such as 35 for 0.35. */
const HIGHEST_COMMISSION = 25 * DOLLAR;

/** What the defaults need to know of an order, a response or a cross. */
export interface CustomerOrder extends CustomerDefaults {
  readonly by: string;
  readonly customer?: string;
}

function requireCommission(commission: Price | undefined): void {
  if (commission === undefined) return;
  if (Number.isInteger(commission) && commission >= 0 && commission <= HIGHEST_COMMISSION) return;
  const text = `A commission is in dollars a contract, from 0 to ${formatPrice(HIGHEST_COMMISSION)}.`;
  refuse('bad-value', text, 'commission');
}

const inKeyOrder = <Value>(map: ReadonlyMap<string, Value> | undefined): Value[] =>
  [...(map ?? [])].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);

export class Customers {
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly venue: Venue;
  private readonly customers = new Map<string, Map<string, Customer>>();
  private readonly splits = new Map<string, Map<string, SavedSplit>>();

  constructor(out: Outbox, members: Members, venue: Venue, facts: FactReader) {
    this.out = out;
    this.members = members;
    this.venue = venue;
    for (const each of facts('customer'))
      ensure(this.customers, each.firm, () => new Map()).set(each.id, each);
    for (const each of facts('savedSplit'))
      ensure(this.splits, each.firm, () => new Map()).set(each.name, each);
  }

  of(firm: string): Customer[] {
    return inKeyOrder(this.customers.get(firm));
  }

  splitsOf(firm: string): SavedSplit[] {
    return inKeyOrder(this.splits.get(firm));
  }

  splitNamed(firm: string, name: string, field: string): SavedSplit {
    return (
      this.splits.get(firm)?.get(name) ??
      refuse('unknown-split', `${firm} has no saved split "${name}".`, field)
    );
  }

  /** The order with its customer's defaults. They are copied, so a later change to the customer leaves it as it was. */
  withDefaults<Order extends CustomerOrder>(order: Order): Order {
    if (order.customer === undefined) return order;
    const customer = this.named(this.members.user(order.by).firm, order.customer, 'customer');
    requireCommission(order.commission);
    return {
      ...order,
      capacity: order.capacity ?? customer.capacity,
      subAccount: order.subAccount ?? customer.subAccount,
      giveUp: order.giveUp ?? customer.giveUp,
      cmta: order.cmta ?? customer.cmta,
      commission: order.commission ?? customer.commission,
    };
  }

  set(command: CustomerCommand): void {
    const { out } = this;
    const { firm, id, name = id, capacity, subAccount, giveUp, cmta, commission, remove = false } = command;
    this.members.firm(firm);
    requireClearingForm(command);
    requireCommission(commission);
    if (capacity !== undefined) requireOneOf(CAPACITIES, capacity, 'capacity');
    if (capacity === 'joint-back-office' && !VENUE_CAPACITIES[this.venue].includes(capacity))
      refuse('bad-value', `${this.venue.toUpperCase()} has no joint back office capacity.`, 'capacity');
    const customer = remove
      ? this.named(firm, id, 'id')
      : { firm, id, name, capacity, subAccount, giveUp, cmta, commission };
    const kept = ensure(this.customers, firm, () => new Map<string, Customer>());
    if (!kept.has(id) && kept.size >= MOST_CUSTOMERS)
      refuse('too-many', `A firm may have at most ${formatCount(MOST_CUSTOMERS)} customers.`, 'id');
    if (remove) kept.delete(id);
    else kept.set(id, customer);
    out.save('customer', `${firm} ${id}`, remove ? undefined : customer);
    out.emit({ type: 'customer', at: out.now, customer, removed: remove });
  }

  saveSplit({ firm, name, splits = [], remove = false }: SavedSplitCommand): void {
    const { out } = this;
    this.members.firm(firm);
    if (!remove) weightsOf(splits);
    const split = remove ? this.splitNamed(firm, name, 'name') : { firm, name, splits };
    const kept = ensure(this.splits, firm, () => new Map<string, SavedSplit>());
    if (!kept.has(name) && kept.size >= MOST_SAVED_SPLITS)
      refuse('too-many', `A firm may have at most ${MOST_SAVED_SPLITS} saved splits.`, 'name');
    if (remove) kept.delete(name);
    else kept.set(name, split);
    out.save('savedSplit', `${firm} ${name}`, remove ? undefined : split);
    out.emit({ type: 'savedSplit', at: out.now, split, removed: remove });
  }

  private named(firm: string, id: string, field: string): Customer {
    return (
      this.customers.get(firm)?.get(id) ?? refuse('unknown-customer', `${firm} has no customer ${id}.`, field)
    );
  }
}

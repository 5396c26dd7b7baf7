import type { Price } from '../model/price.ts';
import type { Interest, Place } from './interest.ts';

function listFrom(first: Interest | undefined): Interest[] {
  const all: Interest[] = [];
  for (let each = first; each; each = each.next) all.push(each);
  return all;
}

/**
 * Everything that rests at one price on one side. Public Customers and others each queue in time, linked through
 * the interest itself. The queues' ends are fields of the level, as objects of their own would each miss the cache.
 */
export class Level implements Place {
  readonly price: Price;
  firstCustomer: Interest | undefined = undefined;
  firstOther: Interest | undefined = undefined;
  private lastCustomer: Interest | undefined = undefined;
  private lastOther: Interest | undefined = undefined;
  /** The Legging Order at this price. A level never has more than one. */
  legging: Interest | undefined = undefined;
  /** All executable contracts, displayed or not. */
  size = 0;
  /** Contracts displayed at this price. */
  shown = 0;
  /** Contracts that rest here and are displayed one increment behind. */
  shownBehind = 0;

  constructor(price: Price) {
    this.price = price;
  }

  add(interest: Interest): void {
    if (interest.isLegging) this.legging = interest;
    else this.enqueue(interest);
    this.count(interest, 1);
    interest.place = this;
  }

  remove(interest: Interest): void {
    if (interest === this.legging) this.legging = undefined;
    else this.dequeue(interest);
    this.count(interest, -1);
    interest.place = undefined;
  }

  customers(): Interest[] {
    return listFrom(this.firstCustomer);
  }

  /** The contracts that Public Customers display. */
  customerSize(): number {
    return this.customers().reduce((sum, { displayed }) => sum + displayed, 0);
  }

  others(): Interest[] {
    return listFrom(this.firstOther);
  }

  /** Its orders and quotes, Public Customers first and then in time. */
  interest(): Interest[] {
    return [...this.customers(), ...this.others()];
  }

  /** With `nextInLine`, walks `interest()` and then the Legging Order, and builds no list. */
  firstInLine(): Interest | undefined {
    return this.firstCustomer ?? this.firstOther ?? this.legging;
  }

  nextInLine(interest: Interest): Interest | undefined {
    if (interest === this.legging) return undefined;
    return interest.next ?? (interest.capacity === 'customer' ? this.firstOther : undefined) ?? this.legging;
  }

  count(interest: Interest, sign: 1 | -1): void {
    this.size += sign * interest.leaves;
    if (interest.shownBehind) this.shownBehind += sign * interest.displayed;
    else this.shown += sign * interest.displayed;
  }

  /**
   * Queues interest by time stamp. New interest goes straight to the end, and only interest that is put back searches.
   */
  private enqueue(interest: Interest): void {
    const isCustomer = interest.capacity === 'customer';
    let previous = isCustomer ? this.lastCustomer : this.lastOther;
    let next: Interest | undefined;
    while (previous && previous.priority > interest.priority) {
      next = previous;
      previous = previous.previous;
    }
    this.join(isCustomer, previous, interest);
    this.join(isCustomer, interest, next);
  }

  private dequeue(interest: Interest): void {
    this.join(interest.capacity === 'customer', interest.previous, interest.next);
    interest.previous = interest.next = undefined;
  }

  /** Links `previous` to `next`. If one is missing, the other becomes that end of the queue. */
  private join(isCustomer: boolean, previous: Interest | undefined, next: Interest | undefined): void {
    if (previous) previous.next = next;
    else if (isCustomer) this.firstCustomer = next;
    else this.firstOther = next;
    if (next) next.previous = previous;
    else if (isCustomer) this.lastCustomer = previous;
    else this.lastOther = previous;
  }
}

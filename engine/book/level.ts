import type { Price } from '../model/price.ts';
import type { Interest, Place } from './interest.ts';

/** Interest in time priority, linked through the interest itself so that removal costs nothing. */
export class TimeQueue {
  first: Interest | undefined = undefined;
  private last: Interest | undefined = undefined;

  /** A fresh time stamp goes last at once. Only interest that is put back has to look for its place. */
  insert(interest: Interest): void {
    let previous = this.last;
    while (previous && previous.priority > interest.priority) previous = previous.previous;
    const next = previous ? previous.next : this.first;
    interest.previous = previous;
    interest.next = next;
    if (previous) previous.next = interest;
    else this.first = interest;
    if (next) next.previous = interest;
    else this.last = interest;
  }

  remove(interest: Interest): void {
    const { previous, next } = interest;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    interest.previous = undefined;
    interest.next = undefined;
  }

  toArray(): Interest[] {
    const all: Interest[] = [];
    for (let each = this.first; each; each = each.next) all.push(each);
    return all;
  }
}

/** Everything that rests at one price on one side. */
export class Level implements Place {
  readonly price: Price;
  readonly customers = new TimeQueue();
  readonly others = new TimeQueue();
  /** There is never more than one. */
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
    else this.queueOf(interest).insert(interest);
    this.count(interest, 1);
    interest.place = this;
  }

  remove(interest: Interest): void {
    if (interest === this.legging) this.legging = undefined;
    else this.queueOf(interest).remove(interest);
    this.count(interest, -1);
    interest.place = undefined;
  }

  /** Its orders and quotes, Public Customers first and then in time. */
  interest(): Interest[] {
    return [...this.customers.toArray(), ...this.others.toArray()];
  }

  /** With `nextInLine`, walks `interest()` and then the Legging Order, and builds no list. */
  firstInLine(): Interest | undefined {
    return this.customers.first ?? this.others.first ?? this.legging;
  }

  nextInLine(interest: Interest): Interest | undefined {
    if (interest === this.legging) return undefined;
    return (
      interest.next ?? (interest.capacity === 'customer' ? this.others.first : undefined) ?? this.legging
    );
  }

  count(interest: Interest, sign: 1 | -1): void {
    this.size += sign * interest.leaves;
    if (interest.shownBehind) this.shownBehind += sign * interest.displayed;
    else this.shown += sign * interest.displayed;
  }

  private queueOf(interest: Interest): TimeQueue {
    return interest.capacity === 'customer' ? this.customers : this.others;
  }
}

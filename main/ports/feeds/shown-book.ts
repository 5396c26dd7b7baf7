/**
 * A series' or a strategy's book as the feeds have told it. Events say which interest a command touched, and only
 * that is compared with what the engine now displays.
 */
import { isDeepStrictEqual } from 'node:util';
import {
  ensure,
  reaches,
  type InterestName,
  type Price,
  type ShownInterest,
  type Side,
} from '../../../engine/index.ts';

const MOST_IN_FOUR_BYTES = 0xffff_ffff;

interface Totals {
  size: number;
  customer: number;
  professional: number;
  dntt: number;
}

/** An empty side has price 0 and size 0. */
export interface Top extends Readonly<Totals> {
  readonly price: Price;
  readonly market: number;
  readonly dnttMarket: number;
}

const noTotals = (): Totals => ({ size: 0, customer: 0, professional: 0, dntt: 0 });
const capped = (size: number): number => Math.min(size, MOST_IN_FOUR_BYTES);

class SideTotals {
  private readonly side: Side;
  private readonly levels = new Map<Price, Totals>();
  private readonly market = noTotals();
  /** It may name a level that has since emptied, and `top` then looks for the next. */
  private best: Price | undefined;

  constructor(side: Side) {
    this.side = side;
  }

  /** A negative `size` takes away. */
  count({ price, capacity, dntt }: ShownInterest, size: number): void {
    const totals = price === undefined ? this.market : ensure(this.levels, price, noTotals);
    totals.size += size;
    if (capacity === 'customer' || capacity === 'professional') totals[capacity] += size;
    if (dntt) totals.dntt += size;
    if (price === undefined) return;
    if (totals.size === 0) this.levels.delete(price);
    else this.consider(price);
  }

  top(): Top {
    if (this.best !== undefined && !this.levels.has(this.best)) {
      this.best = undefined;
      for (const price of this.levels.keys()) this.consider(price);
    }
    const { best: price = 0, market } = this;
    const { size, customer, professional, dntt } = this.levels.get(price) ?? noTotals();
    return {
      price,
      size: capped(size),
      customer: capped(customer),
      professional: capped(professional),
      dntt: capped(dntt),
      market: capped(market.size),
      dnttMarket: capped(market.dntt),
    };
  }

  private consider(price: Price): void {
    if (this.best === undefined || reaches(this.side, price, this.best)) this.best = price;
  }
}

export interface Entry extends ShownInterest {
  readonly ref: number;
  /** What the Order feed gives as its original volume. For a Reserve Order, only what this reference displayed. */
  readonly original: number;
}

export type Change =
  | { readonly kind: 'add'; readonly was?: undefined; readonly now: Entry }
  /** A replacement has a new time stamp and a new reference. An update keeps both. */
  | { readonly kind: 'replace' | 'update'; readonly was: Entry; readonly now: Entry }
  | { readonly kind: 'delete'; readonly was: Entry; readonly now?: undefined; readonly isFilled: boolean };

export interface TopChange {
  readonly bid: Top;
  readonly ask: Top;
  readonly changed: 'bid' | 'ask' | 'both';
}

/** `moved` means that its entry is out of date, and `filled` that none of it is left. */
export type Touch = 'traded' | 'filled' | 'moved';

const keyOf = (name: InterestName): string =>
  `${name.kind} ${name.user} ${name.kind === 'quote' ? name.side : name.id}`;

export class ShownBook {
  private readonly nextRef: () => number;
  private readonly entries = new Map<string, Entry>();
  private readonly touched = new Map<string, { name: InterestName; hasMoved: boolean; isFilled: boolean }>();
  private readonly totals = { buy: new SideTotals('buy'), sell: new SideTotals('sell') };
  private told = this.tops();

  constructor(nextRef: () => number) {
    this.nextRef = nextRef;
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  touch(name: InterestName, how: Touch): void {
    const key = keyOf(name);
    const hasMoved = how === 'moved' || this.touched.get(key)?.hasMoved === true;
    this.touched.set(key, { name, hasMoved, isFilled: how === 'filled' });
  }

  /** Takes up to `qty` from its displayed size, and returns how much that was and what is left. */
  execute(name: InterestName, qty: number): { now: Entry; qty: number } | undefined {
    const key = keyOf(name);
    const was = this.entries.get(key);
    if (!was || this.touched.get(key)?.hasMoved) return undefined;
    const now = { ...was, size: Math.max(0, was.size - qty) };
    this.put(key, now.size > 0 ? now : undefined);
    return { now, qty: was.size - now.size };
  }

  /** Brings the touched interest up to date. Deletions come first, and the rest in time priority. */
  reconcile(find: (name: InterestName) => ShownInterest | undefined): Change[] {
    const changes: Change[] = [];
    const standing: ShownInterest[] = [];
    for (const [key, { name, isFilled }] of this.touched) {
      const [was, shown] = [this.entries.get(key), find(name)];
      if (shown) standing.push(shown);
      if (!was || (shown && isSameOrder(was, shown))) continue;
      changes.push({ kind: 'delete', was, isFilled });
      this.put(key, undefined);
    }
    this.touched.clear();
    standing.sort((a, b) => a.priority - b.priority);
    return changes.concat(standing.flatMap((shown) => this.show(shown) ?? []));
  }

  /** Empties it, as a halt or the close does. */
  clear(): Change[] {
    for (const { name } of this.entries.values()) this.touch(name, 'moved');
    return this.reconcile(() => undefined);
  }

  /** For a new session, whose receivers know nothing yet. */
  retell(): Change[] {
    this.told = new ShownBook(this.nextRef).told;
    return [...this.entries.values()].sort((a, b) => a.ref - b.ref).map((now) => ({ kind: 'add', now }));
  }

  /** The best bid and offer, if they have changed since the last call. */
  takeTop(): TopChange | undefined {
    const { told } = this;
    const { bid, ask } = (this.told = this.tops());
    const [sameBid, sameAsk] = [isDeepStrictEqual(bid, told.bid), isDeepStrictEqual(ask, told.ask)];
    return sameBid && sameAsk ? undefined : { bid, ask, changed: sameBid ? 'ask' : sameAsk ? 'bid' : 'both' };
  }

  private tops(): { bid: Top; ask: Top } {
    return { bid: this.totals.buy.top(), ask: this.totals.sell.top() };
  }

  private show(shown: ShownInterest): Change | undefined {
    const key = keyOf(shown.name);
    const was = this.entries.get(key);
    const keepsPlace = was?.priority === shown.priority;
    if (keepsPlace && was.price === shown.price && was.size === shown.size) return undefined;
    const original = shown.entered ?? Math.max(shown.size, keepsPlace ? was.original : 0);
    const now = { ...shown, original, ref: keepsPlace ? was.ref : this.nextRef() };
    this.put(key, now);
    return was ? { kind: keepsPlace ? 'update' : 'replace', was, now } : { kind: 'add', now };
  }

  private put(key: string, now: Entry | undefined): void {
    const was = this.entries.get(key);
    if (now) this.totals[now.side].count(now, now.size);
    if (was) this.totals[was.side].count(was, -was.size);
    if (now) this.entries.set(key, now);
    else this.entries.delete(key);
  }
}

/** No message can change a side or a capacity, and a member's id can name another order on another day. */
function isSameOrder(was: ShownInterest, now: ShownInterest): boolean {
  return was.side === now.side && was.capacity === now.capacity;
}

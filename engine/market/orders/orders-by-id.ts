import type { MemberOrder } from '../../book/member-order.ts';
import { assert } from '../../model/assert.ts';

const FEWEST_BUCKETS = 16;

/** FNV-1a, with the high bits folded into the low ones that pick the bucket. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

const emptyBuckets = (count: number): (MemberOrder | undefined)[] => Array.from({ length: count });

/**
 * One user's open orders, by the member's own id: a hash table chained through the orders themselves.
 * A `Map` whose entries keep coming and going rebuilds itself again and again, which slowed matching by a
 * seventh. The buckets shrink with the orders, so listing them costs what is open.
 */
export class OrdersById {
  size = 0;
  private buckets = emptyBuckets(FEWEST_BUCKETS);

  get(id: string): MemberOrder | undefined {
    const hash = hashOf(id);
    let order = this.buckets[this.bucketOf(hash)];
    while (order && (order.idHash !== hash || order.id !== id)) order = order.nextInBucket;
    return order;
  }

  add(order: MemberOrder): void {
    order.idHash = hashOf(order.id);
    this.link(order);
    if (2 * ++this.size > this.buckets.length) this.resize(2 * this.buckets.length);
  }

  delete(order: MemberOrder): void {
    const bucket = this.bucketOf(order.idHash);
    let before = this.buckets[bucket];
    if (before === order) {
      this.buckets[bucket] = order.nextInBucket;
    } else {
      while (before && before.nextInBucket !== order) before = before.nextInBucket;
      assert(before, 'an order ended twice');
      before.nextInBucket = order.nextInBucket;
    }
    order.nextInBucket = undefined;
    const { length } = this.buckets;
    if (16 * --this.size < length && length > FEWEST_BUCKETS) this.resize(length >> 1);
  }

  /** The orders, in no particular order. */
  toArray(): MemberOrder[] {
    const all: MemberOrder[] = [];
    for (const first of this.buckets) {
      for (let order = first; order; order = order.nextInBucket) all.push(order);
    }
    return all;
  }

  private bucketOf(hash: number): number {
    return hash & (this.buckets.length - 1);
  }

  private link(order: MemberOrder): void {
    const bucket = this.bucketOf(order.idHash);
    order.nextInBucket = this.buckets[bucket];
    this.buckets[bucket] = order;
  }

  private resize(count: number): void {
    const orders = this.toArray();
    this.buckets = emptyBuckets(count);
    for (const order of orders) this.link(order);
  }
}

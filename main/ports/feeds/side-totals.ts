/** One side of a displayed book, summed by price. */
import { ensure, reaches, type Price, type ShownInterest, type Side } from '../../../engine/index.ts';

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

export class SideTotals {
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

/** Limits on a paired order's price. One list both checks an order and tells a ticket where it may start. */
import type { PriceLimit } from '../../../model/auction.ts';
import type { Citation } from '../../../model/citations.ts';
import {
  formatPrice,
  MAX_PRICE,
  quoteWord,
  reaches,
  SIDES,
  signOf,
  type Price,
  type Side,
} from '../../../model/price.ts';
import { reason, type Reason } from '../../../model/reason.ts';
import { VENUE_WORDS } from '../../../model/venues.ts';
import type { Best, Market } from './market.ts';

/** A bid is a lower limit, and an offer an upper one. */
export interface Limit {
  readonly side: Side;
  readonly price: Price;
  /** Whether the price itself is ruled out. */
  readonly strict: boolean;
  readonly what: string;
  readonly rule: Citation;
}

/** When the price must be bettered, and not only matched. */
export type Strictness = 'never' | 'always' | 'if customer' | 'if order';

function isStrict({ hasCustomer, hasOrder }: Best, strictness: Strictness): boolean {
  return { never: false, always: true, 'if customer': hasCustomer, 'if order': hasOrder }[strictness];
}

export class Limits {
  readonly all: Limit[] = [];
  private readonly market: Market;
  private readonly rule: Citation;

  constructor(market: Market, rule: Citation) {
    this.market = market;
    this.rule = rule;
  }

  book(sides: readonly Side[], strictness: Strictness): this {
    return this.add(sides, 'book', strictness, (word, best) =>
      strictness === 'if customer' && best.hasCustomer
        ? `a ${VENUE_WORDS[this.market.venue].customer}'s ${word}`
        : `the book's ${word}`,
    );
  }

  legs(sides: readonly Side[], strictness: Strictness): this {
    return this.add(sides, 'legs', strictness, (word) => `the legs' net ${word}`);
  }

  away(sides: readonly Side[], strict = false): this {
    for (const side of sides) {
      const price = this.market[side].away;
      if (price !== undefined)
        this.all.push({ side, price, strict, what: `the away ${quoteWord(side)}`, rule: this.rule });
    }
    return this;
  }

  private add(
    sides: readonly Side[],
    source: 'book' | 'legs',
    strictness: Strictness,
    what: (word: string, best: Best) => string,
  ): this {
    for (const side of sides) {
      const best = this.market[side][source];
      if (!best) continue;
      this.all.push({
        side,
        price: best.price,
        strict: isStrict(best, strictness),
        what: what(quoteWord(side), best),
        rule: this.rule,
      });
    }
    return this;
  }
}

function demand({ side, price, strict, what }: Limit): string {
  const level = Math.abs(price) > MAX_PRICE ? ', which is a Market Order' : ` of ${formatPrice(price)}`;
  return `${strict ? '' : 'at or '}${side === 'buy' ? 'above' : 'below'} ${what}${level}`;
}

export function limitRejection(limits: readonly Limit[], price: Price): Reason | undefined {
  const broken = limits.find(
    (limit) => !reaches(limit.side, price, limit.price) || (limit.strict && price === limit.price),
  );
  return (
    broken &&
    reason('cross-price', broken.rule, `The price of ${formatPrice(price)} must be ${demand(broken)}.`)
  );
}

/** The lowest and the highest valid prices within the limits. */
export function endsOf(
  limits: readonly Limit[],
  incrementAt: (price: Price) => Price,
): (PriceLimit | undefined)[] {
  return SIDES.map((side) => {
    const ends = limits
      .filter((limit) => limit.side === side)
      .map((limit) => {
        const edge = limit.price + (limit.strict ? signOf(side) : 0);
        const increment = incrementAt(edge);
        const price = (side === 'buy' ? Math.ceil : Math.floor)(edge / increment) * increment + 0;
        return { price, reason: reason('cross-price', limit.rule, `It must be ${demand(limit)}.`) };
      });
    return ends.sort((a, b) => (side === 'buy' ? b.price - a.price : a.price - b.price))[0];
  });
}

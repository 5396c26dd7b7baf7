/** What the market displays, one order or quote side at a time. No hidden size or price leaves here. */
import type { Interest } from '../../book/interest.ts';
import { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { ComplexOrder } from '../../market/complex/complex-order.ts';
import { LeggingOrder } from '../../market/complex/legging-order.ts';
import type { TradingState } from '../../model/option-class.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Capacity } from '../../model/participants.ts';
import { SIDES, type Price, type Side } from '../../model/price.ts';
import type { SeriesName } from '../../model/series.ts';
import type { Mechanisms } from '../assembly/parts.ts';

/** For finding interest again, and never for display. A Legging Order goes by its Complex Order's id. */
export type InterestName =
  | { readonly kind: 'order' | 'legging'; readonly user: string; readonly id: string }
  | { readonly kind: 'quote'; readonly user: string; readonly side: Side };

/** A Complex Order's side and price are those of the canonical strategy. */
export interface ShownInterest extends Partial<Pick<OrderTerms, 'tif' | 'position' | 'dntt' | 'aon'>> {
  readonly name: InterestName;
  readonly side: Side;
  /** None for a Market Complex Order. */
  readonly price?: Price;
  readonly size: number;
  readonly priority: number;
  /** None for a Legging Order. */
  readonly capacity?: Capacity;
  /** The size as entered. None for a Reserve Order, a quote or a Legging Order. */
  readonly entered?: number;
  readonly isMarket?: boolean;
  /** The order's firm, shown only if the order is Attributable. */
  readonly firm?: string;
}

export class FeedInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  state(series: SeriesName): TradingState {
    return this.parts.listings.findBook(series)?.state ?? 'closed';
  }

  /** Everything that rests in the series, for `inSeries`. */
  namesIn(series: SeriesName): InterestName[] {
    const book = this.parts.listings.findBook(series);
    if (!book) return [];
    return [...book.bids.occupiedLevels(), ...book.asks.occupiedLevels()]
      .flatMap((level) => [...level.interest(), level.legging])
      .flatMap((interest) => (interest ? [nameOf(interest)] : []));
  }

  inSeries(series: SeriesName, name: InterestName): ShownInterest | undefined {
    const book = this.parts.listings.findBook(series);
    return book?.state === 'open' ? shownIn(book, this.find(book, name)) : undefined;
  }

  /** What keeps a side of the badge's quote from showing at its limit. */
  quoteHeldBy(series: SeriesName, user: string): 'posting-period' | 'away-market' | undefined {
    const book = this.parts.listings.findBook(series);
    if (!book) return undefined;
    const sides = SIDES.flatMap((side) => this.find(book, { kind: 'quote', user, side }) ?? []);
    if (sides.some(({ resting, posting }) => resting && posting)) return 'posting-period';
    return sides.some((each) => book.own(each.side).held?.has(each)) ? 'away-market' : undefined;
  }

  /** The orders on every Complex Order Book. */
  complexOrders(): Pick<OrderTerms, 'by' | 'id' | 'legs'>[] {
    return this.parts.open
      .all()
      .filter((order) => order instanceof ComplexOrder && order.resting)
      .map(({ terms: { by, id, legs } }) => ({ by, id, legs }));
  }

  onComplexBook(name: InterestName): ShownInterest | undefined {
    const order = name.kind === 'order' ? this.parts.open.find(name.user, name.id) : undefined;
    return order instanceof ComplexOrder && order.resting ? shownComplex(order) : undefined;
  }

  private find(book: SeriesBook, name: InterestName): Interest | undefined {
    const { members, quotes, open, complex } = this.parts;
    if (name.kind === 'quote') {
      const badge = members.findUser(name.user);
      return badge && quotes.quotesOf(badge, book.class)?.get(book)?.[name.side === 'buy' ? 'bid' : 'ask'];
    }
    const order = open.find(name.user, name.id);
    if (name.kind === 'order') return order instanceof Order && order.book === book ? order : undefined;
    if (!(order instanceof ComplexOrder)) return undefined;
    return complex.legging.of(order.strategy).find((each) => each.order === order && each.leg.book === book);
  }
}

function nameOf(interest: Interest): InterestName {
  const user = interest.user.id;
  if (interest instanceof MemberOrder) return { kind: 'order', user, id: interest.terms.id };
  if (interest instanceof LeggingOrder) return { kind: 'legging', user, id: interest.order.terms.id };
  return { kind: 'quote', user, side: interest.side };
}

function shownIn(book: SeriesBook, interest: Interest | undefined): ShownInterest | undefined {
  if (!interest?.resting || interest.displayed === 0) return undefined;
  const { side, displayed: size, priority, capacity } = interest;
  const price = book.own(side).shownAt(interest);
  if (price === undefined) return undefined;
  if (interest instanceof MemberOrder) return shownOrder(interest, price, size);
  return {
    name: nameOf(interest),
    side,
    price,
    size,
    priority,
    capacity: interest.isLegging ? undefined : capacity,
  };
}

function shownComplex(order: ComplexOrder): ShownInterest {
  return shownOrder(order, order.isMarket ? undefined : order.limit, order.leaves);
}

function shownOrder(order: MemberOrder, price: Price | undefined, size: number): ShownInterest {
  const { side, priority, capacity, terms } = order;
  const { tif, position, dntt, aon } = terms;
  return {
    name: nameOf(order),
    ...{ side, price, size, priority, capacity, tif, position, dntt, aon },
    entered: terms.display === undefined ? terms.qty : undefined,
    isMarket: terms.price === undefined,
    firm: order.attribution(),
  };
}

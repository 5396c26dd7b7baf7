import { BookSide } from '../../book/book-side.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { INCREMENTS } from '../../model/increments.ts';
import { SHARES_PER_CONTRACT, strategyName, type Leg } from '../../model/legs.ts';
import { CENT, MAX_PRICE, opposite, signOf, type Price, type Side } from '../../model/price.ts';

export interface OptionLeg extends Leg {
  readonly book: SeriesBook;
}

/** A Market Complex Order's working limit. Net prices can be negative, so a seller's lies below every credit. */
export function netMarketLimit(side: Side): Price {
  return side === 'buy' ? MAX_PRICE + CENT : -MAX_PRICE - CENT;
}

/** The side on which a leg trades for an order on `side` of the strategy. */
export function legSide(leg: Leg, side: Side): Side {
  return side === 'buy' ? leg.side : opposite(leg.side);
}

/** One strategy in its canonical spelling, with its Complex Order Book. A mirror image trades here too. */
export class Strategy {
  readonly name: string;
  readonly class: ListedClass;
  readonly options: readonly OptionLeg[];
  readonly stock: Leg | undefined;
  readonly books: readonly SeriesBook[];
  readonly bids = new BookSide('buy', INCREMENTS['all-penny']);
  readonly asks = new BookSide('sell', INCREMENTS['all-penny']);

  /** Whether it has been through its Complex Opening Process since its legs last opened. */
  opened: boolean;
  /** Whether that process is still uncrossing, so that Opening Only orders may yet trade. */
  opening = false;
  /** Its orders, on the book or exposed. */
  orders = 0;
  /** Auctions running in it, other than exposures. */
  auctions = 0;

  constructor(listed: ListedClass, options: readonly OptionLeg[], stock: Leg | undefined) {
    this.class = listed;
    this.options = options;
    this.stock = stock;
    this.name = strategyName(this.legs);
    this.books = options.map(({ book }) => book);
    this.opened = this.legsAreOpen;
  }

  get legs(): readonly Leg[] {
    return this.stock ? [...this.options, this.stock] : this.options;
  }

  get legsAreOpen(): boolean {
    return this.books.every(({ state }) => state === 'open');
  }

  get isOpen(): boolean {
    return this.opened && this.legsAreOpen;
  }

  own(side: Side): BookSide {
    return side === 'buy' ? this.bids : this.asks;
  }

  contra(side: Side): BookSide {
    return side === 'buy' ? this.asks : this.bids;
  }

  /**
   * The net price at which an order on `side` could trade every leg at `priceOf`, and the stock at its NBBO.
   * None if a leg has no price. A fraction of 1/10,000 dollar is rounded against the order.
   */
  netPrice(side: Side, priceOf: (contra: BookSide) => Price | undefined): Price | undefined {
    let net = 0;
    for (const leg of this.options) {
      const price = priceOf(leg.book.contra(legSide(leg, side)));
      if (price === undefined) return undefined;
      net += signOf(leg.side) * leg.ratio * price;
    }
    const { stock } = this;
    if (!stock) return net;
    const price = this.class.underlying?.[legSide(stock, side) === 'buy' ? 'ask' : 'bid'];
    if (price === undefined) return undefined;
    const shares = (signOf(stock.side) * stock.ratio * price) / SHARES_PER_CONTRACT;
    return net + (side === 'buy' ? Math.ceil(shares) : Math.floor(shares));
  }

  /** From this exchange's best prices in the legs. */
  derivedPrice(side: Side): Price | undefined {
    return this.netPrice(side, (contra) => contra.best?.price);
  }
}

/** Reads the market as the floor's priority and trade-through rules need it. */
import type { BookSide } from '../../book/book-side.ts';
import { flip } from '../../market/complex/complex-order.ts';
import type { BestPrices, Established, FloorMarket } from '../../model/floor.ts';
import type { Instrument } from '../crossing/instrument.ts';

function establishedOn({ best }: BookSide): Established | undefined {
  return best && { price: best.price, customers: best.customerSize() };
}

const establishedIn = ({ bids, asks }: { bids: BookSide; asks: BookSide }): BestPrices<Established> => ({
  buy: establishedOn(bids),
  sell: establishedOn(asks),
});

export function presentMarket({ name, books, strategy, class: listed }: Instrument): FloorMarket {
  return {
    instrument: name,
    series: books.map((book) => ({
      series: book.name,
      book: establishedIn(book),
      away: { buy: book.bids.away?.price, sell: book.asks.away?.price },
    })),
    complexBook: strategy && establishedIn(strategy),
    stock: strategy?.stock && listed.underlying,
  };
}

/** The Complex Order Book as it looks to a member who wrote the strategy this way round. */
export function complexBookOf({ complexBook = {} }: FloorMarket, flipped: boolean): BestPrices<Established> {
  const turned = (best?: Established): Established | undefined =>
    best && { ...best, price: flip(true, best.price) };
  return flipped ? { buy: turned(complexBook.sell), sell: turned(complexBook.buy) } : complexBook;
}

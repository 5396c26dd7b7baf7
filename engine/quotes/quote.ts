import { Interest, type Desk } from '../book/interest.ts';
import type { SeriesBook } from '../book/series-book.ts';
import type { TradeParty } from '../model/events.ts';
import type { User } from '../model/participants.ts';
import type { Side } from '../model/price.ts';

/** A badge's bid or offer in one series. The object is reused from quote to quote. */
export class QuoteSide extends Interest {
  readonly book: SeriesBook;

  constructor(desk: Desk<QuoteSide>, user: User, book: SeriesBook, side: Side) {
    super(desk, user, side, 'market-maker', true);
    this.book = book;
  }

  party(): TradeParty {
    const { user, capacity, leaves } = this;
    return { user: user.id, firm: user.firm, capacity, orderId: undefined, id: undefined, leaves };
  }

  attribution(): undefined {
    return undefined;
  }
}

export interface Quote {
  readonly bid: QuoteSide;
  readonly ask: QuoteSide;
}

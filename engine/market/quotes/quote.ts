import { Interest, type Handler } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { TradeParty } from '../../model/events.ts';
import type { User } from '../../model/participants.ts';
import type { Side } from '../../model/price.ts';

/** A badge's bid or offer in one series. The object is reused from quote to quote. */
export class QuoteSide extends Interest {
  readonly book: SeriesBook;
  readonly pair: Quote;

  constructor(handler: Handler<QuoteSide>, user: User, book: SeriesBook, side: Side, pair: Quote) {
    super(handler, user, side, 'market-maker', true);
    this.book = book;
    this.pair = pair;
  }

  party(): TradeParty {
    const { user, capacity, leaves } = this;
    return { user: user.id, firm: user.firm, capacity, orderId: undefined, id: undefined, leaves };
  }

  attribution(): undefined {
    return undefined;
  }
}

export class Quote {
  readonly bid: QuoteSide;
  readonly ask: QuoteSide;
  /** Whether it was sent as an offer alone, which stands for a bid of zero. */
  zeroBid = false;
  twoSided = false;

  constructor(handler: Handler<QuoteSide>, user: User, book: SeriesBook) {
    this.bid = new QuoteSide(handler, user, book, 'buy', this);
    this.ask = new QuoteSide(handler, user, book, 'sell', this);
  }
}

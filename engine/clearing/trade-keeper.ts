import type { Interest } from '../book/interest.ts';
import type { SeriesBook } from '../book/series-book.ts';
import type { ClearingRecord } from '../model/clearing.ts';
import type { ComplexFillEvent } from '../model/complex.ts';
import type { RecordedMarket } from '../model/corrections.ts';
import type { TradeEvent } from '../model/events.ts';
import type { Price, Side } from '../model/price.ts';

/** What clearing and review need of each execution. Interest that does not trade never reaches it. */
export interface TradeKeeper {
  /** To be asked before the book changes. One arrival gets one answer, however many levels it takes. */
  marketBefore(where: SeriesBook | string, incoming: Interest, opening: boolean): RecordedMarket;
  clearingOf(interest: Interest, series: string): ClearingRecord;
  /** An away market's side has no interest. */
  keep(
    trade: TradeEvent,
    buyer: Interest | undefined,
    seller: Interest | undefined,
    market: RecordedMarket,
  ): void;
  /** Of the book's latest trades, those that reach the stop price. Nothing if its bid or offer elected it. */
  tradesElecting(book: SeriesBook, side: Side, stop: Price): number[] | undefined;
  /** Ties the trades of a Complex Order's legs together. */
  group(fill: ComplexFillEvent): void;
}

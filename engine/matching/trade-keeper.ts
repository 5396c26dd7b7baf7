import type { Interest } from '../book/interest.ts';
import type { SeriesBook } from '../book/series-book.ts';
import type { ClearingRecord } from '../model/clearing.ts';
import type { ComplexFillEvent } from '../model/complex.ts';
import type { RecordedMarket } from '../model/corrections.ts';
import type { TradeEvent } from '../model/events.ts';

/** What clearing and review need of each execution. Interest that does not trade never reaches it. */
export interface TradeKeeper {
  /** To be asked before the book changes. One arrival gets one answer, however many levels it takes. */
  marketBefore(where: SeriesBook | string, incoming: Interest, opening: boolean): RecordedMarket;
  clearingOf(interest: Interest): ClearingRecord;
  /** An away market's side has no interest. */
  keep(
    trade: TradeEvent,
    buyer: Interest | undefined,
    seller: Interest | undefined,
    market: RecordedMarket,
  ): void;
  /** Ties the trades of a Complex Order's legs together. */
  group(fill: ComplexFillEvent): void;
}

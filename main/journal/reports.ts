/** What the screens and the CSV tables both work out from the journal. */
import type { ClearingRow, Holding, MatchedTotal, RecordFilter, TradeRow } from '../../api/index.ts';
import {
  dateOf,
  describeClearing,
  describeOrderOn,
  isStock,
  memberSides,
  orderTypeLabel,
  SHARES_PER_CONTRACT,
  type Exchange,
  type IsoDate,
  type Mark,
  type OrderRecord,
  type HeldPosition,
  type User,
  type Venue,
} from '../../engine/index.ts';
import { withDeliveries } from './deliveries.ts';
import type { Journal } from './journal.ts';

export interface Books {
  readonly journal: Journal;
  readonly exchange: Exchange;
  /** Given with an exchange that was restored from the file. It has no quotes, so these are its only live marks. */
  readonly marks?: ReadonlyMap<string, Mark>;
  /** Told of each row that a table looks through, whether or not it matches. */
  readonly onRow?: () => void;
}

/** As much of the books as a filter needs. */
export interface Records {
  readonly journal: Journal;
  readonly exchange: { readonly venue: Venue; readonly inspect: { users(): readonly User[] } };
}

const multiplierOf = (series: string): number => (isStock({ series }) ? 1 : SHARES_PER_CONTRACT);
const given = (text: string): string | undefined => (text === '' ? undefined : text);

/** A filter's key that is left out matches anything. */
export const fits = <Value>(wanted: Value | undefined, ...values: Value[]): boolean =>
  wanted === undefined || values.includes(wanted);

export function hasWords(
  search: string | undefined,
  texts: () => readonly (string | number | undefined)[],
): boolean {
  if (!search) return true;
  const text = texts().join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export const isOn = ({ date }: RecordFilter, at: number): boolean =>
  date === undefined || dateOf(at) === date;

/** Whether any of these users is one that the filter asks for. */
export function userTest(
  { exchange }: Records,
  { user, firm }: RecordFilter,
): (...users: string[]) => boolean {
  if (user === undefined && firm === undefined) return () => true;
  const wanted = new Set(
    exchange.inspect
      .users()
      .filter((each) => fits(user, each.id) && fits(firm, each.firm))
      .map(({ id }) => id),
  );
  return (...users) => users.some((id) => wanted.has(id));
}

export function orderTest(books: Records, filter: RecordFilter): (record: OrderRecord) => boolean {
  const isWanted = userTest(books, filter);
  return ({ orderId, order, status, receivedAt }) =>
    isWanted(order.by) &&
    fits(filter.status, status) &&
    fits(filter.occ, order.giveUp) &&
    isOn(filter, receivedAt) &&
    hasWords(filter.search, () => [
      orderId,
      order.id,
      order.by,
      status,
      describeOrderOn(books.exchange.venue, order),
      orderTypeLabel(order),
      describeClearing({ ...order, occ: order.giveUp }),
    ]);
}

/** Clearing details are matched as they now stand, after any allocation. */
export function tradeTest(books: Records, filter: RecordFilter): (row: TradeRow) => boolean {
  const isWanted = userTest(books, filter);
  return ({ trade, correction }) => {
    const { tradeId, series, buy, sell } = trade;
    const records = (): ClearingRow[] =>
      books.journal.clearing
        .ofTrade(tradeId)
        .filter(({ stands, action }) => stands || action === 'nullified');
    return (
      isWanted(...memberSides(trade).map((side) => trade[side].user)) &&
      isOn(filter, trade.at) &&
      (filter.occ === undefined || records().some(({ occ }) => occ === filter.occ)) &&
      hasWords(filter.search, () => [
        tradeId,
        series,
        buy.user,
        buy.id,
        sell.user,
        sell.id,
        correction,
        ...records().map(describeClearing),
      ])
    );
  };
}

/** The market's mark for each series or stock that may be held. */
export function liveMarks({ journal, exchange }: Books): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  for (const series of journal.clearing.markedSeries()) {
    const mark = exchange.inspect.clearing.mark(series);
    if (mark) marks.set(series, mark);
  }
  return marks;
}

/**
 * Trades up to the date as they now stand, and the stock that they delivered. Today's are valued at the market
 * while it is open.
 */
export function holdingsOf(
  { journal, exchange, marks }: Books,
  filter: RecordFilter,
): (Holding & HeldPosition)[] {
  const today = dateOf(exchange.now);
  const { date = today } = filter;
  const markOf = (series: string, since: IsoDate): Holding['mark'] => {
    const live =
      date < today ? undefined : marks ? marks.get(series) : exchange.inspect.clearing.mark(series);
    if (live?.price !== undefined) return live;
    const closing = journal.clearing.closingMark(series, date);
    // A closing mark that is older than the latest trade would show a false profit.
    return closing && closing.date >= since ? closing : undefined;
  };
  const traded = journal.clearing.holdings(date, filter.firm, filter.occ).map(({ lastTraded, ...sum }) => {
    const mark = markOf(sum.series, lastTraded);
    return { ...sum, mark, ...(mark?.expiry && { expiry: mark.expiry }) };
  });
  return withDeliveries(traded, ({ firm, account, subAccount, occ, cmta }) => ({
    firm,
    account,
    subAccount,
    occ,
    cmta,
  }))
    .filter(({ firm, account, subAccount, occ, cmta, series }) =>
      hasWords(filter.search, () => [firm, account, subAccount, occ, cmta, series]),
    )
    .map((row) => {
      // Stock that was only delivered has no trade, and the close that delivered it also marked it.
      const { premium, mark, ...sum } =
        'premium' in row ? row : { ...row, premium: 0, mark: markOf(row.series, '') };
      const { series, bought, sold, expiry, deliveries = [] }: HeldPosition = sum;
      const cash = deliveries.reduce(
        (left, { shares, strike }) => left - shares * strike,
        premium * multiplierOf(series),
      );
      // The value of an option that became stock is now in the stock's holding.
      const value =
        bought === sold || expiry?.outcome === 'stock'
          ? 0
          : mark?.price === undefined
            ? undefined
            : (bought - sold) * mark.price * multiplierOf(series);
      return {
        ...sum,
        subAccount: given(sum.subAccount),
        occ: given(sum.occ),
        cmta: given(sum.cmta),
        position: mark?.basis === 'settlement' ? 0 : bought - sold,
        cash,
        mark,
        profit: value === undefined ? undefined : cash + value,
      };
    });
}

/** Options 6 §2(c): a day's totals under each number. Stock legs clear elsewhere, and are left out. */
export function matchedTotals(
  { journal, exchange }: Books,
  date: IsoDate,
  filter: RecordFilter,
): MatchedTotal[] {
  const members = new Map(exchange.inspect.clearing.grid().numbers.map(({ occ, member }) => [occ, member]));
  const days = journal.clearing.dayTotals(date).filter((each) => !isStock(each));
  return [...Map.groupBy(days, ({ occ }) => occ)]
    .map(([occ, totals]) => {
      const sum = (key: 'records' | 'bought' | 'sold' | 'premium'): number =>
        totals.reduce((total, each) => total + each[key], 0);
      return {
        member: members.get(occ),
        occ: given(occ),
        records: sum('records'),
        bought: sum('bought'),
        sold: sum('sold'),
        cash: sum('premium') * SHARES_PER_CONTRACT,
      };
    })
    .filter(({ member, occ }) => fits(filter.member, member) && fits(filter.occ, occ));
}

export function* matchedRows(
  { journal }: Books,
  date: IsoDate,
  totals: readonly MatchedTotal[],
): Generator<ClearingRow & { member?: string }> {
  for (const { member, occ = '' } of totals) {
    for (const row of journal.clearing.matched(date, occ)) if (!isStock(row)) yield { ...row, member };
  }
}

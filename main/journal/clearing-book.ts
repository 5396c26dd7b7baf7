/** Every clearing record for all time, and the holdings that the standing ones add up to. */
import type { ClearingRow, Holding, TradeRow } from '../../api/index.ts';
import {
  dateOf,
  isStock,
  SIDES,
  type AllocatedEvent,
  type CorrectedEvent,
  type ExchangeEvent,
  type IsoDate,
  type Mark,
  type TradeEvent,
} from '../../engine/index.ts';
import { orderSubject } from './audit-subjects.ts';
import type { Statements } from './statements.ts';

/** `premium` is price × quantity, sold less bought. An empty text stands for none. */
export interface HoldingSum extends Required<
  Pick<Holding, 'firm' | 'account' | 'subAccount' | 'occ' | 'cmta' | 'series' | 'bought' | 'sold'>
> {
  readonly premium: number;
  readonly lastTraded: IsoDate;
}

export interface DayTotal extends Pick<HoldingSum, 'occ' | 'series' | 'bought' | 'sold' | 'premium'> {
  readonly records: number;
}

const ROW = `json_set(record, '$.stands', json(iif(stands, 'true', 'false'))) AS json`;

export class ClearingBook {
  private readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  record(events: readonly ExchangeEvent[]): void {
    for (const event of events) {
      if (event.type === 'trade') this.execute(event);
      else if (event.type === 'allocated') this.allocate(event);
      else if (event.type === 'corrected') this.correct(event);
      else if (event.type === 'flexExpired') this.close(event.mark, dateOf(event.at));
      else if (event.type === 'state') for (const mark of event.marks ?? []) this.close(mark, event.date);
    }
  }

  ofTrade(tradeId: number): ClearingRow[] {
    return this.sql.documents(
      `SELECT ${ROW} FROM clearing WHERE trade_id = ? ORDER BY side, revision, part`,
      tradeId,
    );
  }

  /** The order's standing records, oldest first. The audit trail's index finds its trades. */
  ofOrder(orderId: number): ClearingRow[] {
    return this.sql.documents(
      `SELECT ${ROW} FROM clearing WHERE stands AND record ->> 'orderId' = ? AND trade_id IN (
         SELECT event ->> 'tradeId' FROM audit_links JOIN audit USING (seq) WHERE subject = ?)
       ORDER BY trade_id, side, part`,
      orderId,
      orderSubject(orderId),
    );
  }

  /** The user's standing records of one day, oldest first. */
  ofUser(user: string, date: IsoDate): ClearingRow[] {
    return this.sql.documents(
      `SELECT ${ROW} FROM fills CROSS JOIN clearing USING (trade_id, side) WHERE user = :user AND stands
         AND fills.trade_id BETWEEN (SELECT min(trade_id) FROM clearing INDEXED BY clearing_by_day WHERE date = :date)
           AND (SELECT max(trade_id) FROM clearing INDEXED BY clearing_by_day WHERE date = :date)
       ORDER BY trade_id, side, part`,
      { user, date },
    );
  }

  /** The trade with what has become of its price. */
  standing(trade: TradeEvent): TradeRow {
    const [row] = this.sql.rows<{ price: number | null }>(
      'SELECT price FROM corrections WHERE trade_id = ? ORDER BY seq DESC LIMIT 1',
      trade.tradeId,
    );
    if (!row) return { trade, price: trade.price };
    return row.price === null
      ? { trade, correction: 'nullified' }
      : { trade, correction: 'adjusted', price: row.price };
  }

  *everyRow(): Generator<ClearingRow> {
    yield* this.sql.eachDocument<ClearingRow>(
      `SELECT ${ROW} FROM clearing ORDER BY trade_id, side, revision, part`,
    );
  }

  /** The day's standing records under one number. */
  *matched(date: IsoDate, occ: string): Generator<ClearingRow> {
    const query = `SELECT ${ROW} FROM clearing INDEXED BY clearing_by_day WHERE date = ? AND occ = ? AND stands ORDER BY trade_id, side, revision, part`;
    yield* this.sql.eachDocument<ClearingRow>(query, date, occ);
  }

  dayTotals(date: IsoDate): DayTotal[] {
    return this.sql.rows(
      `SELECT occ, series, sum(records) AS records, sum(bought) AS bought, sum(sold) AS sold, sum(premium) AS premium
       FROM holdings WHERE date = ? AND records > 0 GROUP BY occ, series ORDER BY occ`,
      date,
    );
  }

  holdings(until: IsoDate, firm: string | undefined, occ: string | undefined): HoldingSum[] {
    return this.sql.rows(
      `SELECT firm, account, sub_account AS subAccount, occ, cmta, series, sum(bought) AS bought, sum(sold) AS sold,
         sum(premium) AS premium, max(date) AS lastTraded
       FROM holdings WHERE records > 0 AND date <= :until AND firm = coalesce(:firm, firm) AND occ = coalesce(:occ, occ)
       GROUP BY 1, 2, 3, 4, 5, 6 ORDER BY 1, 2, 3, 4, 5, 6`,
      { until, firm: firm ?? null, occ: occ ?? null },
    );
  }

  /** Each series that has traded, and each stock that has a closing mark, since expiry may have delivered it. */
  markedSeries(): string[] {
    return this.sql
      .rows<{ series: string }>(
        `SELECT series FROM holdings UNION SELECT series FROM marks WHERE instr(series, ' ') = 0`,
      )
      .map(({ series }) => series);
  }

  /** The latest closing mark on or before the date. */
  closingMark(series: string, until: IsoDate): (Mark & { date: IsoDate }) | undefined {
    const query = 'SELECT mark AS json FROM marks WHERE series = ? AND date <= ? ORDER BY date DESC LIMIT 1';
    return this.sql.documents<Mark & { date: IsoDate }>(query, series, until)[0];
  }

  private execute(trade: TradeEvent): void {
    const { tradeId, at, series, qty, price, away } = trade;
    const shared = { tradeId, executedAt: at, recordedAt: at, date: dateOf(at), series, qty, price, away };
    for (const side of SIDES) {
      const record = trade[`${side}Clearing`];
      const { user, firm, capacity, orderId, id } = trade[side];
      if (record)
        this.insert(
          {
            ...shared,
            ...record,
            side,
            user,
            firm,
            capacity,
            orderId,
            id,
            revision: 0,
            action: 'executed',
            stands: true,
          },
          0,
        );
    }
  }

  private allocate({ tradeId, side, parts, at }: AllocatedEvent): void {
    const [last] = this.withdraw(tradeId, side);
    if (!last) return;
    const { occ, denied, cmta, subAccount, share, ...fill } = last;
    parts.forEach((part, index) =>
      this.insert(
        { ...fill, ...part, revision: last.revision + 1, action: 'allocated', recordedAt: at },
        index,
      ),
    );
  }

  private correct({ tradeId, price, at }: CorrectedEvent): void {
    this.sql.run('INSERT INTO corrections (trade_id, price) VALUES (?, ?)', tradeId, price ?? null);
    const change =
      price === undefined
        ? ({ action: 'nullified', stands: false } as const)
        : ({ action: 'adjusted', price } as const);
    for (const side of SIDES) {
      this.withdraw(tradeId, side).forEach((row, index) =>
        this.insert({ ...row, ...change, revision: row.revision + 1, recordedAt: at }, index),
      );
    }
  }

  /** Ends the side's standing records, and returns them. */
  private withdraw(tradeId: number, side: string): ClearingRow[] {
    const rows = this.ofTrade(tradeId).filter((row) => row.side === side && row.stands);
    this.sql.run('UPDATE clearing SET stands = 0 WHERE trade_id = ? AND side = ?', tradeId, side);
    for (const row of rows) this.count(row, -1);
    return rows;
  }

  private insert(row: ClearingRow, part: number): void {
    const { stands, ...record } = row;
    const { tradeId, side, revision, date, occ = '' } = row;
    this.sql.run(
      'INSERT INTO clearing VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      tradeId,
      side,
      revision,
      part,
      Number(stands),
      date,
      occ,
      JSON.stringify(record),
    );
    if (stands) this.count(row, 1);
  }

  private count(row: ClearingRow, sign: 1 | -1): void {
    const { series, date, firm, account, subAccount = '', occ = '', cmta = '', side, qty, price } = row;
    const [bought, sold] = side === 'buy' ? [sign * qty, 0] : [0, sign * qty];
    this.sql.run(
      `INSERT INTO holdings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET records = records + excluded.records, bought = bought + excluded.bought,
         sold = sold + excluded.sold, premium = premium + excluded.premium`,
      ...[series, date, firm, account, subAccount, occ, cmta],
      ...[sign, bought, sold, (sold - bought) * price],
    );
  }

  /** A stock's mark is kept even if it has never traded, because expiry may deliver it. */
  private close(mark: Mark, date: IsoDate): void {
    this.sql.run(
      'INSERT OR REPLACE INTO marks SELECT :series, :date, :mark WHERE :stock OR EXISTS (SELECT 1 FROM holdings WHERE series = :series)',
      { series: mark.series, stock: Number(isStock(mark)), date, mark: JSON.stringify({ ...mark, date }) },
    );
  }
}

import type { Database, Statement } from 'better-sqlite3';
import { ensure } from '../../engine/index.ts';

/** Runs SQL through statements that are prepared once. Values are always bound, never spliced in. */
export class Statements {
  readonly db: Database;
  private readonly prepared = new Map<string, Statement>();

  constructor(db: Database) {
    this.db = db;
  }

  run(sql: string, ...values: unknown[]): number {
    return Number(this.statement(sql).run(...values).lastInsertRowid);
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.statement(sql).all(...values) as Row[];
  }

  /** For results too large to hold. */
  each<Row>(sql: string, ...values: unknown[]): IterableIterator<Row> {
    return this.db.prepare(sql).iterate(...values) as IterableIterator<Row>;
  }

  /** As `each`, but with a row as an array, which is quicker to make. */
  eachTuple<Row>(sql: string): IterableIterator<Row> {
    return this.db.prepare(sql).raw().iterate() as IterableIterator<Row>;
  }

  /** For a query whose one column, named `json`, holds JSON. */
  documents<Document>(sql: string, ...values: unknown[]): Document[] {
    return this.rows<{ json: string }>(sql, ...values).map((row) => JSON.parse(row.json) as Document);
  }

  /** As `documents`, for results too large to hold. */
  *eachDocument<Document>(sql: string, ...values: unknown[]): Generator<Document> {
    for (const { json } of this.each<{ json: string }>(sql, ...values)) yield JSON.parse(json) as Document;
  }

  private statement(sql: string): Statement {
    return ensure(this.prepared, sql, () => this.db.prepare(sql));
  }
}

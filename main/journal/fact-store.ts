import type { Fact, FactChange } from '../../engine/index.ts';
import type { Statements } from './statements.ts';

/** The engine's present state, from which a restart rebuilds it. */
export class FactStore {
  private readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  all(): Fact[] {
    const rows = this.sql.rows<Record<keyof Fact, string>>(
      'SELECT kind, key, value FROM facts ORDER BY kind, key',
    );
    return rows.map((row) => ({ ...row, value: JSON.parse(row.value) as unknown }) as Fact);
  }

  apply(changes: readonly FactChange[]): void {
    for (const { kind, key, value } of changes) {
      if (value === undefined) this.sql.run('DELETE FROM facts WHERE kind = ? AND key = ?', kind, key);
      else this.sql.run('INSERT OR REPLACE INTO facts VALUES (?, ?, ?)', kind, key, JSON.stringify(value));
    }
  }
}

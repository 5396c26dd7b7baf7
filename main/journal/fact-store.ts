import { createHash } from 'node:crypto';
import type { Fact, FactChange, Venue } from '../../engine/index.ts';
import type { Statements } from './statements.ts';

/** Every fact, with a digest by which a replay can tell whether it has reached the same ones. */
export interface State {
  readonly facts: Fact[];
  readonly digest: string;
}

/** The engine's present state, from which a restart rebuilds it. */
export class FactStore {
  private readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  all(): Fact[] {
    return this.state().facts;
  }

  venue(): Venue | undefined {
    const query = `SELECT value AS json FROM facts WHERE kind = 'counters'`;
    return this.sql.documents<{ venue: Venue }>(query)[0]?.venue;
  }

  state(): State {
    const hash = createHash('sha256');
    const facts: Fact[] = [];
    const query = 'SELECT kind, key, value FROM facts ORDER BY kind, key';
    for (const [kind, key, value] of this.sql.eachTuple<[string, string, string]>(query)) {
      hash.update(`${kind} ${key} ${value}`);
      facts.push({ kind, key, value: JSON.parse(value) as unknown } as Fact);
    }
    return { facts, digest: hash.digest('base64') };
  }

  apply(changes: readonly FactChange[]): void {
    for (const { kind, key, value } of changes) {
      if (value === undefined) this.sql.run('DELETE FROM facts WHERE kind = ? AND key = ?', kind, key);
      else this.sql.run('INSERT OR REPLACE INTO facts VALUES (?, ?, ?)', kind, key, JSON.stringify(value));
    }
  }
}

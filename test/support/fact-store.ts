import type { Exchange, Fact } from '../../engine/index.ts';

/** Keeps facts as a journal does: one JSON text for each kind and key. */
export class FactStore {
  private readonly rows = new Map<string, string>();

  /** Returns the kind of each fact that now differs. */
  collect(exchange: Exchange): string[] {
    const kinds = [];
    for (const change of exchange.takeFactChanges()) {
      const key = `${change.kind} ${change.key}`;
      const row = change.value === undefined ? undefined : JSON.stringify(change);
      if (row !== this.rows.get(key)) kinds.push(change.kind);
      if (row === undefined) this.rows.delete(key);
      else this.rows.set(key, row);
    }
    return kinds;
  }

  /** In reverse order of key, so that nothing can depend on the order of writing. */
  facts(): Fact[] {
    const keys = [...this.rows.keys()].sort().reverse();
    return keys.map((key) => JSON.parse(this.rows.get(key)));
  }
}

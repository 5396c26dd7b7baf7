import type { Exchange, Fact } from '../../engine/index.ts';

/** Keeps facts as a journal does: one JSON text for each kind and key. */
export class FactStore {
  private readonly rows = new Map<string, string>();

  collect(exchange: Exchange): void {
    for (const change of exchange.takeFactChanges()) {
      const key = `${change.kind} ${change.key}`;
      if (change.value === undefined) this.rows.delete(key);
      else this.rows.set(key, JSON.stringify(change));
    }
  }

  /** In reverse order of key, so that nothing can depend on the order of writing. */
  facts(): Fact[] {
    const keys = [...this.rows.keys()].sort().reverse();
    return keys.map((key) => JSON.parse(this.rows.get(key)));
  }
}

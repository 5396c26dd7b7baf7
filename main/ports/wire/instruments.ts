/** The numbers by which the binary ports and the feeds name classes, series and strategies. They never change. */
import { canonicalLegs, strategyName, type Leg, type SeriesName } from '../../../engine/index.ts';
import type { PortStore, StoredMap } from '../../journal/port-store.ts';

export type Instrument =
  | { readonly id: number; readonly series: SeriesName; readonly legs?: undefined }
  /** In its canonical spelling, so that a strategy and its mirror image share one number. */
  | { readonly id: number; readonly legs: readonly Leg[]; readonly series?: undefined };

export class Instruments {
  private readonly products: StoredMap<number>;
  private readonly byName: StoredMap<Instrument>;
  private readonly byId: Map<number, Instrument>;

  constructor(store: PortStore) {
    this.products = store.map('products');
    this.byName = store.map('instruments');
    this.byId = new Map(this.byName.entries().map(([, each]) => [each.id, each]));
  }

  productId(symbol: string): number {
    const id = this.products.get(symbol) ?? this.products.size + 1;
    if (id > this.products.size) this.products.set(symbol, id);
    return id;
  }

  product(id: number): string | undefined {
    return this.products.entries().find(([, each]) => each === id)?.[0];
  }

  find(id: number): Instrument | undefined {
    return this.byId.get(id);
  }

  seriesId(series: SeriesName): number {
    return (this.byName.get(series) ?? this.add(series, { id: this.byId.size + 1, series })).id;
  }

  /** `flipped` says that `written` is the mirror image of `legs`: its side is the other, and its net price negated. */
  strategy(written: readonly Leg[]): { id: number; legs: readonly Leg[]; flipped: boolean } {
    const { legs, flipped } = canonicalLegs(written);
    const name = strategyName(legs);
    const { id } = this.byName.get(name) ?? this.add(name, { id: this.byId.size + 1, legs });
    return { id, legs, flipped };
  }

  private add(name: string, instrument: Instrument): Instrument {
    this.byName.set(name, instrument);
    this.byId.set(instrument.id, instrument);
    return instrument;
  }
}

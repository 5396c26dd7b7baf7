/** What one candidate's badge has taken on. Money is in whole 1/10,000 dollars. */
import type { Taken } from '../../../api/index.ts';
import type { ListedSeries, Price } from '../../../engine/index.ts';
import { valueAt, type Market } from './scenario.ts';

const SHARES_PER_CONTRACT = 100;

export class Tally {
  private readonly market: Market;
  private readonly positions = new Map<ListedSeries, number>();
  private cash = 0;
  private contracts = 0;
  private delta = 0;

  constructor(market: Market) {
    this.market = market;
  }

  get taken(): Taken {
    // Adding zero turns a negative zero into a plain one.
    return { contracts: this.contracts, delta: Math.round(this.delta * SHARES_PER_CONTRACT) + 0 };
  }

  /** `bought` is negative for a sale. */
  fill(series: ListedSeries, bought: number, price: Price, spot: Price): void {
    this.positions.set(series, (this.positions.get(series) ?? 0) + bought);
    this.cash -= bought * price;
    this.contracts += Math.abs(bought);
    this.delta += bought * valueAt(this.market, series, spot).delta;
  }

  mark(spot: Price): Price {
    let worth = this.cash;
    for (const [series, position] of this.positions)
      worth += position * Math.round(valueAt(this.market, series, spot).value);
    return worth * SHARES_PER_CONTRACT;
  }
}

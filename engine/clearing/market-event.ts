/** Options 3 §20(e)(1): whether the potentially erroneous trades add up to a Significant Market Event. */
import {
  EVENT_STATISTICS,
  type CorrectableTrade,
  type EventStatistic,
  type EventStatistics,
} from '../model/corrections.ts';
import { SHARES_PER_CONTRACT } from '../model/legs.ts';
import { CENT, DOLLAR } from '../model/price.ts';
import { sizeModifier } from './error-tables.ts';

const THRESHOLDS: EventStatistics = {
  penalty: 30_000_000 * DOLLAR,
  contracts: 500_000,
  notional: 100_000_000 * DOLLAR,
  trades: 10_000,
};
const WORST_ADJUSTMENT = 30 * CENT;

/** Every threshold divides this, so shares of it add up exactly, and a sum of just 150% is never lost to rounding. */
const WHOLE = 3 * THRESHOLDS.notional;

export interface EventTest {
  readonly statistics: readonly {
    readonly name: EventStatistic;
    /** Here and on the other exchanges together. */
    readonly value: number;
    readonly threshold: number;
    /** At most 100, and rounded down to a tenth. */
    readonly percent: number;
  }[];
  readonly percent: number;
  readonly met: boolean;
}

const percentOf = (share: number): number => Math.floor(share / (WHOLE / 1000)) / 10;

export function testMarketEvent(
  trades: readonly Pick<CorrectableTrade, 'qty' | 'price'>[],
  elsewhere: Partial<EventStatistics> = {},
): EventTest {
  const here = { penalty: 0, contracts: 0, notional: 0, trades: trades.length };
  for (const { qty, price } of trades) {
    here.penalty += WORST_ADJUSTMENT * SHARES_PER_CONTRACT * qty * sizeModifier(qty);
    here.contracts += qty;
    here.notional += qty * price * SHARES_PER_CONTRACT;
  }
  const valueOf = (name: EventStatistic): number => here[name] + (elsewhere[name] ?? 0);
  const shareOf = (name: EventStatistic): number =>
    Math.min(valueOf(name), THRESHOLDS[name]) * (WHOLE / THRESHOLDS[name]);
  const shares = EVENT_STATISTICS.map(shareOf);
  const sum = shares.reduce((total, share) => total + share);
  return {
    statistics: EVENT_STATISTICS.map((name) => ({
      name,
      value: valueOf(name),
      threshold: THRESHOLDS[name],
      percent: percentOf(shareOf(name)),
    })),
    percent: percentOf(sum),
    met: shareOf('penalty') === WHOLE || (sum >= 1.5 * WHOLE && Math.max(...shares) >= 0.75 * WHOLE),
  };
}

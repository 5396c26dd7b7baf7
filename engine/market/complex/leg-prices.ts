/** Finds whole-number leg prices that sum exactly to a net price. Plain arithmetic. */
import { greatestCommonDivisor } from '../../model/legs.ts';

/** One leg's price, counted in its own increments. */
export interface Unknown {
  /** What one increment adds to the net; negative for a leg that is sold. */
  readonly weight: number;
  readonly low: number;
  readonly high: number;
  /** The leg's fair price, which the solution stays as near to as it can. */
  readonly fair: number;
}

/** The search gives up after this many tries, far more than a real strategy needs. The two orders then do not trade. */
const MOST_TRIES = 20_000;

/** What the legs from some index on can sum to. */
interface Reach {
  readonly min: number;
  readonly max: number;
  readonly fair: number;
  /** Every such sum is `min` plus a multiple of this; zero if there is only the one. */
  readonly step: number;
}

function reachesOf(unknowns: readonly Unknown[]): Reach[] {
  const reaches: Reach[] = [{ min: 0, max: 0, fair: 0, step: 0 }];
  for (const { weight, low, high, fair } of unknowns.toReversed()) {
    const [rest = { min: 0, max: 0, fair: 0, step: 0 }] = reaches;
    reaches.unshift({
      min: rest.min + Math.min(weight * low, weight * high),
      max: rest.max + Math.max(weight * low, weight * high),
      fair: rest.fair + weight * fair,
      step: low === high ? rest.step : greatestCommonDivisor(weight, rest.step),
    });
  }
  return reaches;
}

function canSumTo({ min, max, step }: Reach, sum: number): boolean {
  return sum >= min && sum <= max && (step === 0 || (sum - min) % step === 0);
}

/** Values within their bounds whose weighted sum is `target`, each as near its fair value as its share allows. */
export function solve(unknowns: readonly Unknown[], target: number): number[] | undefined {
  if (unknowns.some(({ low, high }) => low > high)) return undefined;
  const reaches = reachesOf(unknowns);
  const hopeless = new Set<string>();
  let tries = 0;

  const from = (index: number, sum: number): number[] | undefined => {
    const [unknown, reach, rest] = [unknowns[index], reaches[index], reaches[index + 1]];
    if (!reach || !canSumTo(reach, sum) || hopeless.has(`${index} ${sum}`)) return undefined;
    if (!unknown || !rest) return [];

    const { weight, fair } = unknown;
    const ends = [(sum - rest.min) / weight, (sum - rest.max) / weight];
    const low = Math.max(unknown.low, Math.ceil(Math.min(...ends)));
    const high = Math.min(unknown.high, Math.floor(Math.max(...ends)));
    const share = (sum - reach.fair) / (unknowns.length - index) / weight;
    const start = Math.min(Math.max(Math.round(fair + share), low), high);
    for (
      let away = 0;
      low <= high && (start - away >= low || start + away <= high) && tries < MOST_TRIES;
      away++
    ) {
      for (const value of away === 0 ? [start] : [start - away, start + away]) {
        tries++;
        const others = value >= low && value <= high ? from(index + 1, sum - weight * value) : undefined;
        if (others) return [value, ...others];
      }
    }
    hopeless.add(`${index} ${sum}`);
    return undefined;
  };
  return from(0, target);
}

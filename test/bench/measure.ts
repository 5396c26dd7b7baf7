import { collectGarbage } from './garbage.ts';

/** A row of `npm run bench`. Its figures are merged into the object that `--json` prints. */
export interface Benchmark {
  readonly name: string;
  run(report: (line: string) => void): Record<string, unknown> | Promise<Record<string, unknown>>;
}

/** Does its set-up, and returns the work to be timed: one lap of a round. */
export type Contender<Result> = () => (lap: number) => Result;

export interface Timing<Result> {
  /** The median round, in CPU seconds. */
  readonly seconds: number;
  /** What each timed lap returned. */
  readonly results: Result[];
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

/** CPU time counts the collector's threads too, and leaves out time lost to other programs. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/**
 * Times the contenders over `rounds`, after one that only warms them up. Within a round they take turns lap
 * by lap, in an order that reverses each time, so that a passing load on the machine falls on them alike.
 */
export function race<Result>(
  contenders: readonly Contender<Result>[],
  rounds: number,
  laps: number,
): Timing<Result>[] {
  collectGarbage();
  const played = Array.from({ length: 1 + rounds }, () => {
    const lanes = contenders.map((prepare) => ({ runLap: prepare(), seconds: 0, results: [] as Result[] }));
    for (let lap = 0; lap < laps; lap++) {
      for (const lane of lap % 2 === 0 ? lanes : lanes.toReversed()) {
        const start = cpuSeconds();
        lane.results.push(lane.runLap(lap));
        lane.seconds += cpuSeconds() - start;
      }
    }
    return lanes.map(({ seconds, results }) => ({ seconds, results }));
  }).slice(1);
  return contenders.map((_, lane) => ({
    seconds: median(played.map((round) => round[lane].seconds)),
    results: played.flatMap((round) => round[lane].results),
  }));
}

/** A row of `npm run bench`. Its figures are merged into the object that `--json` prints. */
export interface Benchmark {
  readonly name: string;
  run(report: (line: string) => void): Record<string, unknown>;
}

/** Does its set-up, and returns the work to be timed. */
export type Contender<Result> = () => () => Result;

export interface Timing<Result> {
  /** The median round, in CPU seconds. */
  readonly seconds: number;
  /** What each timed round returned. */
  readonly results: Result[];
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** CPU time counts the collector's threads too, and leaves out time lost to other programs. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Warms each contender up with one round, then times them in turn, reversing the order every round. */
export function race<Result>(contenders: readonly Contender<Result>[], rounds: number): Timing<Result>[] {
  const lanes = contenders.map((prepare) => ({ prepare, seconds: [] as number[], results: [] as Result[] }));
  for (const { prepare } of lanes) prepare()();
  for (let round = 0; round < rounds; round++) {
    for (const lane of round % 2 === 0 ? lanes : lanes.toReversed()) {
      const work = lane.prepare();
      const start = cpuSeconds();
      lane.results.push(work());
      lane.seconds.push(cpuSeconds() - start);
    }
  }
  return lanes.map(({ seconds, results }) => ({ seconds: median(seconds), results }));
}

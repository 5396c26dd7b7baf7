/** The engine's `apply` beside nodejs-order-book, on the same stream. */
import { deepStrictEqual } from 'node:assert';
import { OrderBook } from 'nodejs-order-book';
import { formatCount, type Command, type Exchange } from '../../engine/index.ts';
import { race, type Benchmark, type Contender } from './measure.ts';
import { benchExchange, orderStream, SERIES, type PeerCommand } from './order-stream.ts';

const LENGTH = 1_000_000;
const LEVELS = [20, 375];
const ROUNDS = 5;
export const LAPS = 10;
const SEED = 1;

/** Returns the contracts traded. The clock moves a millisecond with each command. */
export function runEngine(exchange: Exchange, commands: readonly Command[]): number {
  const volume = (): number => exchange.inspect.series(SERIES)?.volume ?? 0;
  const before = volume();
  let at = exchange.now;
  for (let index = 0; index < commands.length; index++) {
    if (exchange.apply(commands[index], ++at).length === 0) throw new Error('A command produced no event.');
  }
  return volume() - before;
}

export function runPeer(book: OrderBook, commands: readonly PeerCommand[]): number {
  let volume = 0;
  for (let index = 0; index < commands.length; index++) {
    const command = commands[index];
    if (command.type === 'limit') volume += command.options.size - book.limit(command.options).quantityLeft;
    else if (command.type === 'cancel') book.cancel(command.id);
    else book.modify(command.id, command.update);
  }
  return volume;
}

export function inLaps<Book, Step>(
  open: () => Book,
  run: (book: Book, steps: readonly Step[]) => number,
  steps: readonly Step[],
): Contender<number> {
  const size = steps.length / LAPS;
  const laps = Array.from({ length: LAPS }, (_, lap) => steps.slice(lap * size, (lap + 1) * size));
  return () => {
    const book = open();
    return (lap) => run(book, laps[lap]);
  };
}

function compare(levels: number, scatteredIds: boolean, report: (line: string) => void) {
  const { commands, peerCommands, meanResting } = orderStream({
    length: LENGTH,
    levels,
    seed: SEED,
    scatteredIds,
  });
  const [engine, peer] = race(
    [inLaps(benchExchange, runEngine, commands), inLaps(() => new OrderBook(), runPeer, peerCommands)],
    ROUNDS,
    LAPS,
  );
  deepStrictEqual(engine.results, peer.results, 'The two books traded different volumes.');
  const volume = engine.results.slice(0, LAPS).reduce((total, lap) => total + lap);
  const row = {
    levels,
    meanResting: Math.round(meanResting),
    volume,
    enginePerSecond: Math.round(LENGTH / engine.seconds),
    peerPerSecond: Math.round(LENGTH / peer.seconds),
    ratio: Math.floor((100 * peer.seconds) / engine.seconds) / 100,
  };
  report(
    `${levels} levels a side: engine ${formatCount(row.enginePerSecond)}/s, ` +
      `nodejs-order-book ${formatCount(row.peerPerSecond)}/s, ratio ${row.ratio.toFixed(2)} ` +
      `(${formatCount(row.meanResting)} resting, ${formatCount(row.volume)} contracts traded on each)`,
  );
  return row;
}

export const matching: Benchmark = {
  name: 'matching',
  run(report) {
    const rows = LEVELS.map((levels) => compare(levels, false, report));
    return { matchingRatio: Math.min(...rows.map((row) => row.ratio)), matching: rows };
  },
};

/** The harder case for the engine, which must remember every id of the day. The peer forgets ended orders. */
export const scatteredIds: Benchmark = {
  name: 'scattered-ids',
  run: (report) => ({ scatteredIds: compare(Math.max(...LEVELS), true, report) }),
};

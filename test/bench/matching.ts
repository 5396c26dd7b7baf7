/** The engine's `apply` beside nodejs-order-book, on the same stream. */
import { OrderBook } from 'nodejs-order-book';
import { formatCount, type Command, type Exchange } from '../../engine/index.ts';
import { race, type Benchmark } from './measure.ts';
import { benchExchange, orderStream, SERIES, type PeerCommand } from './order-stream.ts';

const LENGTH = 1_000_000;
const LEVELS = [20, 375];
const ROUNDS = 5;
const SEED = 1;

/** Returns the contracts traded. The clock moves a millisecond with each command. */
export function runEngine(exchange: Exchange, commands: readonly Command[]): number {
  let at = exchange.now;
  for (let index = 0; index < commands.length; index++) {
    if (exchange.apply(commands[index], ++at).length === 0) throw new Error('A command produced no event.');
  }
  return exchange.inspect.series(SERIES)?.volume ?? 0;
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

function compare(levels: number) {
  const { commands, peerCommands, meanResting } = orderStream({ length: LENGTH, levels, seed: SEED });
  const [engine, peer] = race(
    [
      () => runEngine.bind(undefined, benchExchange(), commands),
      () => runPeer.bind(undefined, new OrderBook(), peerCommands),
    ],
    ROUNDS,
  );
  const [volume, ...others] = new Set([...engine.results, ...peer.results]);
  if (others.length > 0) throw new Error(`The books traded different volumes: ${[volume, ...others]}.`);
  return {
    levels,
    meanResting: Math.round(meanResting),
    volume,
    enginePerSecond: Math.round(LENGTH / engine.seconds),
    peerPerSecond: Math.round(LENGTH / peer.seconds),
    ratio: Math.floor((100 * peer.seconds) / engine.seconds) / 100,
  };
}

export const matching: Benchmark = {
  name: 'matching',
  run(report) {
    const rows = LEVELS.map((levels) => {
      const row = compare(levels);
      report(
        `${levels} levels a side: engine ${formatCount(row.enginePerSecond)}/s, ` +
          `nodejs-order-book ${formatCount(row.peerPerSecond)}/s, ratio ${row.ratio.toFixed(2)} ` +
          `(${formatCount(row.meanResting)} resting, ${formatCount(row.volume)} contracts traded on each)`,
      );
      return row;
    });
    return { matchingRatio: Math.min(...rows.map((row) => row.ratio)), matching: rows };
  },
};

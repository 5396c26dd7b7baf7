import { OrderBook } from 'nodejs-order-book';
import { describe, expect, it } from 'vitest';
import { CENT } from '../../engine/index.ts';
import { runEngine, runPeer } from './matching.ts';
import { benchExchange, orderStream } from './order-stream.ts';

describe.each([20, 375])('the benchmark stream over %i levels', (levels) => {
  const { commands, peerCommands, meanResting } = orderStream({ length: 21_000, levels, seed: 1 });

  it('trades the same volume on both books, and leaves the same orders', () => {
    const [exchange, peer] = [benchExchange(), new OrderBook()];
    const volume = runEngine(exchange, commands);
    expect(volume).toBeGreaterThan(10_000);
    expect(runPeer(peer, peerCommands)).toBe(volume);

    const { bids, asks } = peer.snapshot();
    const theirs = [...bids, ...asks].flatMap(({ orders }) => orders.map((o) => [o.id, o.size, o.price]));
    const ours = exchange.inspect.openOrders().map((o) => [o.order.id, o.leaves, o.price / CENT]);
    expect(ours.sort()).toEqual(theirs.sort());
  });

  it('has no command that the engine turns away', () => {
    const exchange = benchExchange();
    const types = new Set(commands.flatMap((command) => exchange.apply(command).map(({ type }) => type)));
    expect(['refused', 'rejected', 'replaceRejected'].filter((type) => types.has(type))).toEqual([]);
  });

  it('has the stated mix, around a thousand resting orders', () => {
    const kinds = commands.slice(1000).map((command) => command.tif ?? command.type);
    const share = (kind) => kinds.filter((each) => each === kind).length / kinds.length;
    expect(['day', 'cancel', 'replace', 'ioc'].map(share)).toEqual(
      [0.45, 0.4, 0.1, 0.05].map((expected) => expect.closeTo(expected, 1.7)),
    );
    expect(Math.abs(meanResting - 1000)).toBeLessThan(100);
  });
});

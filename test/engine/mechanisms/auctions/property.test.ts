import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeEvent, Exchange, reaches, recordOrders, VENUES } from '../../../../engine/index.ts';
import { FactStore } from '../../../support/fact-store.ts';
import { applyChecked, practiceExchange } from '../../../support/practice.ts';
import { checkFills, isWithinLimit, ofType } from '../../market/complex/fills.ts';
import { MARKETS } from '../../market/complex/streams.ts';
import { numRuns, seed, timeout } from '../../property/runs.ts';
import { auctionCommandFor, auctionStreams } from './streams.ts';

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** Goes by the trades themselves, and not only by what the result says of them. */
function checkResult(result, events, records, stops): void {
  const { order, orderId, awards, filled } = result;
  const record = records.get(orderId);
  const fills = order.legs
    ? ofType(events, 'complexFill').filter((fill) => fill.orderId === orderId)
    : ofType(events, 'trade').filter((trade) => trade[order.side].orderId === orderId);
  const stop = stops.get(orderId) ?? order.price;
  for (const { price } of fills) ok(reaches(order.side, stop, price), 'it traded worse than its stop');
  deepStrictEqual(
    [sum(awards, ({ qty }) => qty), sum(fills, ({ qty }) => qty), record.filled],
    [filled, filled, filled],
  );
  deepStrictEqual([record.premium, record.leaves], [result.premium, 0]);
  if (order.mechanism === 'block')
    ok(new Set(fills.map(({ price }) => price)).size <= 1, 'a block has two prices');
  else ok(filled === order.qty || filled === 0, 'the allocations do not sum to its size');
  if (order.mechanism === 'pixl' && !order.legs) equal(filled, order.qty);
}

describe.each(VENUES.flatMap((venue) => MARKETS.map((market) => ({ venue, market }))))(
  `auctions on $venue in $market.symbol, seed ${seed}`,
  { timeout },
  ({ venue, market }) => {
    it('never trade an agency order worse than its stop, and allocate all of it or none', () => {
      const seen = new Set();
      const holds = (stream) => {
        const [exchange, store] = [practiceExchange(undefined, undefined, venue), new FactStore()];
        const [records, stops] = [new Map(), new Map()];
        const observe = (events) => {
          store.collect(exchange);
          checkFills(events);
          for (const event of events) {
            recordOrders(records, event);
            ok(!/undefined|NaN|\[object/.test(describeEvent(event).text));
            if (event.type === 'auction') stops.set(event.auction, event.price);
          }
          for (const result of ofType(events, 'auctionResult')) {
            checkResult(result, events, records, stops);
            for (const { role, reason } of result.awards)
              seen.add(role).add(reason.code).add(result.order.mechanism);
          }
          for (const { buy, sell, price } of ofType(events, 'trade')) {
            for (const { orderId, leg } of [buy, sell])
              ok(
                leg || !orderId || isWithinLimit(records.get(orderId).order, price),
                'a trade is past a limit',
              );
          }
          if (exchange.inspect.auctions.running().length === 0)
            deepStrictEqual(
              exchange.inspect.openOrders().filter(({ order }) => order.mechanism),
              [],
            );
        };
        stream.forEach((step, index) => {
          observe(exchange.apply({ type: 'advance' }, exchange.now + step.wait));
          const command = auctionCommandFor(step, index, exchange);
          observe(command.type === 'quotes' ? exchange.apply(command) : applyChecked(exchange, command));
        });
        const restored = Exchange.restore(store.facts());
        restored.apply({ type: 'restart' });
        deepStrictEqual(
          restored.inspect.openOrders().filter(({ order }) => order.mechanism),
          [],
        );
        observe(exchange.apply({ type: 'advance' }, exchange.now + 1000));
        deepStrictEqual(exchange.inspect.auctions.running(), []);
      };
      fc.assert(fc.property(auctionStreams(market), holds), {
        seed,
        numRuns: numRuns / 2,
        endOnFailure: true,
      });
      for (const way of [
        'contra',
        'response',
        'book',
        'guarantee',
        'auto-match',
        'facilitation',
        'solicitation',
        'block',
        'qcc',
      ])
        expect(seen).toContain(way);
    });
  },
);

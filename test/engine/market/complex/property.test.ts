import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Exchange } from '../../../../engine/index.ts';
import { solve } from '../../../../engine/market/complex/leg-prices.ts';
import { FactStore } from '../../../support/fact-store.ts';
import { applyChecked, practiceExchange } from '../../../support/practice.ts';
import { numRuns, onBothVenues, seed, timeout, venueRuns } from '../../property/runs.ts';
import { checkFills, ofType, sign } from './fills.ts';
import { commandFor, MARKETS, mirrorOf, streams } from './streams.ts';

/** Follows the events alone, and holds each Legging Order that they leave standing to §7(k)(4). */
function checkLegging(live: Map<string, object>, events, { inspect }: Exchange, venue: string): void {
  for (const event of ofType(events, 'legging')) live.set(`${event.orderId} ${event.series}`, event);
  for (const [key, { order, series, side, price, qty }] of live) {
    if (qty === 0) live.delete(key);
    if (qty === 0) continue;
    const parent = inspect.openOrder(order.by, order.id);
    ok(parent && parent.leaves >= qty && parent.order.price === order.price, 'it outlived its order');
    const [leg, other] = order.legs.toSorted((a) => (a.series === series ? -1 : 1));
    const [here, there] = [inspect.series(series), inspect.series(other.series)];
    deepStrictEqual([here.state, there.state], ['open', 'open']);
    deepStrictEqual(here[side === 'buy' ? 'bid' : 'ask'].price, price);
    // On MRX, an away market that locks it later does not remove it.
    const facing = (venue === 'mrx' ? here : here.nbbo)[side === 'buy' ? 'ask' : 'bid'];
    ok(!facing || sign(side) * (facing.price - price) > 0, 'it locks a market');
    ok(!inspect.complex.exposures().some(({ legs }) => JSON.stringify(legs) === JSON.stringify(order.legs)));

    const buysOther = other.side === order.side;
    const best = there[buysOther ? 'ask' : 'bid'];
    // What an away market holds back can trade one increment better than it is displayed.
    if (inspect.depth(other.series, 1).away.length > 0) continue;
    const net = sign(leg.side) * price + sign(other.side) * best.price;
    ok(sign(order.side) * (order.price - net) >= 0, 'the other leg no longer gives the net price');
  }
}

function checkOneExposureEach({ inspect }: Exchange): void {
  const strategies = inspect.complex.exposures().map(({ legs }) => JSON.stringify(legs));
  deepStrictEqual(strategies, [...new Set(strategies)]);
}

function play(stream, exchange: Exchange, afterEach?: (events) => void) {
  return stream.map((step, index) => {
    const at = exchange.now + step.wait;
    const timed = exchange.apply({ type: 'advance' }, at);
    afterEach?.(timed);
    const command = commandFor(step, index, exchange);
    // A block of quotes can trip a purge part-way, which no check could foresee.
    const events = command.type === 'quotes' ? exchange.apply(command) : applyChecked(exchange, command);
    afterEach?.(events);
    return { command, at, events: [...timed, ...events] };
  });
}

describe.each(onBothVenues(MARKETS))(
  `mixed streams on $venue in $symbol, seed ${seed}`,
  { timeout },
  (market) => {
    const fresh = () => practiceExchange(undefined, undefined, market.venue);
    const holds = (check, runs = venueRuns) =>
      fc.assert(fc.property(streams(market), check), { seed, numRuns: runs });

    it('fill in ratio at the net price, keep no Legging Order past its cause, and leave nothing executable', () => {
      const ways = new Set();
      holds((stream) => {
        const [exchange, live] = [fresh(), new Map()];
        play(stream, exchange, (events) => {
          checkFills(events);
          checkLegging(live, events, exchange, market.venue);
          if (market.venue === 'mrx') checkOneExposureEach(exchange);
          for (const { reason } of ofType(events, 'complexFill')) ways.add(reason.code);
          // This changes no setting, and makes the engine look at every strategy again.
          const review = exchange.apply({ type: 'complexClass', class: market.symbol });
          deepStrictEqual(ofType(review, 'trade'), []);
          checkLegging(live, review, exchange, market.venue);
        });
        exchange.apply({ type: 'advance' }, exchange.now + 20_000);
        deepStrictEqual(ofType(exchange.apply({ type: 'advance' }, exchange.now + 1000), 'legging'), []);
      });
      for (const way of ['legged-in', 'complex-book', 'legging-order', 'response'])
        expect(ways).toContain(way);
    });

    it('replay alike, and trade alike as mirror images', () => {
      holds(
        (stream) => {
          const [again, mirror] = [fresh(), fresh()];
          const prints = (events) => events.filter(({ type }) => type === 'trade' || type === 'bbo');
          for (const { command, at, events } of play(stream, fresh())) {
            deepStrictEqual(again.apply(command, at), events);
            expect(prints(mirror.apply(mirrorOf(command), at))).toEqual(prints(events));
          }
        },
        Math.ceil(venueRuns / 2),
      );
    });

    it('restore the same open orders from facts, and go on through a restart and the close', () => {
      holds(
        (stream) => {
          const [exchange, store] = [fresh(), new FactStore()];
          play(stream, exchange, () => store.collect(exchange));
          const restored = Exchange.restore(store.facts());
          const state = ({ inspect }) =>
            JSON.parse(JSON.stringify([inspect.openOrders(), inspect.complex.exposures()]));
          expect(state(restored)).toEqual(state(exchange));
          checkFills(restored.apply({ type: 'restart' }));
          deepStrictEqual(restored.inspect.complex.exposures(), []);
          for (const each of [restored, exchange])
            checkFills(each.apply({ type: 'advance' }, each.now + 86_400_000));
        },
        Math.ceil(venueRuns / 2),
      );
    });
  },
);

it('finds leg prices exactly when trying every combination does', { timeout }, () => {
  const int = (min: number, max: number) => fc.integer({ min, max });
  const unknown = fc
    .tuple(fc.constantFrom(-7, -3, -2, -1, 1, 2, 3, 5), int(1, 20), int(-1, 6), int(0, 30))
    .map(([weight, low, width, fair]) => ({ weight, low, high: low + width, fair }));
  const agrees = (unknowns, offset: number) => {
    let sums = [0];
    for (const { weight, low, high } of unknowns)
      sums = sums.flatMap((sum) =>
        Array.from({ length: high - low + 1 }, (_, step) => sum + weight * (low + step)),
      );
    const target = unknowns.reduce((sum, { weight, low }) => sum + weight * low, offset);
    const values = solve(unknowns, target);
    expect(values !== undefined).toBe(sums.includes(target));
    if (!values) return;
    ok(values.every((value, index) => value >= unknowns[index].low && value <= unknowns[index].high));
    ok(values.reduce((sum, value, index) => sum + value * unknowns[index].weight, 0) === target);
  };
  fc.assert(fc.property(fc.array(unknown, { minLength: 1, maxLength: 4 }), int(-15, 15), agrees), {
    seed,
    numRuns: 10 * numRuns,
  });
});

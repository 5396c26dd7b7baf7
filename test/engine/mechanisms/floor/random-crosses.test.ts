import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { C50, C55, VERTICAL } from '../../../support/complex.ts';
import { Pit } from '../../../support/floor.ts';
import { numRuns, seed, timeout } from '../../property/runs.ts';

const C60 = 'XYZ 2026-03-20 60 C';
/** In cents. */
const VALUES = { [C50]: 210, [C55]: 90, [C60]: 40 };
const STRATEGIES = {
  [VERTICAL]: 120,
  '+1 55C -1 50C': -120,
  '+1 55C -1 60C': 50,
  '+1 50C -1 60C': 170,
  '+1 50C -4 55C': -150,
};

const common = {
  series: fc.constantFrom(C50, C55, C60),
  legs: fc.constantFrom(...Object.keys(STRATEGIES)),
  side: fc.constantFrom('buy', 'sell'),
  qty: fc.integer({ min: 1, max: 30 }),
  offset: fc.integer({ min: -5, max: 5 }),
  capacity: fc.constantFrom('customer', 'firm'),
};
const member = (by) =>
  fc.record({ by: fc.constant(by), size: fc.integer({ min: 1, max: 20 }), waive: fc.nat(3) });
const steps = fc.array(
  fc.record({
    ...common,
    kind: fc.constantFrom('order', 'order', 'complex', 'away', 'cross', 'spread', 'spread'),
    flag: fc.boolean(),
    crowd: fc.tuple(member('LMM1'), member('MMB1'), member('FLR2')).chain((all) => fc.subarray(all)),
  }),
  { minLength: 15, maxLength: 30 },
);

function marketOf(x, series) {
  const { bid, ask } = x.inspect.series(series);
  return { bid: bid?.price ?? 0, ask: ask?.price ?? Infinity };
}

function checkTrade(x, id, request, before, away) {
  const trades = x.events.filter(({ type, allocation }) => type === 'trade' && allocation.tier === 'floor');
  for (const { series, price } of trades) {
    // Clearing the book moves its prices, so only the away markets still bound the trade.
    for (const { bid, ask } of [away[series], !request.clearBook && before[series]].filter(Boolean))
      ok(bid <= price && price <= ask, `${series} traded at ${price}, through ${bid} × ${ask}`);
  }
  const own = (type) => x.events.filter((event) => event.type === type && event.order.id === id);
  for (const { tradeIds, qty, price } of own('complexFill')) {
    const legs = x.events.filter(({ type, tradeId }) => type === 'trade' && tradeIds.includes(tradeId));
    const paid = legs.reduce((sum, leg) => sum + (leg.buy.id === id ? 1 : -1) * leg.qty * leg.price, 0);
    ok(paid === (request.buy ? 1 : -1) * qty * price, 'the legs do not sum to the net');
  }
  const filled = request.legs
    ? own('complexFill')
    : x.events.filter(({ type, buy, sell }) => type === 'trade' && [buy.id, sell.id].includes(id));
  const total = (events) => events.reduce((sum, { qty }) => sum + qty, 0);
  deepStrictEqual(total(filled) + total(own('cancelled')), request.buy ?? request.sell);
  if (request.contra && trades.length > 0) deepStrictEqual(own('cancelled'), []);
  deepStrictEqual(
    x.inspect.openOrders().filter(({ order }) => order.mechanism),
    [],
  );
  return trades.length;
}

it(
  `random floor trades keep within the markets, and their legs and shares add up (seed ${seed})`,
  { timeout },
  () => {
    let traded = 0;
    const holds = (stream) => {
      const [x, away] = [new Pit(), {}];
      for (const [series, value] of Object.entries(VALUES))
        x.quote('MMA1', `25@${(value - 4) / 100}`, `25@${(value + 4) / 100}`, series);
      stream.forEach(({ kind, series, legs, side, qty, offset, capacity, flag, crowd }, index) => {
        const id = `N${index}`;
        const cents = (kind === 'complex' || kind === 'spread' ? STRATEGIES[legs] : VALUES[series]) + offset;
        const order = { id, by: 'BRA1', buy: undefined, [side]: qty, price: cents / 100, capacity };
        if (kind === 'order')
          return x.send({ type: 'order', series, ...order, display: flag && qty > 2 ? 2 : undefined });
        if (kind === 'complex') return x.bid(id, qty, order.price, { ...order, legs });
        if (kind === 'away') {
          away[series] = { bid: (cents - 3) * 100, ask: (cents + 3) * 100 };
          return x.send({
            type: 'away',
            series,
            bid: `5@${(cents - 3) / 100}`,
            ask: `5@${(cents + 3) / 100}`,
          });
        }
        const contra = crowd.length === 3 ? undefined : { id: `${id}c` };
        const what = kind === 'spread' ? { legs } : { series };
        const request = x.request(qty, order.price, {
          ...order,
          ...what,
          by: 'FLR1',
          tif: 'ioc',
          clearBook: flag,
          crowd: crowd.length > 0 ? crowd : undefined,
          contra,
        });
        const before = Object.fromEntries(Object.keys(VALUES).map((each) => [each, marketOf(x, each)]));
        x.send(request);
        traded += checkTrade(x, id, request, before, away);
        return x.wait(1000);
      });
    };
    fc.assert(fc.property(steps, holds), { seed, numRuns });
    expect(traded).toBeGreaterThan(numRuns);
  },
);

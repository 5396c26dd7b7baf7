/** Random openings, against a count at every tick. Prices here are in cents. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CENT } from '../../../../engine/index.ts';
import { discover, preOpen, stateOf } from '../../../support/opening.ts';
import { numRuns, seed, timeout } from '../../property/runs.ts';

const between = (min, max) => fc.integer({ min, max });
const quotes = (minLength) =>
  fc.array(fc.record({ bid: between(95, 110), width: between(1, 20), size: between(1, 12) }), {
    minLength,
    maxLength: 2,
  });
const order = fc.record({
  side: fc.constantFrom('buy', 'sell'),
  size: between(1, 20),
  price: fc.option(between(90, 130), { nil: undefined, freq: 8 }),
  route: fc.constantFrom('dnr', 'dnr', 'find'),
});
const scenes = fc
  .record({ makers: quotes(1), away: quotes(0), orders: fc.array(order, { minLength: 1, maxLength: 8 }) })
  .filter(({ away }) => away.every((one) => away.every(({ bid, width }) => one.bid <= bid + width)));

const sidesOf = ({ bid, width, size }) => [
  { side: 'buy', size, price: bid },
  { side: 'sell', size, price: bid + width },
];
const written = (quote) => sidesOf(quote).map(({ size, price }) => `${size}@${(price / 100).toFixed(2)}`);
const ticks = (low, high) => Array.from({ length: high - low + 1 }, (_, index) => low + index);

function play({ makers, away, orders }) {
  const x = preOpen([]);
  makers.forEach((quote, index) => x.quote(['LMM1', 'MMA1'][index], ...written(quote)));
  away.forEach((quote, index) => x.away(...written(quote), ['ONE', 'TWO'][index]));
  orders.forEach(({ side, size, price, route }, index) =>
    x[side](`O${index}`, size, price && (price / 100).toFixed(2), { route }),
  );
  discover(x);
  return x;
}

/** The contracts that would trade here at a price, and those that would be left. */
function countAt(interest, tick) {
  const willing = (wanted, sign) =>
    interest
      .filter(({ side, price = tick }) => side === wanted && sign * (price - tick) >= 0)
      .reduce((sum, { size }) => sum + size, 0);
  const [buying, selling] = [willing('buy', 1), willing('sell', -1)];
  return { matched: Math.min(buying, selling), left: Math.abs(buying - selling) };
}

function checkPrice({ makers, away, orders }, events) {
  const { price, reason } = events.find(({ type }) => type === 'opened');
  if (price === undefined || events.some(({ type }) => type === 'routed')) return false;
  const interest = [...makers.flatMap(sidesOf), ...orders];
  const [, low = 0.01, high = 2] = (reason.code === 'forced' && /of (\S+) to (\S+):/.exec(reason.text)) || [];
  const counts = ticks(
    Math.max(Math.round(100 * low), ...away.map(({ bid }) => bid)),
    Math.min(Math.round(100 * high), ...away.map(({ bid, width }) => bid + width)),
  ).map((tick) => countAt(interest, tick));
  const most = Math.max(...counts.map(({ matched }) => matched));
  const left = Math.min(...counts.filter(({ matched }) => matched === most).map((count) => count.left));
  const count = countAt(interest, price / CENT);
  expect(count.matched).toBe(most);
  // More than the fewest contracts may be left only where the larger side's own limit sets the price.
  if (count.left !== left) {
    expect(left).toBeGreaterThan(0);
    expect(interest.map((each) => each.price)).toContain(price / CENT);
  }

  const trades = events.filter(({ opening }) => opening);
  expect(new Set(trades.map((trade) => trade.price))).toEqual(new Set([price]));
  expect(trades.reduce((sum, { qty }) => sum + qty, 0)).toBe(most);
  return true;
}

/** Interest that crosses inside both the quotes here and the away markets must not be passed over. */
function checkCrossTrades({ makers, away, orders }, events) {
  const both = [...makers, ...away];
  const inside = ticks(
    Math.max(...both.map(({ bid }) => bid)),
    Math.min(...both.map(({ bid, width }) => bid + width)),
  );
  const interest = [...makers.flatMap(sidesOf), ...orders];
  if (inside.some((tick) => countAt(interest, tick).matched > 0))
    expect(events.find(({ type }) => type === 'opened').price).toBeDefined();
}

function checkTrades({ away, orders }, events) {
  const shown = new Map(
    away.map((quote, index) => [['ONE', 'TWO'][index], sidesOf(quote).map(({ price }) => price * CENT)]),
  );
  for (const event of events) {
    if (event.type === 'away') shown.set(event.market, [event.bid?.price, event.ask?.price]);
    if (event.type !== 'trade') continue;
    const limitOf = ({ id }) => (orders[id?.slice(1)]?.price ?? event.price / CENT) * CENT;
    for (const [low = 0, high = Infinity] of [...shown.values(), [limitOf(event.sell), limitOf(event.buy)]]) {
      expect(event.price).toBeGreaterThanOrEqual(low);
      expect(event.price).toBeLessThanOrEqual(high);
    }
  }
}

it(
  `opens where the most trade, through no limit or away price, and uncrossed (seed ${seed})`,
  { timeout },
  () => {
    let priced = 0;
    fc.assert(
      fc.property(scenes, (scene) => {
        const x = play(scene);
        expect(stateOf(x)).toBe('open');
        if (checkPrice(scene, x.events)) priced++;
        checkCrossTrades(scene, x.events);
        checkTrades(scene, x.events);
        const { bid, ask, nbbo } = x.inspect.series(x.series);
        expect(bid?.price ?? 0).toBeLessThan(nbbo.ask?.price ?? Infinity);
        expect(ask?.price ?? Infinity).toBeGreaterThan(nbbo.bid?.price ?? 0);
      }),
      { seed, numRuns: 3 * numRuns },
    );
    expect(priced).toBeGreaterThan(numRuns / 2);
  },
);

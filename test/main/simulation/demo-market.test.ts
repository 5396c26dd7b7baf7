import { expect, test } from 'vitest';
import { Exchange, instantOf, parseCommand } from '../../../engine/index.ts';
import { DemoMarket } from '../../../main/simulation/market/demo-market.ts';
import { demoSetup } from '../../../main/simulation/setups/named-setup.ts';
import { applySetup } from '../../../main/simulation/setups/setup.ts';

function demo(today = '2026-03-02') {
  const setup = demoSetup(today);
  const exchange = Exchange.create({ start: instantOf(setup.date, '10:00') });
  applySetup(exchange, setup);
  let market = new DemoMarket(7);
  const restart = () => (market = new DemoMarket(7));
  const apply = (command, at) => {
    const events = exchange.apply(command, at);
    for (const event of events) market.observe(event);
    return events;
  };
  const run = (steps) =>
    Array.from({ length: steps }, () => {
      const at = exchange.now + 250;
      return [{ type: 'advance' }, ...market.step(exchange, at)].flatMap((command) => apply(command, at));
    }).flat();
  return { exchange, run, apply, restart };
}

const everySeries = ({ inspect }) =>
  inspect
    .classes()
    .flatMap(({ symbol }) => inspect.listedSeries(symbol).map(({ name }) => inspect.series(name)));

test('is open with hundreds of offered series, even when started on a holiday weekend', () => {
  const { exchange, run } = demo('2026-07-04');
  run(5);
  expect(exchange.inspect.day()).toMatchObject({ date: '2026-07-06', phase: 'open' });
  expect(everySeries(exchange).filter(({ ask, nbbo }) => ask && nbbo.ask)).toHaveLength(600);
});

test('customers trade, nothing is refused or rejected, and Market Makers never trade with each other', () => {
  const events = demo().run(2000);
  const trades = events.filter(({ type }) => type === 'trade');
  expect(trades.length).toBeGreaterThan(100);
  expect(trades.some(({ away }) => away)).toBe(true);
  expect(events.filter(({ type }) => /refused|rejected/i.test(type))).toEqual([]);
  expect(
    trades.filter(({ buy, sell }) => buy.capacity !== 'customer' && sell.capacity !== 'customer'),
  ).toEqual([]);
});

test('a Market Order that waits at the away bid is not given away when every series is quoted afresh', () => {
  const { exchange, run, apply, restart } = demo();
  run(5);
  const series = 'XYZ 2026-03-20 50 C';
  const bid = exchange.inspect.series(series).nbbo.bid.price;
  apply(parseCommand({ type: 'order', id: 'S', by: 'BRA1', series, sell: 50_000 }).value);
  restart();
  const prices = run(100)
    .filter((event) => event.type === 'trade' && event.series === series)
    .map(({ price }) => price);
  expect(prices.length).toBeGreaterThan(10);
  expect(Math.min(...prices)).toBeGreaterThan(bid / 2);
});

const statesIn = (exchange) => [...new Set(everySeries(exchange).map(({ state }) => state))];

test('quotes from 09:25 and opens every series the next day, some with a trade', () => {
  const { exchange, run, apply } = demo();
  run(5);
  apply({ type: 'advance' }, instantOf('2026-03-03', '09:24'));
  expect(run(5)).toEqual([]);
  apply({ type: 'advance' }, instantOf('2026-03-03', '09:30') - 30_000);
  const events = run(130);
  expect(statesIn(exchange)).toEqual(['open']);
  expect(events.filter(({ type, price }) => type === 'opened' && price).length).toBeGreaterThan(3);
  expect(events.filter(({ type }) => /refused|rejected/i.test(type))).toEqual([]);
});

test.for([{}, { class: 'IDX' }, { series: 'XYZ 2026-03-20 43 C' }])('reopens after a halt of %o', (scope) => {
  const { exchange, run, apply } = demo();
  run(5);
  apply({ type: 'halt', ...scope });
  run(10);
  expect(statesIn(exchange)).toContain('halted');
  apply({ type: 'resume', ...scope });
  run(15);
  expect(statesIn(exchange)).toEqual(['open']);
});

test('the same seed gives the same market', () => {
  expect(demo().run(100)).toEqual(demo().run(100));
});

test('it lists a new month and quotes again after an expiration', () => {
  const { exchange, run, apply } = demo();
  run(5);
  apply({ type: 'advance' }, instantOf('2026-03-23', '10:00'));
  run(10);
  const series = everySeries(exchange);
  expect([...new Set(series.map(({ expiration }) => expiration))]).toEqual([
    '2026-04-17',
    '2026-05-15',
    '2026-06-18',
    '2026-07-17',
  ]);
  expect(series.filter(({ ask }) => !ask)).toEqual([]);
});

test('customers rest, expose and trade spreads, and a fairly priced buy-write finds a Market Maker', () => {
  const { exchange, run, apply } = demo();
  const events = run(1500).filter(({ order }) => order?.legs);
  expect(events.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['posted', 'exposureBegan', 'complexFill']),
  );

  const legs = ['sell 1 XYZ 2026-03-20 51 C', 'buy 100 XYZ'];
  const { value } = parseCommand({ type: 'order', id: 'W', by: 'BRA1', legs, buy: 2 });
  apply({ ...value, price: exchange.inspect.complex.strategy(value.legs).summary.national.ask + 200 });
  expect(run(200).filter(({ type, order }) => type === 'complexFill' && order.id === 'W')).toMatchObject([
    { qty: 2 },
  ]);
});

test('Market Makers answer each FLEX Order once, around its value, and bid nothing for a worthless one', () => {
  const { exchange, run, apply } = demo();
  run(5);
  const call = { expiration: '2026-03-20', strike: 50, right: 'call', price: 9 };
  const answersTo = (terms) => {
    const order = { type: 'flexOrder', id: `F${exchange.now}`, by: 'FLR1', class: 'XYZ', style: 'european' };
    apply(parseCommand({ ...order, ...terms }).value);
    expect(run(3).filter(({ type }) => /refused|rejected/i.test(type))).toEqual([]);
    return exchange.inspect.flex.requests()[0].responses.map(({ terms }) => terms.price);
  };
  const { bid, ask } = exchange.inspect.series('XYZ 2026-03-20 50 C').nbbo;
  const [offers, bids] = [answersTo({ buy: 300, ...call }), answersTo({ sell: 300, ...call })];
  expect([offers.length, bids.length]).toEqual([3, 3]);
  expect(Math.max(...bids)).toBeLessThan(Math.min(...offers));
  for (const price of [...offers, ...bids])
    expect(Math.abs(price - (bid.price + ask.price) / 2)).toBeLessThan(1500);
  expect(answersTo({ sell: 10, ...call, strike: 500 })).toEqual([]);

  const legs = [
    { ...call, side: 'sell' },
    { ...call, side: 'buy', strike: 52, price: 8 },
  ];
  const credits = answersTo({ buy: 10, legs });
  expect(credits.map(Math.sign)).toEqual([-1, -1, -1]);
  expect(run(130).some((event) => event.type === 'trade' && event.buy.user === 'FLR1')).toBe(true);
});

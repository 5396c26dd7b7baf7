import { expect, test } from 'vitest';
import { Post, SERIES, TERMS } from './post.ts';

const leg = (side, strike, price, more = {}) => ({ ...TERMS, side, strike, price, ...more });

test.each([
  [{}, undefined],
  [{ strike: '51.255' }, '(f)(3)'],
  [{ expiration: '2026-06-13' }, '(f)(5)'],
  [{ expiration: '2041-03-01' }, undefined],
  [{ expiration: '2041-03-04' }, '(f)(5)'],
  [{ expiration: '2026-03-02' }, '(e)(2)'],
  [{ expiration: '2026-03-20', strike: 50 }, '(e)(1)'],
  [{ expiration: '2026-03-20', strike: 50, style: 'european' }, undefined],
  [{ settlement: 'cash' }, '(f)(6)(A)(1)'],
  [{ class: 'FND', settlement: 'cash' }, '(f)(6)(A)(2)'],
  [{ class: 'IBIT' }, '(e)'],
  [{ class: 'IDX', settlement: 'physical' }, '(f)(6)(B)'],
  [{ class: 'IDX', settlement: 'pm', style: 'american' }, undefined],
  [{ class: 'IDX', buy: 200_001 }, '(i)(2)'],
  [{ class: 'XDE', style: 'american' }, '(f)(4)'],
  [{ class: 'XDE', expiration: '2029-03-05' }, '(f)(5)'],
  [{ class: 'XDE', buy: 250_001 }, '(i)(4)'],
  [{ buy: 250_001 }, undefined],
  [{ buy: 250_001, expiration: '2026-05-15' }, '(i)(4)(c)'],
  [{ period: '2999ms' }, '(h)'],
  [{ period: '301s' }, '(h)'],
  [{ by: 'BRA1' }, '(g)'],
  [{ by: 'MMA1' }, undefined],
  [{ capacity: 'market-maker' }, 'Options 1 §1(b)(29)'],
  [{ class: 'ABC', price: '2.51' }, 'Options 3 §3'],
  [{ legs: [leg('buy', 51, 2), leg('sell', 52, 1, { style: 'european' })] }, '(b)(2)'],
  [{ legs: [leg('buy', 51, 2), leg('sell', 51, 1)] }, '(b)(1)'],
  [{ legs: Array.from({ length: 16 }, (_, index) => leg('buy', 51 + index, 1)) }, '(b)'],
  [{ class: 'IDX', legs: [leg('buy', 51, 2), leg('sell', 51, 1, { settlement: 'pm' })] }, undefined],
])('the terms %j meet %s', (terms, rule) => {
  expect(new Post().announce(terms)).toBe(rule);
});

test('the best price trades first, then customers, the crossing guarantee and equal shares', () => {
  const post = new Post();
  post.send({ type: 'user', id: 'FLR2', firm: 'FLR', role: 'floor-broker' });
  post.announce();
  post.answer('MMA1');
  post.answer('MMB1');
  post.answer('FLR1', { capacity: 'firm' });
  post.answer('FLR2', { sell: 10 });
  post.answer('MMC1', { sell: 40, price: '2.40' });
  post.answer('LMM1', { price: '2.55' });
  expect(post.answer('MMA2', { buy: 5 })).toBe('(h)');
  expect(post.sellers().sort()).toEqual([
    'FLR1 20@2.5',
    'FLR2 10@2.5',
    'MMA1 15@2.5',
    'MMB1 15@2.5',
    'MMC1 40@2.4',
  ]);
  expect(post.openIds()).toEqual([]);
  expect(post.answer('MMA1')).toBe('(h)');
});

test('the Lead Market Maker has its enhanced participation', () => {
  const post = new Post();
  post.announce();
  post.answer('MMA1');
  post.answer('LMM1');
  expect(post.sellers()).toEqual(['MMA1 40@2.5', 'LMM1 60@2.5']);
});

test('a response period survives a restart, and its trade clears by its Give Up', () => {
  const post = new Post();
  post.announce({ giveUp: '0500' });
  post.answer('MMA1', { sell: 30 });
  post.answer('MMB1');
  post.send({ type: 'cancel', by: 'MMB1', id: 'R3' });
  post.restart();
  expect(post.conclude()).toMatchObject([{ series: SERIES, qty: 30, buyClearing: { occ: '0500' } }]);
  expect(post.events.at(-1)).toMatchObject({ type: 'cancelled', qty: 70 });
});

test('a complex order trades in ratio, at leg prices that make the improved net', () => {
  const post = new Post();
  post.announce({ buy: 10, legs: [leg('buy', 51, 3), leg('sell', 56, 1, { ratio: 2 })] });
  post.answer('MMA1', { price: '0.95' });
  const [long, short] = post.conclude();
  expect([long.qty, long.buy.user, short.qty, short.sell.user]).toEqual([10, 'FLR1', 20, 'FLR1']);
  expect(long.price - 2 * short.price).toBe(9500);
  post.send({ type: 'bust', trade: long.tradeId });
  expect(post.held).toEqual([]);
});

test.each([
  ['a halt', (post) => post.send({ type: 'halt', class: 'XYZ' })],
  ['the Kill Switch', (post) => post.send({ type: 'killSwitch', by: 'FLR1', users: ['FLR1'] })],
  ['the close', (post) => post.at('16:00')],
])('%s ends the order and its responses untraded', (_, interrupt) => {
  const post = new Post();
  post.at('15:59:50');
  post.announce();
  post.answer('MMA1');
  expect(post.openIds()).toHaveLength(2);
  interrupt(post);
  expect(post.openIds()).toEqual([]);
  post.conclude();
  expect(post.held).toEqual([]);
});

test('a series that is listed may only be closed as FLEX, and only on that day', () => {
  const post = new Post();
  post.trade();
  post.send({ type: 'listSeries', class: 'XYZ', series: [SERIES] });
  post.restart();
  expect(post.announce()).toBe('(e)(2)');
  expect(post.announce({ sell: 101, position: 'close' })).toBe('(e)(2)');
  expect(post.announce({ sell: 40, position: 'close' })).toBeUndefined();
  expect(post.answer('MMB1', { buy: 40, position: 'close' })).toBe('(e)(2)');
  post.answer('MMA1', { buy: 40, position: 'close' });
  post.conclude();
  expect(post.held).toEqual(['FLR1 60', 'MMA1 -60']);
  post.at('2026-03-03 10:00');
  expect(post.held).toEqual([]);
  expect(post.announce({ sell: 60, position: 'close' })).toBe('(e)(1)');
});

test('a limit counts one side of the market, and shows listed positions with it', () => {
  const post = new Post();
  const friday = { expiration: '2026-05-15' };
  post.send({ type: 'flexClass', class: 'XYZ', standardLimit: 150 });
  post.trade(friday);
  expect(post.announce({ ...friday, right: 'put', sell: 51 })).toBe('(i)(4)(c)');
  expect(post.announce({ ...friday, right: 'put', buy: 150 })).toBeUndefined();
  const [limit] = post.inspect.flex.limits((user) => [{ user, series: 'XYZ 2026-03-20 50 C', net: 7 }]);
  expect(limit).toMatchObject({ user: 'FLR1', bullish: 107, bearish: 0, limit: 150 });
});

test('positions survive a restart, and expire at their intrinsic value', () => {
  const post = new Post();
  post.trade({ style: 'european', expiration: '2026-03-03' });
  post.restart();
  post.at('2026-03-03 15:59');
  post.send({ type: 'underlying', class: 'XYZ', bid: 53, ask: 53 });
  expect(post.held).toEqual(['FLR1 100', 'MMA1 -100']);
  post.at('2026-03-03 16:00');
  expect(post.events.find(({ type }) => type === 'flexExpired').mark).toEqual({
    series: 'XYZ 2026-03-03 51.25 C European physical',
    price: 17_500,
    basis: 'settlement',
    expiry: { outcome: 'stock', stock: 'XYZ', shares: 100, strike: 512_500 },
  });
  expect(post.held).toEqual([]);
});

test('a series expires at 13:00 on a day that closes early', () => {
  const post = new Post();
  post.trade({ expiration: '2026-11-27' });
  post.at('2026-11-27 12:59');
  expect(post.held).toHaveLength(2);
  post.at('13:00');
  expect(post.held).toEqual([]);
});

test("a series may not copy one that is listed under its index's weekly root", () => {
  const post = new Post();
  post.send({
    type: 'listSeries',
    class: 'IDX',
    root: 'IDXW',
    expirations: ['2026-06-10'],
    strikes: [51.25],
  });
  expect(post.announce({ class: 'IDX' })).toBe('(e)(1)');
  expect(post.announce({ class: 'IDX', style: 'american' })).toBeUndefined();
});

test('a Market Maker gains nothing by speaking twice, or by claiming to be a customer', () => {
  const post = new Post();
  post.announce();
  post.answer('MMA1', { sell: 30 });
  post.answer('MMA1');
  post.answer('MMB1');
  expect(post.answer('MMC1', { capacity: 'customer' })).toBe('Options 1 §1(b)(29)');
  expect(post.sellers()).toEqual(['MMA1 30@2.5', 'MMA1 20@2.5', 'MMB1 50@2.5']);
});

test('a Market Maker may not answer its own order, or send one where it is not assigned', () => {
  const post = new Post();
  post.announce({ by: 'MMA1' });
  expect(post.answer('MMA1')).toBe('(h)');
  expect(post.announce({ by: 'MMA1', class: 'IDX' })).toBe('(g)(1)');
});

test.each([
  [{ type: 'flexClass', class: 'XYZ', authorized: false }, []],
  [{ type: 'revokeGuarantee', firm: 'MMA' }, ['MMB1 100@2.5']],
])('%j during the period counts when it ends', (change, sellers) => {
  const post = new Post();
  post.announce();
  post.answer('MMA1');
  post.answer('MMB1');
  post.send(change);
  expect(post.sellers()).toEqual(sellers);
});

test('what was closed in the listed series cannot be closed again as FLEX', () => {
  const post = new Post();
  post.trade();
  post.send({ type: 'listSeries', class: 'XYZ', series: [SERIES] });
  post.send({ type: 'order', id: 'B', by: 'BRA1', series: SERIES, buy: 15, price: '2.60' });
  post.send({ type: 'order', id: 'S', by: 'FLR1', series: SERIES, sell: 15, price: '2.60' });
  post.restart();
  expect(post.held).toEqual(['FLR1 85', 'MMA1 -100']);
  expect(post.announce({ sell: 86, position: 'close' })).toBe('(e)(2)');
  expect(post.announce({ sell: 85, position: 'close' })).toBeUndefined();
});

test.each(['2026-03-02 18:00', '2026-03-03 09:00'])(
  'a series listed at %s cannot be closed as FLEX',
  (time) => {
    const post = new Post();
    post.trade();
    post.at(time);
    post.send({ type: 'listSeries', class: 'XYZ', series: [SERIES] });
    post.at('2026-03-03 10:00');
    expect(post.held).toEqual([]);
    expect(post.announce({ sell: 40, position: 'close' })).toBe('(e)(1)');
  },
);

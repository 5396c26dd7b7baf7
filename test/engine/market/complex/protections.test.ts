import { describe, expect, it } from 'vitest';
import { C55, endings, fills, quoted, Spreads, VERTICAL } from '../../../support/complex.ts';

const mirror = (legs: string): string => legs.replace(/(?<=^| )[+-]/g, (sign) => (sign === '+' ? '-' : '+'));

describe('§16', () => {
  it.each([
    [2.1, {}, 1],
    [2.09, {}, 0],
    [2.2, { dntt: true }, 1],
    [2.19, { dntt: true }, 0],
  ])('(a) with %d offered away and %o, makes %d fills at 2.20', (ask, terms, count) => {
    const x = quoted();
    x.away('1@1.90', `1@${ask}`);
    expect(fills(x.bid('A', 1, 1.4, terms))).toHaveLength(count);
  });

  it("(a) takes the lesser of amount and percentage, and honours a resting order's DNTT", () => {
    const x = quoted();
    x.away('1@1.90', '1@2.15');
    x.strategy = '+1 50C +1 55C';
    x.bid('A', 1, 3.18, { dntt: true });
    expect(fills(x.offer('B', 1, 3.18))).toEqual([]);
    x.send({ type: 'settings', tradeThroughPercent: 1 });
    expect(fills(x.bid('C', 1, 3.18))).toEqual([]);
    expect(fills(x.send({ type: 'settings', tradeThroughPercent: 2 }))).toHaveLength(2);
  });

  it.each([
    ['+1 50C +2 55P', 3, 2, '(a)(1)'],
    [VERTICAL, -10, -11, '(b)(1)'],
    [VERTICAL, 510, 511, '(b)(1)'],
    ['+1 55P -1 45P', 1010, 1011, '(b)(1)'],
    ['+1 55P -1 45P', -10, -11, '(b)(1)'],
    ['+1 50P@04-17 -1 50P', -10, -11, '(b)(2)'],
    ['+1 45C -2 50C +1 55C', 510, 511, '(b)(3)'],
    ['+1 40P -2 50P +1 60P', -10, -11, '(b)(3)'],
    ['+1 45C -1 45P -1 55C +1 55P', 1010, 1011, '(b)(4)'],
    ['+1 45C -1 45P -1 55C +1 55P', -10, -11, '(b)(4)'],
  ])('takes %s at %d cents and not %d, by %s', (legs, at, past, paragraph) => {
    for (const start of ['09:00', '10:00']) {
      const x = new Spreads({ start });
      const rejected = `rejected: strategy-protection §16${paragraph}`;
      expect(x.bid('A', 1, at / 100, { legs })[0]).toBe('A accepted');
      expect(x.bid('B', 1, past / 100, { legs })).toEqual([`B ${rejected}`]);
      expect(x.bid('C', 1, -past / 100, { legs: mirror(legs) })).toEqual([`C ${rejected}`]);
    }
  });

  it.each(['+1 50C -2 55C', '+1 50C -1 55C@04-17', '+1 40C -2 45C +1 55C', '+1 45C -1 45P +1 55C -1 55P'])(
    '(b) does not bound %s',
    (legs) => expect(new Spreads().summary(legs).band).toBeUndefined(),
  );

  it.each([
    ['bid', '10@5.80', '10@5.90', 1],
    ['bid', '10@5.80', '10@5.91', 0],
    ['offer', '10@0.90', '10@1.00', 1],
    ['offer', '10@0.89', '10@1.00', 0],
  ])('(b)(1) a market %s with the long leg at %s × %s makes %d fills', (side, bid, ask, count) => {
    const x = quoted();
    x.quote('MMA1', bid, ask);
    expect(fills(x[side]('A', 1))).toHaveLength(count);
  });

  it.each([
    ['bid', 2.4, 2.41],
    ['offer', 0, -0.01],
  ])('(c)(1) takes a %s of %d and not %d', (side, at, past) => {
    expect(quoted()[side]('A', 1, at)[0]).toBe('A accepted');
    expect(quoted()[side]('A', 1, past)).toEqual(['A rejected: price-protection §16(c)(1)']);
  });

  it('(c)(1) takes the percentage where it is greater', () => {
    const x = quoted();
    x.send({ type: 'settings', complexPricePercent: 10 });
    expect(x.summary('+100 -1 50C').highestBuy).toBe(528_220);
  });

  it.each([
    ['+1 50C -2 55C', 5000],
    ['+100 -1 50C', 1000],
  ])('(c)(2) takes %s up to %d units', (legs, qty) => {
    const x = new Spreads();
    x.send({ type: 'settings', maxOrderSize: 10_000, maxShares: 100_000 });
    expect(x.bid('A', qty, 1, { legs })[0]).toBe('A accepted');
    expect(x.bid('B', qty + 1, 1, { legs })).toEqual(['B rejected: size-limit §16(c)(2)']);
  });

  it.each([
    ['none', 2, ['A cancelled 1: price-levels §16(c)(3)']],
    ['1@2.50', 3, []],
  ])('(c)(3) with %s offered away, sweeps %d prices', (ask, count, ended) => {
    const x = quoted();
    x.ofClass('complexClass', { priceLevels: 2 });
    x.away('none', ask);
    for (const cents of [211, 212, 213]) x.sell(`S${cents}`, 1, cents / 100);
    const lines = x.bid('A', 3, 1.4);
    expect([fills(lines).length, endings(lines)]).toEqual([count, ended]);
  });
});

describe('§9(d)(2): a Limit or Straddle State', () => {
  const LULD = expect.stringMatching(/^M cancelled 1: luld/);

  it('rejects a Market Complex Order', () => {
    const x = quoted();
    x.ofClass('luld', { state: 'straddle' });
    expect(x.bid('M', 1)[0]).toMatch(/^M rejected: luld/);
  });

  it.each([
    ['the legs', (x) => x.buy('L', 1, 0.8, { series: C55 }) && x.sell('S', 1, 2.2)],
    ['an order', (x) => x.offer('B', 1, 1.2)],
    ['an IOC order', (x) => x.offer('B', 1, 1.2, { tif: 'ioc' })],
  ])('cancels a resting one when %s would trade with it', (_, act) => {
    const x = new Spreads();
    x.bid('M', 1);
    expect(endings(x.ofClass('luld', { state: 'limit' }))).toEqual([]);
    const lines = act(x);
    expect([fills(lines), endings(lines)[0]]).toEqual([[], LULD]);
  });

  it.each([
    ['limit', LULD],
    ['normal', 'M filled 1@1.40: legged-in'],
  ])('judges an exposed one by the state at the end: %s', (state, outcome) => {
    const x = quoted();
    x.bid('M', 1, undefined, { exposure: 'expose' });
    x.ofClass('luld', { state: 'straddle' });
    x.ofClass('luld', { state });
    expect(x.wait(100)).toContainEqual(outcome);
  });
});

describe("members' risk controls", () => {
  it.each([
    { type: 'killSwitch', by: 'BRA2', users: ['BRA1'] },
    { type: 'drop', id: 'F' },
    { type: 'massCancel', by: 'BRA1', series: C55 },
  ])('$type reaches resting and exposed orders, and their Legging Orders', (request) => {
    const x = quoted();
    x.send({ type: 'connect', id: 'F', by: 'BRA1', port: 'fix', cancelOnDisconnect: true });
    x.bid('K', 5, 1.3, { connection: 'F' });
    x.bid('A', 1, 0.5, { connection: 'F', legs: '+1 50C -2 55C', exposure: 'expose' });
    x.respond('R', 1, 0.55);
    x.send(request);
    x.wait(60_000);
    expect([x.openIds(), x.bbo()]).toEqual([[], '10@2.00 × 10@2.20']);
  });

  it.each([
    [{ complexOrders: 1 }, VERTICAL, 1.4],
    [{ complexContracts: 3 }, VERTICAL, 1.4],
    [{ stockOrders: 1 }, '+100 -1 50C', 47.9],
    [{ stockContracts: 1 }, '+100 -1 50C', 47.9],
  ])('Market Wide Risk Protection counts %o', (limit, legs, price) => {
    const x = quoted();
    x.offer('K', 2, price, { legs });
    x.send({ type: 'marketWideRisk', firm: 'BRA', period: '1s', ...limit });
    const trips = ['A', 'B'].map((id) => x.bid(id, 1, price, { legs }) && x.trips().length);
    expect(trips).toEqual([0, 1]);
  });

  it('§28 values a credit as it does a debit', () => {
    const x = quoted();
    x.send({ type: 'optionalLimits', firm: 'BRA', orderNotional: 220 });
    x.strategy = mirror(VERTICAL);
    expect([2, 3].map((qty) => x.bid(`A${qty}`, qty, -1.1)[0])).toEqual([
      'A2 accepted',
      'A3 rejected: firm-limit §28(d)',
    ]);
  });
});

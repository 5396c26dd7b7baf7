import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';
import { story } from '../market/orders/story.ts';

const [ABOVE, BELOW] = ['price-protection §15(a)(1)(B)(i)', 'price-protection §15(a)(1)(B)(ii)'];
const SPREAD = 'spread-protection §15(a)(2)';
const SIZE = 'size-limit §15(b)(2)';
const SQF = { by: 'MMA1', port: 'sqf', tif: 'ioc' };
const FAILED_REPLACE = 'X cancelled 5: failed-replace §7(f)';

function market(bid, ask) {
  const x = new Practice();
  x.away(bid, ask);
  return x;
}

describe('Order Price Protection (§15(a)(1))', () => {
  it.each([
    ['buy', '1@2.00', 3, 3.01, ABOVE],
    ['buy', '1@1.01', 1.51, 1.52, ABOVE],
    ['buy', '1@1.00', 2, 2.01, BELOW],
    ['buy', '1@0.05', 0.15, 0.16, BELOW],
    ['sell', '1@2.00', 1, 0.99, ABOVE],
  ])('to %s against %s takes %d and rejects %d', (side, best, at, past, why) => {
    const x = side === 'buy' ? market('none', best) : market(best, 'none');
    expect([x[side]('X', 1, at)[0], x[side]('Y', 1, past)]).toEqual(['X accepted', [`Y rejected: ${why}`]]);
  });

  it('takes any sale against a bid of $1.00 or less, and any price against nothing', () => {
    expect(market('1@1.00', 'none').sell('X', 1, 0.01)[0]).toBe('X accepted');
    expect(market('1@1.00', 'none').buy('X', 1, 50)[0]).toBe('X accepted');
  });

  it('allows the set amount where that is more than 50%', () => {
    const x = market('none', '1@1.20');
    x.send({ type: 'settings', priceProtectionAmount: 1 });
    expect([x.buy('X', 1, 2.2)[0], x.buy('Y', 1, 2.21)[0]]).toEqual(['X accepted', `Y rejected: ${ABOVE}`]);
  });

  it('measures from a better price here that is not displayed', () => {
    const x = market('1@2.00', '1@2.50');
    x.sell('S', 5, 2);
    expect([x.bbo(), x.buy('X', 1, 3.01)]).toEqual(['none × 5@2.01', [`X rejected: ${ABOVE}`]]);
  });

  it('covers an ISO, but not an IOC order through SQF', () => {
    const x = market('none', '1@2.00');
    expect(x.buy('X', 1, 4, { tif: 'ioc', iso: true })).toEqual([`X rejected: ${ABOVE}`]);
    expect(x.buy('Y', 1, 4, SQF)[0]).toBe('Y accepted');
  });

  it('can be switched off', () => {
    const x = market('none', '1@2.00');
    x.send({ type: 'settings', priceProtection: false });
    expect(x.buy('X', 1, 4)[0]).toBe('X accepted');
  });

  it('cancels the original of a replacement that fails it', () => {
    const x = market('none', '1@2.00');
    x.buy('X', 5, 1);
    expect(x.replace('X', { price: 3 })[0]).toMatch(/^X replaced/);
    expect(story(x.replace('X', { price: 3.01 }))).toEqual([`X not replaced: ${ABOVE}`, FAILED_REPLACE]);
  });

  it.each([
    [3, 'X exposed 5@2.00'],
    [3.01, `X cancelled 5: ${ABOVE}`],
  ])('meets a Stop Limit Order at %d only on election', (price, outcome) => {
    const x = market('none', '1@2.00');
    expect(x.buy('X', 5, price, { stop: 1.5, route: 'find' })).toEqual(['X accepted']);
    expect(x.buy('B', 1, 1.5)).toContain(outcome);
  });
});

describe('Market Order Spread Protection (§15(a)(2))', () => {
  it.each([
    ['1@1.00', '1@6.00', 'accepted'],
    ['1@1.00', '1@6.01', `rejected: ${SPREAD}`],
    ['none', '1@5.00', 'accepted'],
    ['none', '1@5.01', `rejected: ${SPREAD}`],
  ])('in a market of %s × %s, a Market Order is %s', (bid, ask, verdict) => {
    for (const side of ['buy', 'sell']) expect(market(bid, ask)[side]('X', 1)[0]).toBe(`X ${verdict}`);
  });

  it('passes a sale where nobody offers, and an IOC order through SQF', () => {
    expect(market('1@9.00', 'none').sell('X', 1)[0]).toBe('X accepted');
    expect(market('1@1.00', '1@9.00').buy('X', 1, undefined, SQF)[0]).toBe('X accepted');
  });

  it('cancels the original of a replacement that fails it', () => {
    const x = new Practice();
    x.sell('S', 1, 1.5);
    x.buy('X', 6);
    x.away('none', '1@7.01');
    expect(story(x.replace('X', { qty: 7 }))).toEqual([`X not replaced: ${SPREAD}`, FAILED_REPLACE]);
  });

  it('cancels a Stop Order that is elected in too wide a market', () => {
    const x = market('none', '1@6.51');
    expect(x.buy('X', 5, undefined, { stop: 1.5 })).toEqual(['X accepted']);
    expect(x.buy('B', 1, 1.5)).toContain(`X cancelled 5: ${SPREAD}`);
  });
});

describe('Size Limitation (§15(b)(2))', () => {
  it('cancels the original of a replacement that fails it', () => {
    const x = new Practice();
    x.send({ type: 'settings', maxOrderSize: 10_000 });
    x.buy('X', 5, 1);
    x.buy('Y', 5, 1);
    expect(x.replace('Y', { qty: 10_000 })[0]).toMatch(/^Y replaced/);
    expect(story(x.replace('X', { qty: 10_001 }))).toEqual([`X not replaced: ${SIZE}`, FAILED_REPLACE]);
  });
});

describe('before a series opens', () => {
  const sweep = { by: 'MMA1', sweep: true };

  it.each([
    ['a Limit Order far through the offer', 1, 9, {}, 'accepted'],
    ['a Market Order in a wide market', 1, undefined, {}, 'accepted'],
    ['an OPG order far through the offer', 10_000, 9, { tif: 'opg' }, 'accepted'],
    ['an OPG order above the largest size', 10_001, 1, { tif: 'opg' }, `rejected: ${SIZE}`],
    ['an Opening Sweep past both limits', 10_001, 9, sweep, 'accepted'],
  ])('%s', (_, qty, price, terms, verdict) => {
    const x = new Practice();
    x.send({ type: 'settings', maxOrderSize: 10_000, marketOrderSpread: 0.01 });
    x.send({ type: 'halt', class: 'XYZ' });
    x.quote('MMA1', '1@1.00', '1@1.20');
    expect(x.buy('X', qty, price, terms)[0]).toBe(`X ${verdict}`);
  });
});

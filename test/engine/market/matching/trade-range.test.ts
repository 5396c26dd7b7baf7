import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../../support/practice.ts';
import { HELD, PAUSED, story } from '../orders/story.ts';

const PERIOD = 500;
const RETURNED = 'trade-range §15(b)(1)(B)';

/** The range is $0.50, so a buyer's first Threshold Price is 4.50. */
function offers() {
  const x = new Practice();
  x.sell('A', 1, 4);
  x.sell('B', 1, 4.5);
  x.sell('C', 1, 4.51);
  return x;
}
const IN_RANGE = ['X buys 1@4.00 from A', 'X buys 1@4.50 from B'];

describe('the Acceptable Trade Range (§15(b)(1))', () => {
  it('trades up to the Threshold Price, posts there, and goes on after the Posting Period', () => {
    const x = offers();
    expect(story(x.buy('X', 5, 5.2))).toEqual([...IN_RANGE, `X posted 3@4.50: ${PAUSED}`]);
    expect(x.wait(PERIOD - 1)).toEqual([]);
    expect(story(x.wait(1))).toEqual(['X buys 1@4.51 from C', `X posted 2@5.00: ${PAUSED}`]);
    expect([story(x.wait(PERIOD)), x.wait(5000)]).toEqual([['X posted 2@5.20'], []]);
  });

  it('does not pause an order whose limit is the Threshold Price', () => {
    expect(story(offers().buy('X', 5, 4.5))).toEqual([...IN_RANGE, 'X posted 3@4.50']);
  });

  it('collects liquidity at the Threshold Price', () => {
    const x = offers();
    x.buy('X', 5, 5.2);
    expect([story(x.sell('S', 3, 4.4)), x.wait(PERIOD)]).toEqual([['S sells 3@4.50 to X'], []]);
  });

  it('measures a sale down from the best bid, and rounds to an increment inside the range', () => {
    const x = new Practice({ series: ABC });
    x.send({ type: 'settings', tradeRange: 0.25 });
    x.buy('A', 1, 4);
    expect(x.sell('X', 2, 3)).toContain(`X posted 1@3.80: ${PAUSED}`);
  });

  it('takes a higher National Best Bid as the next Reference Price', () => {
    const x = offers();
    x.buy('X', 5, 6);
    x.away('1@4.70', 'none');
    expect(x.wait(PERIOD)).toContain(`X posted 2@5.20: ${PAUSED}`);
  });

  it('gives way to an away offer inside the range', () => {
    const x = offers();
    x.away('none', '1@4.20');
    expect(x.buy('X', 5, 6)).toContain(`X posted 4@4.20 shown at 4.19: ${HELD}`);
    expect(x.wait(PERIOD)).toEqual([]);
  });

  it('returns an order after its last round, counting across a restart', () => {
    const x = offers();
    x.buy('X', 5);
    x.wait(2 * PERIOD);
    x.restart();
    x.wait(3 * PERIOD - 1);
    expect([x.bbo(), story(x.wait(1))]).toEqual(['2@6.50 × none', [`X cancelled 2: ${RETURNED}`]]);
  });

  it('returns orders and quotes after one Posting Period where the firm has elected that', () => {
    const x = offers();
    for (const firm of ['BRA', 'MMA']) x.send({ type: 'orderHandling', firm, returnAtRange: true });
    x.buy('X', 5, 6);
    expect(story(x.wait(PERIOD))).toEqual([`X cancelled 3: ${RETURNED}`]);
    x.quote('MMA1', '5@6.00', '5@6.20');
    expect(story(x.wait(PERIOD))).toEqual([`MMA1 buy cancelled 4: ${RETURNED}`]);
  });

  it.each([
    ['an IOC order', { tif: 'ioc' }],
    ['an IOC order through SQF', { tif: 'ioc', by: 'MMA1', port: 'sqf' }],
    ['an ISO', { tif: 'ioc', iso: true }],
  ])('cancels the rest of %s at the Threshold Price', (_, terms) => {
    expect(story(offers().buy('X', 3, 5, terms))).toEqual([
      ...IN_RANGE,
      'X cancelled 1: trade-range §15(b)(1)(A)',
    ]);
  });

  it('measures an ISO from the better away offer that it ignores', () => {
    const x = offers();
    x.away('none', '1@3.99');
    x.buy('X', 3, 5, { tif: 'ioc', iso: true });
    expect(x.openIds()).toEqual(['B', 'C']);
  });

  it('kills a Fill-or-Kill Order that could fill only beyond it', () => {
    expect(story(offers().buy('X', 3, 5, { tif: 'fok' }))).toEqual([
      'X cancelled 3: trade-range §15(b)(1)(A)',
    ]);
    expect(story(offers().buy('X', 2, 5, { tif: 'fok' }))).toEqual(IN_RANGE);
  });

  it('keeps the range of its receipt, and gives no entitlement, after a wait and a restart', () => {
    const x = new Practice();
    x.away('10@0.90', '10@1.00');
    x.buy('X', 30, 1.5, { directed: 'MMA' });
    x.away('10@0.90', '10@0.99');
    x.restart();
    x.quote('MMA1', '1@0.80', '2@1.50');
    x.quote('MMB1', '1@0.80', '98@1.50');
    const events = story(x.away('none', 'none'));
    expect(events).toContain('X buys 30@1.50 from MMB1');
  });

  it('does not apply to an All-or-None Order', () => {
    expect(story(offers().buy('X', 3, 5, { tif: 'ioc', aon: true }))).toEqual([
      ...IN_RANGE,
      'X buys 1@4.51 from C',
    ]);
  });

  it('puts a paused order back at its own limit in a halt', () => {
    const x = offers();
    x.buy('X', 5, 5.2);
    expect(x.send({ type: 'halt', class: 'XYZ' })).toContain('X posted 3@5.20');
  });
});

describe('a quote in a Posting Period', () => {
  function paused() {
    const x = offers();
    expect(x.quote('MMA1', '5@4.80', '5@5.00')).toContain(`MMA1 buy at 4.50: ${PAUSED}`);
    x.wait(300);
    return x;
  }

  it('keeps its timer if it is sent again at the same price and no larger', () => {
    const x = paused();
    x.quote('MMA1', '2@4.80', '5@5.00');
    expect([story(x.wait(200)), x.bbo()]).toEqual([['MMA1 buys 1@4.51 from C'], '1@4.80 × 5@5.00']);
  });

  it.each([
    ['a new price', (x) => x.quote('MMA1', '5@4.40', '5@5.00')],
    ['a purge', (x) => x.send({ type: 'purge', by: 'MMA1' })],
    ['a halt', (x) => x.send({ type: 'halt', series: x.series })],
  ])('loses its timer to %s', (_, act) => {
    const x = paused();
    act(x);
    expect(x.wait(5000)).toEqual([]);
  });
});

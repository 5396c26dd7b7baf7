import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

const BLOCKED = 'market-wide §15(a)(3)(A)';
const set = (x, keys) => x.send({ type: 'marketWideRisk', firm: 'BRA', period: '1s', ...keys });
const blocked = (x) => x.inspect.lockOuts().map(({ user }) => user);

function counting(keys) {
  const x = new Practice();
  set(x, keys);
  return x;
}

describe('Market Wide Risk Protection (§15(a)(3))', () => {
  describe.each(['orders', 'contracts'])('its count of %s', (name) => {
    it.each([
      [999, [name]],
      [1000, []],
    ])('is at its limit, and %i ms and a restart later one more trips %j', (ms, trips) => {
      const x = counting({ [name]: 2, period: '1h', periods: { [name]: '1s' } });
      x.sell('S', 9, 1);
      x.buy('A', 1, 1);
      x.buy('B', 1, 1, { by: 'BRA2', port: 'otto' });
      expect(blocked(x)).toEqual([]);
      x.wait(ms);
      x.restart();
      x.buy('C', 1, 1);
      expect([x.fills().length, x.trips()]).toEqual([1, trips]);
    });
  });

  it('counts a replacement, and not a rejected order', () => {
    const x = counting({ orders: 1 });
    x.buy('BAD', 1, 1, { tif: 'gtc', port: 'otto' });
    x.buy('A', 5, 1);
    expect(blocked(x)).toEqual([]);
    expect(x.replace('A', { qty: 4 })).toContain('orders tripped for BRA1, BRA2');
  });

  it('blocks orders and replacements until re-entry, while resting orders trade and can be cancelled', () => {
    const x = counting({ orders: 1 });
    x.buy('A', 5, 1, { tif: 'gtc' });
    x.buy('B', 5, 0.9, { tif: 'gtc' });
    x.at('2026-03-03 10:00');
    x.quote('LMM1', '1@0.95', '1@1.15');
    x.restart();
    expect(x.buy('C', 1, 1, { by: 'BRA2' })).toEqual([`C rejected: ${BLOCKED}`]);
    expect(x.replace('A', { qty: 6 })).toEqual([`A not replaced: ${BLOCKED}`]);
    expect(x.sell('S', 5, 1)).toContain('S sells 5@1.00 to A');
    x.cancel('B');
    x.send({ type: 'reenable', user: 'BRA1' });
    x.buy('D', 1, 1);
    expect([x.openIds(), blocked(x)]).toEqual([['D'], []]);
  });

  it('cancels if elected, before a reserve can trade again or an elected stop arrives', () => {
    const x = counting({ contracts: 5, cancelOrders: true });
    x.buy('R', 50, 1, { display: 5 });
    x.sell('STOP', 5, 1, { by: 'BRA2', stop: 1 });
    x.sell('S', 6, 1);
    expect([x.trips(), x.openIds(), x.inspect.series(x.series).volume]).toEqual([['contracts'], [], 6]);
  });

  it('keeps programs apart', () => {
    const x = counting({ orders: 2 });
    set(x, { program: 'ALGO', users: ['BRA2'], orders: 1, cancelOrders: true });
    for (const [id, by] of [
      ['A', 'BRA1'],
      ['B', 'BRA2'],
      ['C', 'BRA1'],
      ['D', 'BRA2'],
    ])
      x.buy(id, 1, 1, { by });
    expect([blocked(x), x.openIds()]).toEqual([['BRA2'], ['A', 'C']]);
    expect(set(x, { program: 'MORE', users: ['BRA2'] })).toEqual(['refused: user-in-program §15(a)(3)']);
    expect(set(x, { program: 'MORE', users: ['BRB1'] })).toEqual(['refused: other-firm §15(a)(3)']);
  });

  it('blocks a user who joins an engaged program', () => {
    const x = counting({ orders: 1 });
    set(x, { program: 'ALGO', users: ['BRA2'] });
    x.buy('A', 1, 1);
    x.buy('B', 1, 1);
    x.send({ type: 'user', id: 'BRA3', firm: 'BRA' });
    expect(blocked(x)).toEqual(['BRA1', 'BRA3']);
    set(x, { program: 'ALGO', remove: true });
    expect(blocked(x)).toEqual(['BRA1', 'BRA2', 'BRA3']);
  });

  it('leaves orders that had expired out of a longer period', () => {
    const x = new Practice();
    x.buy('A', 1, 1);
    x.wait(1000);
    set(x, { orders: 1, period: '1h' });
    x.buy('B', 1, 1);
    expect(blocked(x)).toEqual([]);
  });

  it('holds the four complex counts, and counts no single-leg order or quote in them', () => {
    const counts = { complexOrders: 1, stockOrders: 2, complexContracts: 3, stockContracts: 4 };
    const x = counting({ firm: 'MMA', ...counts });
    x.quote('MMA1', '9@1.00', '9@1.20');
    x.sell('S', 9, 1);
    x.buy('A', 9, 1, { by: 'MMA1' });
    const [{ gauges }] = x.inspect.risk.firm('MMA').programs;
    for (const [name, threshold] of Object.entries(counts))
      expect(gauges[name]).toEqual({ threshold, period: 1000, value: 0 });
    expect([gauges.orders.value, gauges.contracts.value]).toEqual([1, 0]);
  });
});

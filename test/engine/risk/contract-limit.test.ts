import { describe, expect, it } from 'vitest';
import { ABC } from '../../support/practice.ts';
import { PUT, Quoter } from '../../support/quoter.ts';

const BLOCKED = ['MMA1 quote rejected: contract-limit §15(c)(2)(F)'];
const EXCLUSIVE = ['refused: exclusive-protection §15(c)(2)(G)'];
const counter = (x) => x.risk().gauges['contract-limit'].value;

function limited(traded) {
  const x = new Quoter();
  x.set('contractLimit', { contracts: 10 });
  x.trade(traded);
  return x;
}

describe('Active Quote Protection (§15(c)(2)(B))', () => {
  it('counts a class all day, through a purge and a restart, and trips one past the limit', () => {
    const x = limited(6);
    expect([x.trade(-4, PUT), x.trade(10, ABC)]).toEqual([[], []]);
    x.set('purge');
    x.at('15:59');
    x.restart();
    x.requote(100);
    expect(x.trade(1)).toEqual(['contract-limit']);
    expect(x.events.find(({ type }) => type === 'tripped').tradeIds).toEqual([1, 2, 4]);
  });

  it('makes room by a decrement, which stops at zero', () => {
    const x = limited(10);
    x.set('decrement', { contracts: 4 });
    expect([x.trade(4), counter(x)]).toEqual([[], 10]);
    x.set('decrement', { contracts: 99 });
    expect(counter(x)).toBe(0);
  });

  it('re-enters only at zero', () => {
    const x = limited(11);
    x.set('decrement', { contracts: 10 });
    x.set('contractLimit', { contracts: 50 });
    expect(x.set('reentry')).toEqual(['refused: contract-limit §15(c)(2)(F)']);
    x.restart();
    expect(x.requote(1)).toEqual(BLOCKED);
    expect(x.set('decrement', { contracts: 'all' })).toContain('MMA1 re-entered after contract-limit');
    expect(x.requote(1).at(-1)).toBe('bbo 1@1.00 × 1@1.20');
  });

  it('trips at once on a limit below the counter', () => {
    const x = limited(8);
    expect(x.set('contractLimit', { contracts: 8 })).toEqual(['riskSetting']);
    expect(x.set('contractLimit', { contracts: 7 })).toContain('contract-limit tripped for MMA1');
  });

  it('keeps the limit overnight, but not the counter or its purge', () => {
    const x = limited(11);
    x.at('2026-03-03 09:32:01');
    x.requote(100);
    expect([x.trade(10), x.trade(1)]).toEqual([[], ['contract-limit']]);
  });

  it('and Rapid Fire exclude each other on a badge until it switches', () => {
    const x = limited(11);
    const rapidFire = () => x.set('rapidFire', { class: 'ABC', period: '1s', volume: 5 });
    const change = () => x.set('quoteProtection', { use: 'rapid-fire' });
    expect([rapidFire(), change()]).toEqual([EXCLUSIVE, ['refused: contract-limit §15(c)(2)(F)']]);
    x.set('decrement', { contracts: 'all' });
    expect([change(), rapidFire()]).toEqual([['riskSetting'], ['riskSetting']]);
    expect(x.set('contractLimit', { class: 'XYZ', contracts: 5 })).toEqual(EXCLUSIVE);
    expect(x.set('decrement', { contracts: 1 })).toEqual(['refused: no-contract-limit']);
  });
});

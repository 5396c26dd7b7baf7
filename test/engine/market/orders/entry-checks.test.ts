import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../../support/practice.ts';

const verdict = (terms, x = new Practice()) => x.buy('A', 10, 1, terms)[0].replace(/^A (rejected: )?/, '');
const gtd = { tif: 'gtd', until: '2026-03-05' };

describe('combinations (§7)', () => {
  it.each([
    [{ iso: true }, '§7(b)(3)'],
    [{ iso: true, tif: 'fok' }, '§7(b)(3)'],
    [{ iso: true, tif: 'ioc', price: undefined }, '§7(b)(3)'],
    [{ aon: true }, '§7(c)'],
    [{ aon: true, tif: 'gtc' }, '§7(c)'],
    [{ tif: 'fok', price: undefined }, '§7(b)(2)'],
    [{ tif: 'gtd' }, '§7, Supp. .02(c)'],
    [{ until: '2026-03-05' }, '§7, Supp. .02(c)'],
    [{ stop: 2, tif: 'ioc', price: undefined }, '§7(d)'],
    [{ stop: 2, tif: 'fok' }, '§7(e)'],
    [{ display: 2, price: undefined }, '§7(g)'],
    [{ display: 2, tif: 'ioc' }, '§7(g)'],
    [{ display: 10 }, '§7(g)'],
    [{ refresh: 'any' }, '§7(g)(4)'],
    [{ refreshRange: { min: 1, max: 2 } }, '§7(g)(4)'],
    [{ display: 2, refreshRange: { min: 3, max: 2 } }, '§7(g)(4)'],
    [{ addLiquidity: 'cancel', price: undefined }, '§7(n)'],
    [{ addLiquidity: 'cancel', stop: 2 }, '§7(n)'],
    [{ addLiquidity: 'reprice', tif: 'ioc' }, '§7(n)'],
  ])('rejects %j under %s', (terms, rule) => {
    expect(verdict(terms)).toBe(`combination ${rule}`);
  });

  it.each([
    { display: 9 },
    { display: 2, stop: 2, ...gtd },
    { display: 2, addLiquidity: 'cancel' },
    { iso: true, aon: true, tif: 'ioc' },
    { iso: false, aon: false },
    { tif: 'gtd', until: '2026-03-02' },
    { attributable: true, directed: 'MMA', route: 'dnr' },
  ])('accepts %j', (terms) => {
    expect(verdict(terms)).toBe('accepted');
  });

  it('rejects a date that has passed', () => {
    expect(verdict({ tif: 'gtd', until: '2026-03-01' })).toBe('past-date §7, Supp. .02(c)');
  });
});

describe('ports and roles', () => {
  const sqf = { by: 'MMA1', port: 'sqf' };

  it.each([
    [{ port: 'otto' }, 'accepted'],
    [{ port: 'otto', tif: 'ioc' }, 'accepted'],
    [{ port: 'otto', tif: 'fok' }, 'accepted'],
    [{ port: 'otto', display: 2 }, 'accepted'],
    [{ port: 'otto', tif: 'gtc' }, 'port §7, Supp. .02(b)'],
    [{ port: 'otto', ...gtd }, 'port §7, Supp. .02(c)'],
    [{ port: 'otto', stop: 2, price: undefined }, 'port §7(d)'],
    [{ port: 'otto', stop: 2 }, 'port §7(e)'],
    [{ ...sqf, tif: 'ioc' }, 'accepted'],
    [sqf, 'port §7, Supp. .03(C)'],
    [{ port: 'sqf', tif: 'ioc' }, 'port §7, Supp. .03(C)'],
    [{ by: 'MMA1', stop: 2, directed: 'LMM', tif: 'gtc' }, 'accepted'],
    [{ by: 'MMA1', aon: true, tif: 'ioc' }, 'accepted'],
    [{ by: 'MMA1', display: 2 }, 'role Options 2 §6(a)'],
    [{ by: 'MMA1', capacity: 'customer' }, 'capacity Options 1 §1(b)(29)'],
    [{ capacity: 'market-maker' }, 'capacity Options 1 §1(b)(29)'],
    [{ by: 'FLR1' }, 'accepted'],
  ])('%j is %s', (terms, expected) => {
    expect(verdict(terms)).toBe(expected);
  });

  it.each([
    ['fix', 'accepted'],
    ['sqf', 'not-appointed §7, Supp. .03(C)'],
  ])("outside a Market Maker's appointment, an order through %s is %s", (port, expected) => {
    const x = new Practice();
    x.send({ type: 'appoint', firm: 'MMA', class: 'XYZ', as: 'none' });
    expect(verdict({ by: 'MMA1', tif: 'ioc', port }, x)).toBe(expected);
  });

  it.each([
    [{ buy: 10_000 }, 'accepted'],
    [{ buy: 10_001 }, 'size-limit §15(b)(2)'],
    [{ ...sqf, tif: 'ioc', buy: 10_001 }, 'accepted'],
    [{ ...sqf, tif: 'ioc', buy: 1_000_000 }, 'size-limit §15(b)(2)'],
  ])('with a largest order of 10,000, %j is %s', (terms, expected) => {
    const x = new Practice();
    x.send({ type: 'settings', maxOrderSize: 10_000 });
    expect(verdict(terms, x)).toBe(expected);
  });
});

describe('minimum increments (§3)', () => {
  it.each([
    ['standard', [0.05, 2.95, 3, 3.1], [0.01, 2.99, 3.05]],
    ['penny', [0.01, 2.99, 3, 3.05], [0.005, 3.01]],
    ['all-penny', [0.01, 3.01, 99_999.99], [1.001, 3.005]],
  ])('%s takes %j and not %j', (increments, good, bad) => {
    const x = new Practice({ series: 'NEW 2026-03-20 10 C' });
    x.send({ type: 'listClass', symbol: 'NEW', increments });
    x.send({ type: 'listSeries', class: 'NEW', series: [x.series] });
    for (const price of good) expect(x.buy(`${price}`, 1, price)[0]).toBe(`${price} accepted`);
    for (const price of bad) expect(x.buy(`${price}`, 1, price)).toEqual([`${price} rejected: increment §3`]);
  });

  it('holds a stop price to them too, and offers the nearest prices', () => {
    const x = new Practice({ series: ABC });
    expect(verdict({ stop: 3.05 }, x)).toBe('increment §3');
    expect(x.sentence()).toMatch(/stop price of 3\.05 .* Use 3\.00 or 3\.10\.$/);
  });
});

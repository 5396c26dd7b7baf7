import { describe, expect, it } from 'vitest';
import { formatInstant } from '../../../engine/index.ts';
import { Practice, XYZ } from '../../support/practice.ts';

const endings = (x) =>
  x.events
    .filter(({ type }) => type === 'expired')
    .map(({ order, at, reason }) => `${order.id} ${formatInstant(at).slice(0, 16)} ${reason.code}`);

describe('the close', () => {
  it('ends Day orders, stops, quotes and away quotes at 16:00 and not before', () => {
    const x = new Practice();
    x.buy('A', 5, 1);
    x.buy('S', 5, undefined, { stop: 2 });
    x.buy('G', 1, 0.9, { tif: 'gtc' });
    x.quote('MMA1', '1@1.00', '1@1.20');
    x.away('1@0.50', '1@1.50');
    expect(x.at('15:59:59.999')).toEqual([]);
    expect(x.at('16:00')).toEqual([
      'ABC closed 2026-03-02',
      'XYZ closed 2026-03-02',
      'A expired 5: day-ended §7, Supp. .02(a)',
      'S expired 5: day-ended §7, Supp. .02(a)',
      'MMA1 purged 1 in XYZ: closed §1',
      'bbo none × none',
    ]);
    expect(x.inspect.depth(XYZ, 1).away).toEqual([]);
  });

  it('leaves only cancels possible', () => {
    const x = new Practice();
    x.buy('G', 1, 1, { tif: 'gtc' });
    x.at('16:00');
    expect(x.buy('A', 1, 1)).toEqual(['A rejected: closed §1']);
    expect(x.quote('MMA1', '1@1.00', '1@1.20')).toEqual(['MMA1 quote rejected: closed §1']);
    expect(x.replace('G', { qty: 2 })).toEqual(['G not replaced: closed §1']);
    expect(x.cancel('G')[0]).toBe('G cancelled 1: user-cancel §7, Supp. .03');
  });

  it('comes at 16:15 for an ETF', () => {
    const x = new Practice({ series: 'ETF 2026-03-02 10 C' });
    x.send({ type: 'listClass', symbol: 'ETF', kind: 'etf' });
    x.send({ type: 'listSeries', class: 'ETF', series: [x.series] });
    x.buy('A', 5, 1);
    x.at('16:14:59.999');
    expect(x.sell('S', 1, 1)).toContain('S sells 1@1.00 to A');
    expect(x.at('16:15')).toEqual([
      'ETF closed 2026-03-02',
      'A expired 4: day-ended §7, Supp. .02(a)',
      'bbo none × none',
      'seriesExpired 1 in ETF',
    ]);
  });
});

describe('orders that outlive the day (§7, Supp. .02(b), (c))', () => {
  it('each end at their own close, in one jump of the clock', () => {
    const x = new Practice();
    const april = { series: 'XYZ 2026-04-17 50 C', tif: 'gtd' };
    x.buy('TODAY', 1, 1, { tif: 'gtd', until: '2026-03-02' });
    x.buy('SUNDAY', 1, 1, { tif: 'gtd', until: '2026-03-08' });
    x.buy('MONDAY', 1, 1, { tif: 'gtd', until: '2026-03-09' });
    x.buy('BEYOND', 1, 1, { tif: 'gtd', until: '2026-12-31' });
    x.buy('GTC', 1, undefined, { tif: 'gtc', stop: 5 });
    x.buy('HOLIDAY', 1, 1, { ...april, until: '2026-04-03' });
    x.buy('OPEN', 1, 1, { ...april, tif: 'gtc' });
    x.at('2026-04-06 10:00');
    expect(endings(x)).toEqual([
      'TODAY 2026-03-02 16:00 date-reached',
      'SUNDAY 2026-03-06 16:00 date-reached',
      'MONDAY 2026-03-09 16:00 date-reached',
      'BEYOND 2026-03-20 16:00 series-expired',
      'GTC 2026-03-20 16:00 series-expired',
      'HOLIDAY 2026-04-02 16:00 date-reached',
    ]);
    expect(x.openIds()).toEqual(['OPEN']);
    expect(x.buy('X', 1, 1)).toEqual(['refused: unknown-series']);
  });

  it("keep their priority, while the day's volume starts again", () => {
    const x = new Practice();
    x.buy('G', 5, 1, { tif: 'gtc' });
    x.sell('S', 2, 1);
    x.at('2026-03-03 09:31');
    x.quote('LMM1', '1@0.90', '1@1.10');
    expect(x.inspect.series(XYZ)).toMatchObject({ last: 10_000, volume: 0 });
    x.buy('A', 5, 1);
    x.sell('S', 4, 1);
    expect(x.fills()).toEqual(['G 3 customer', 'A 1 customer']);
  });
});

describe('the clock', () => {
  it.each([
    ['2026-03-06', '2026-03-09T13:30Z', 'into summer time'],
    ['2026-10-30', '2026-11-02T14:30Z', 'out of summer time'],
    ['2026-04-02', '2026-04-06T13:30Z', 'over Good Friday'],
  ])('opens next after %s at %s, %s', (day, open) => {
    const x = new Practice();
    x.at(`${day} 17:00`);
    expect(x.inspect.day()).toMatchObject({
      date: open.slice(0, 10),
      phase: 'night',
      nextOpen: Date.parse(open),
    });
    x.at(`${open.slice(0, 10)} 10:00`);
    expect(x.events.filter(({ state }) => state === 'open').map(({ at }) => at)).toEqual([
      Date.parse(open),
      Date.parse(open),
    ]);
  });
});

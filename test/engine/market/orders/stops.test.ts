import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';

function quoted() {
  const x = new Practice();
  x.quote('MMA1', '10@1.00', '10@1.20');
  return x;
}

describe('Stop and Stop Limit Orders (§7(d), (e))', () => {
  it('waits unseen, and cannot be traded with', () => {
    const x = quoted();
    expect(x.buy('S', 3, 1.15, { stop: 1.1 })).toEqual(['S accepted']);
    expect(x.sell('X', 3, 1.15)).toEqual(['X accepted', 'X posted 3@1.15', 'bbo 10@1.00 × 3@1.15']);
  });

  it('elects a buy on a bid at the stop price, not below', () => {
    const x = quoted();
    x.buy('S', 3, undefined, { stop: 1.1 });
    expect(x.buy('A', 1, 1.09)).toEqual(['A accepted', 'A posted 1@1.09', 'bbo 1@1.09 × 10@1.20']);
    expect(x.buy('B', 1, 1.1).slice(2)).toEqual([
      'bbo 1@1.10 × 10@1.20',
      'S elected: stop-elected §7(d)',
      'S buys 3@1.20 from MMA1',
      'bbo 1@1.10 × 7@1.20',
    ]);
  });

  it('elects a sell on an offer at the stop price, and posts it at its limit', () => {
    const x = quoted();
    x.sell('S', 3, 1.05, { stop: 1.1 });
    expect(x.quote('MMA1', '10@1.00', '10@1.11')).toHaveLength(2);
    expect(x.quote('MMA1', '10@1.00', '10@1.10').slice(2)).toEqual([
      'S elected: stop-elected §7(e)',
      'S posted 3@1.05',
      'bbo 10@1.00 × 3@1.05',
    ]);
  });

  it('elects on any trade of a sweep, once the sweep is done', () => {
    const x = quoted();
    x.sell('A', 1, 1.1);
    x.sell('S', 2, undefined, { stop: 1.05 });
    x.sell('T', 2, undefined, { stop: 1.09 });
    x.buy('B', 1, 1.08);
    expect(x.sell('X', 2, 1)).toEqual([
      'X accepted',
      'X sells 1@1.08 to B',
      'X sells 1@1.00 to MMA1',
      'bbo 9@1.00 × 1@1.10',
      'S elected: stop-elected §7(d)',
      'T elected: stop-elected §7(d)',
      'S sells 2@1.00 to MMA1',
      'bbo 7@1.00 × 1@1.10',
      'T sells 2@1.00 to MMA1',
      'bbo 5@1.00 × 1@1.10',
    ]);
  });

  it('cascades, with stops elected earlier going first', () => {
    const x = new Practice();
    [1.1, 1.2, 1.3, 1.4].forEach((price, index) => x.sell(`A${index}`, 1, price));
    x.buy('LATE', 1, undefined, { stop: 1.2 });
    x.buy('S', 1, undefined, { stop: 1.1 });
    x.buy('T', 1, undefined, { stop: 1.05 });
    expect(x.buy('X', 1, 1.1).filter((line) => line.includes('buys'))).toEqual([
      'X buys 1@1.10 from A0',
      'S buys 1@1.20 from A1',
      'T buys 1@1.30 from A2',
      'LATE buys 1@1.40 from A3',
    ]);
  });

  it.each([
    ['buy', undefined, 1, '§7(d)'],
    ['buy', 1.3, 0.99, '§7(e)'],
    ['sell', undefined, 1.2, '§7(d)'],
    ['sell', 0.9, 1.21, '§7(e)'],
  ])('cancels a %s at %s, stop %d, that is electable on receipt', (side, price, stop, rule) => {
    expect(quoted()[side]('S', 3, price, { stop })).toEqual([
      'S accepted',
      `S cancelled 3: stop-electable ${rule}`,
    ]);
  });

  it('ignores earlier trades, away markets, other series and prices that are not displayed', () => {
    const x = quoted();
    x.buy('A', 1, 1.2);
    x.buy('S', 3, undefined, { stop: 1.1 });
    x.away('5@1.15', '5@1.18');
    x.buy('B', 1, 1.5, { series: 'XYZ 2026-03-20 45 C' });
    x.away('none', '5@1.10');
    x.buy('HELD', 1, 1.15);
    expect(x.inspect.openOrder('BRA1', 'S')).toMatchObject({ leaves: 3, displayed: 0 });
  });

  it('is not elected once cancelled', () => {
    const x = quoted();
    x.buy('S', 3, undefined, { stop: 1.2 });
    expect(x.cancel('S')).toEqual(['S cancelled 3: user-cancel §7, Supp. .03']);
    expect(x.buy('X', 1, 1.2)).toEqual(['X accepted', 'X buys 1@1.20 from MMA1', 'bbo 10@1.00 × 9@1.20']);
  });

  it('takes its time priority from its election', () => {
    const x = quoted();
    x.buy('S', 3, 1.1, { stop: 1.1 });
    x.buy('A', 3, 1.1);
    x.sell('X', 4, 1.1);
    expect(x.fills()).toEqual(['A 3 customer', 'S 1 customer']);
  });

  it('meets a Reserve Order only after it has refreshed', () => {
    const x = new Practice();
    x.sell('R', 20, 1.2, { display: 5 });
    x.buy('S', 3, undefined, { stop: 1.2 });
    x.buy('X', 5, 1.2);
    expect(x.fills()).toEqual(['R 5 customer', 'R 3 customer']);
  });

  it('does not trade through once elected', () => {
    const x = quoted();
    x.away('none', '5@1.15');
    x.buy('S', 3, undefined, { stop: 1.1 });
    expect(x.buy('A', 1, 1.1)).toContain('S posted 3@1.15 shown at 1.14: away-repriced §5(d)');
  });
});

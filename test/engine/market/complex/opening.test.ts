import { describe, expect, it } from 'vitest';
import { C50, C55, endings, fills, inNickels, quoted, Spreads } from '../../../support/complex.ts';
import { BELL } from '../../../support/opening.ts';

function beforeTheBell(): Spreads {
  const x = new Spreads({ start: '09:25' });
  x.quote('LMM1', '10@2.00', '10@2.20');
  x.quote('LMM1', '10@0.80', '10@1.00', C55);
  return x;
}

const opening = (x: Spreads): string[] =>
  fills(x.at(BELL)).map((line) => line.replace(': complex-opening', ''));

describe('Supp. .04, .05: the Complex Opening', () => {
  // prettier-ignore
  it.each([
    ['equal sizes: the mid-point, rounded up', [[5, 1.25]], [[5, 1.1]], '1.18'],
    ['more offered: the highest executable offer', [[5, 1.25]], [[9, 1.1]], '1.10'],
    ['more bid: the lowest executable bid', [[9, 1.25]], [[5, 1.1]], '1.25'],
    ['more offered, at two prices: rounded down', [[5, 1.25]], [[5, 1.1], [5, 1.15]], '1.12'],
    ['more bid, at two prices: rounded up', [[5, 1.25], [5, 1.2]], [[5, 1.1]], '1.23'],
    ['held to the Boundary Price', [[9, 1.6]], [[5, 1.1]], '1.40'],
    ['Market Orders alone', [[5]], [[5]], '1.20'],
  ])('%s', (_, bids, offers, price) => {
    const x = beforeTheBell();
    bids.forEach(([qty, limit], index) => x.bid(`B${index}`, qty, limit));
    offers.forEach(([qty, limit], index) => x.offer(`S${index}`, qty, limit));
    expect(opening(x)).toContain(`B0 filled 5@${price}`);
  });

  it.each([
    ['bid', 'offer'],
    ['offer', 'bid'],
  ])('(d)(5) allocates to Market Orders first, then pro-rata among each %s', (many, one) => {
    const x = beforeTheBell();
    x.ofClass('complexClass', { allocation: 'pro-rata' });
    x[many]('P', 10, 1.2);
    x[many]('Q', 30, 1.2);
    x[many]('M', 2);
    x[one]('K', 10, 1.2);
    expect(opening(x).filter((line) => !line.startsWith('K'))).toEqual([
      'M filled 2@1.20',
      'Q filled 6@1.20',
      'P filled 2@1.20',
    ]);
  });

  it("(d)(1) moves a Boundary Price by the series' increment for a customer", () => {
    const x = inNickels({ start: '09:25' });
    x.quote('LMM1', '10@2.00', '10@2.20');
    x.quote('LMM1', '10@0.80', '10@1.00', 'ABC 2026-03-20 105 C');
    x.sell('C', 1, 2.2);
    x.bid('A', 9, 1.6);
    x.offer('B', 5, 1.1);
    expect(opening(x)).toContain('A filled 5@1.35');
  });

  it('(d)(6) lets an Opening Only order leg in, and cancels the rest', () => {
    const x = beforeTheBell();
    x.bid('A', 12, 1.4, { tif: 'opg' });
    const lines = x.at(BELL);
    expect([fills(lines), endings(lines)]).toEqual([
      ['A filled 10@1.40: legged-in'],
      ['A cancelled 2: opg §14(b)(10)'],
    ]);
  });

  it('waits for every leg after a halt, and takes no IOC meanwhile', () => {
    const x = quoted();
    x.send({ type: 'halt', series: C50 });
    x.bid('A', 1, 1.25);
    expect(fills(x.offer('B', 1, 1.15))).toEqual([]);
    expect(x.offer('I', 1, 1.15, { tif: 'ioc' })[0]).toMatch(/^I rejected: not-open/);
    expect(x.summary().state).toBe('halted');
    x.quote('LMM1', '10@2.00', '10@2.20');
    expect(fills([...x.send({ type: 'resume', series: C50 }), ...x.wait(1000)])).toContain(
      'A filled 1@1.20: complex-opening',
    );
  });
});

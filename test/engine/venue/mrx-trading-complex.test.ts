import { describe, expect, it } from 'vitest';
import { C55, endings, fills, legging, quoted, Spreads } from '../../support/complex.ts';
import { BELL } from '../../support/opening.ts';

const MRX = { venue: 'mrx' };
const EXPOSE = { exposure: 'expose' };

it('§14(d)(2)(ii) shares pro-rata with no Market Maker tier', () => {
  const x = quoted(MRX);
  x.ofClass('complexClass', { allocation: 'pro-rata' });
  x.offer('M', 10, 1.2, { by: 'MMC1' });
  x.offer('F', 30, 1.2);
  expect(fills(x.bid('B', 20, 1.2)).filter((line) => !line.startsWith('B'))).toEqual([
    'F filled 15@1.20: complex-book',
    'M filled 5@1.20: complex-book',
  ]);
});

it('§11(f) runs one exposure at a time in a strategy', () => {
  const x = quoted(MRX);
  x.bid('A', 5, 1.1, EXPOSE);
  expect(x.offer('S', 5, 1.3, { exposure: 'only' })).toContain('S cancelled 5: auction-running §11(f)');
  expect(x.offer('T', 5, 1.3, EXPOSE)).toContain('T posted 5@1.30');
  expect(x.inspect.complex.exposures()).toHaveLength(1);
});

it.each([
  ['mrx', 1],
  ['phlx', 0],
])('on %s, a better order ends %i exposures of a strategy with stock', (venue, ended) => {
  const x = quoted({ venue });
  x.strategy = '+100 -1 50C';
  expect(x.bid('A', 1, 47.8, EXPOSE)).toContain('A exposure began');
  expect(endings(x.bid('B', 1, 47.85))).toHaveLength(ended);
});

it('§7(k)(3) leaves a Legging Order that an away market locks', () => {
  const x = quoted(MRX);
  expect(x.bid('A', 5, 1.3)).toContain('A shows buy 5@2.10');
  expect(legging(x.away('none', '5@2.10')).filter((line) => line.includes('buy'))).toEqual([]);
});

it('§16(c)(1) holds SQF to Limit Order Price Protection', () => {
  const terms = { by: 'MMC1', port: 'sqf', tif: 'ioc' };
  expect(quoted(MRX).bid('A', 1, 3, terms)).toEqual(['A rejected: price-protection §16(c)(1)']);
});

describe('Supp. .05(d): the Opening Price, between Boundary Prices of 1.00 and 1.40', () => {
  // prettier-ignore
  it.each([
    ['nothing left: the mid-point, rounded down', [[5, 1.25]], [[5, 1.1]], '1.17'],
    ['short of an offer that does not trade', [[5, 1.25]], [[5, 1.1], [5, 1.15]], '1.12'],
    ['short of a bid that does not trade', [[5, 1.25], [5, 1.2]], [[5, 1.1]], '1.22'],
    ['bids left: the highest executable bid', [[9, 1.25]], [[5, 1.1]], '1.25'],
    ['offers left: the lowest executable offer', [[5, 1.25]], [[9, 1.1]], '1.10'],
    ['Market Orders equal to all offers: the highest limit', [[5]], [[5, 1.1]], '1.10'],
    ['moved to the Boundary Price', [[5, 1.9]], [[5, 1.1]], '1.40'],
    ['none, if bids would be left at the Boundary Price', [[9, 1.6]], [[5, 1.1]], undefined],
    ['none for Market Orders alone', [[5]], [[5]], undefined],
    ['none for Market Orders that cannot all trade', [[9]], [[5, 1.1]], undefined],
  ])('%s', (_, bids, offers, price) => {
    const x = new Spreads({ ...MRX, start: '09:25' });
    x.quote('LMM1', '10@2.00', '10@2.20');
    x.quote('LMM1', '10@0.80', '10@1.00', C55);
    bids.forEach(([qty, limit], index) => x.bid(`B${index}`, qty, limit));
    offers.forEach(([qty, limit], index) => x.offer(`S${index}`, qty, limit));
    const opened = fills(x.at(BELL)).find((line) => /^B0.*complex-opening/.test(line));
    expect(x.inspect.series(C55).state).toBe('open');
    expect(opened).toBe(price && `B0 filled 5@${price}: complex-opening`);
  });
});

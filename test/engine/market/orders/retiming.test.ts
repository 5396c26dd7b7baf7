import { expect, it } from 'vitest';
import { C50, C55, quoted } from '../../../support/complex.ts';
import { Practice } from '../../../support/practice.ts';

it('keeps priority when only the time in force changes, and lasts as the new one says', () => {
  const x = new Practice();
  x.buy('A', 5, 1);
  x.buy('B', 5, 1, { tif: 'gtd', until: '2026-03-05' });
  expect(x.replace('A', { tif: 'gtc' })).toEqual(['A replaced, 5 left, priority kept']);
  expect(x.replace('B', { tif: 'day' })).toEqual(['B replaced, 5 left, priority kept']);
  x.restart();
  x.at('16:00');
  expect(x.openIds()).toEqual(['A']);
});

it('takes an order that becomes IOC off the book', () => {
  const x = new Practice();
  x.buy('A', 5, 1);
  expect(x.replace('A', { tif: 'ioc' })).toContain('A cancelled 5: ioc §7, Supp. .02(d)');
});

it.each([[{ tif: 'gtd' }], [{ tif: 'opg' }], [{ tif: 'gtd', until: '2026-03-01' }]])(
  'fails a replace to %j, which cancels the original',
  (change) => {
    const x = quoted();
    x.buy('A', 5, 1);
    x.bid('K', 1, 1.05);
    for (const id of ['A', 'K']) expect(x.replace(id, change).join()).toContain('failed-replace');
  },
);

it('clears each leg of a roll as it was marked', () => {
  const x = quoted();
  x.bid('K', 1, 1.4, { legPositions: ['close', 'open'] });
  const trades = x.events.filter(({ type }) => type === 'trade');
  expect(trades.map((trade) => [trade.series, trade[`${trade.incoming}Clearing`].position])).toEqual([
    [C50, 'close'],
    [C55, 'open'],
  ]);
  expect(x.bid('L', 1, 1.4, { legPositions: ['close'] })).toEqual(['refused: bad-value']);
});

import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../../support/practice.ts';

const IOC = 'ioc §7, Supp. .02(d)';

function offers() {
  const x = new Practice();
  x.sell('A', 5, 1.2);
  x.sell('B', 5, 1.3);
  return x;
}

describe('Market Orders (§7(a))', () => {
  it('sweeps the offers, and posts what nobody offers at the edge of the trade range', () => {
    expect(offers().buy('X', 12)).toEqual([
      'X accepted',
      'X buys 5@1.20 from A',
      'X buys 5@1.30 from B',
      'X posted 2@1.70: trade-range-posted §15(b)(1)(B)',
      'bbo 2@1.70 × none',
    ]);
  });

  it('rejects a buy where nobody offers', () => {
    expect(new Practice().buy('X', 1)).toEqual(['X rejected: no-offer §7(a)']);
  });

  it('becomes an offer of one increment only if nobody bids when it arrives', () => {
    const x = new Practice({ series: ABC });
    x.buy('A', 2, 0.5);
    expect(x.sell('X', 5)).toEqual([
      'X accepted',
      'X sells 2@0.50 to A',
      'X cancelled 3: no-bid §7(a)',
      'bbo none × none',
    ]);
    expect(x.sell('Y', 3)).toEqual(['Y accepted', 'Y posted 3@0.05: no-bid §10(b)', 'bbo none × 3@0.05']);
  });

  it('waits at a better away price, and goes on when that market leaves', () => {
    const x = offers();
    x.away('none', '1@1.25');
    expect(x.buy('X', 12)).toEqual([
      'X accepted',
      'X buys 5@1.20 from A',
      'X posted 7@1.25 shown at 1.24: away-repriced §5(d)',
      'bbo 7@1.24 × 5@1.30',
    ]);
    expect(x.away('none', 'none')).toEqual([
      'away none × none',
      'X buys 5@1.30 from B',
      'X posted 2@1.75: trade-range-posted §15(b)(1)(B)',
      'bbo 2@1.75 × none',
    ]);
  });

  it('never rests when Immediate-or-Cancel', () => {
    expect(new Practice().sell('X', 3, undefined, { tif: 'ioc' })).toEqual([
      'X accepted',
      `X cancelled 3: ${IOC}`,
    ]);
  });
});

describe('Immediate-or-Cancel (§7, Supp. .02(d))', () => {
  it('trades to its limit and cancels the rest', () => {
    expect(offers().buy('X', 8, 1.29, { tif: 'ioc' })).toEqual([
      'X accepted',
      'X buys 5@1.20 from A',
      `X cancelled 3: ${IOC}`,
      'bbo none × 5@1.30',
    ]);
  });

  it('says so when an away market stopped it', () => {
    const x = offers();
    x.away('none', '1@1.25');
    x.buy('X', 8, 1.3, { tif: 'ioc' });
    expect(x.sentence()).toBe(
      '3 of 8 could not trade on receipt. It may not trade through the away offer of 1.25.',
    );
  });
});

describe.each([
  ['Fill-or-Kill (§7(b)(2))', { tif: 'fok' }, 'fok §7(b)(2)'],
  ['All-or-None (§7(c))', { tif: 'ioc', aon: true }, 'aon §7(c)'],
])('%s', (_, terms, why) => {
  it('fills across prices when there is just enough', () => {
    expect(offers().buy('X', 10, 1.3, terms)).toEqual([
      'X accepted',
      'X buys 5@1.20 from A',
      'X buys 5@1.30 from B',
      'bbo none × none',
    ]);
  });

  it.each([
    [11, 1.3],
    [6, 1.29],
  ])('touches nothing when %i cannot all trade by %d', (qty, price) => {
    expect(offers().buy('X', qty, price, terms)).toEqual(['X accepted', `X cancelled ${qty}: ${why}`]);
  });

  it('counts reserve size', () => {
    const x = new Practice();
    x.sell('R', 20, 1.2, { display: 2 });
    x.buy('X', 20, 1.2, terms);
    expect(x.fills()).toEqual(['R 2 customer', 'R 18 non-displayed-customer']);
  });

  it('does not count size behind an away market', () => {
    const x = offers();
    x.away('none', '99@1.29');
    expect(x.buy('X', 10, 1.3, terms)).toEqual(['X accepted', `X cancelled 10: ${why}`]);
  });

  it('does not count a stop that waits', () => {
    const x = new Practice();
    x.buy('A', 5, 1);
    x.buy('S', 5, 1, { stop: 1.01 });
    expect(x.sell('X', 10, 1, terms)).toEqual(['X accepted', `X cancelled 10: ${why}`]);
  });
});

it('takes an All-or-None Market Order whole or not at all', () => {
  const x = offers();
  const aon = { tif: 'ioc', aon: true };
  expect(x.buy('X', 11, undefined, aon)).toEqual(['X accepted', 'X cancelled 11: aon §7(c)']);
  x.buy('Y', 10, undefined, aon);
  expect(x.fills()).toEqual(['A 5 customer', 'B 5 customer']);
});

it('lets an Intermarket Sweep Order ignore away markets, but not its limit (§7(b)(3))', () => {
  const x = offers();
  x.away('none', '9@1.10');
  expect(x.buy('X', 8, 1.25, { tif: 'ioc', iso: true })).toEqual([
    'X accepted',
    'X buys 5@1.20 from A',
    `X cancelled 3: ${IOC}`,
    'bbo none × 5@1.30',
  ]);
});

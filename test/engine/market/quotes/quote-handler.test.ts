import { describe, expect, it } from 'vitest';
import { ABC, Practice, XYZ } from '../../../support/practice.ts';

const PUT = 'XYZ 2026-03-20 50 P';

describe('quotes (§4)', () => {
  it("replaces the badge's whole quote, without meeting it", () => {
    const x = new Practice();
    expect(x.quote('MMA1', '10@1.00', '10@1.20')).toEqual([
      'MMA1 quoted 10@1.00 × 10@1.20',
      'bbo 10@1.00 × 10@1.20',
    ]);
    expect(x.quote('MMA1', '5@1.25', '5@1.40')).toEqual([
      'MMA1 quoted 5@1.25 × 5@1.40',
      'bbo 5@1.25 × 5@1.40',
    ]);
    expect(x.quote('MMA1', '0@0', '5@1.10').at(-1)).toBe('bbo none × 5@1.10');
    expect(x.quote('MMA1', 'none', 'none').at(-1)).toBe('bbo none × none');
  });

  it('trades on arrival, and leaves the other side when one is used up', () => {
    const x = new Practice();
    x.sell('S', 10, 1.05);
    expect(x.quote('MMA1', '10@1.10', '10@1.20').slice(1)).toEqual([
      'MMA1 buys 10@1.05 from S',
      'bbo none × 10@1.20',
    ]);
    expect(x.inspect.quotes('MMA1', 'XYZ')).toEqual([{ series: XYZ, ask: { size: 10, price: 12_000 } }]);
  });

  it.each([
    [['20@1.20', '10@1.20'], 'MMA1'],
    [['10@1.20', '10@1.20'], 'MMA1'],
    [['9@1.20', '10@1.20'], 'MMB1'],
    [['10@1.21', '10@1.20'], 'MMB1'],
  ])('keeps priority at the same price and no larger size: %j', ([before, after], first) => {
    const x = new Practice();
    x.quote('MMA1', '1@1.00', before);
    x.quote('MMB1', '1@1.00', '10@1.20');
    x.quote('MMA1', '2@1.01', after);
    x.buy('X', 1, 1.2);
    expect(x.fills()).toEqual([`${first} 1 market-maker`]);
  });

  it('takes each quote of a block on its own', () => {
    const x = new Practice();
    const quotes = [XYZ, ABC, PUT].map((series) => ({ series, bid: '1@1.01', ask: '1@1.20' }));
    expect(x.send({ type: 'quotes', by: 'MMA1', quotes })).toEqual([
      'MMA1 quoted 1@1.01 × 1@1.20',
      'bbo 1@1.01 × 1@1.20',
      'MMA1 quote rejected: increment §3',
      'MMA1 quoted 1@1.01 × 1@1.20',
      'bbo 1@1.01 × 1@1.20',
    ]);
  });

  it('purges one class or all, for that badge alone', () => {
    const x = new Practice();
    for (const series of [XYZ, PUT, ABC]) x.quote('MMA1', '1@1.00', '1@1.20', series);
    x.quote('MMA2', '2@1.00', '2@1.20');
    expect(x.send({ type: 'purge', by: 'MMA1', class: 'XYZ' })).toEqual([
      'MMA1 purged 2 in XYZ: purge-requested §15(c)(2)(E)',
      'purge notice to MMA1',
      'bbo 2@1.00 × 2@1.20',
      'bbo none × none',
    ]);
    expect(x.bbo(ABC)).toBe('1@1.00 × 1@1.20');
    x.send({ type: 'purge', by: 'MMA1' });
    expect(x.bbo(ABC)).toBe('none × none');
  });

  it('ends with the appointment', () => {
    const x = new Practice();
    x.quote('MMA1', '1@1.00', '1@1.20');
    x.quote('MMB1', '2@1.00', '2@1.20');
    const why = 'not-appointed §7, Supp. .03(C)';
    expect(x.send({ type: 'appoint', firm: 'MMA', class: 'XYZ', as: 'none' })).toEqual([
      'appointed',
      `MMA1 purged 1 in XYZ: ${why}`,
      'bbo 2@1.00 × 2@1.20',
    ]);
    expect(x.quote('MMA2', '1@1.00', '1@1.20')).toEqual([`MMA2 quote rejected: ${why}`]);
  });

  it('is for badges', () => {
    const x = new Practice();
    expect(x.quote('BRA1', '1@1.00', '1@1.20')).toEqual(['BRA1 quote rejected: role §7, Supp. .03(C)']);
    expect(x.send({ type: 'purge', by: 'BRA1' })).toEqual(['refused: role §7, Supp. .03(C)']);
  });

  it.each([
    ['1@1.00', 'none', 'one-sided Options 2 §5'],
    ['1@1.20', '1@1.20', 'crossed-quote §4(b)'],
    ['1@1.00', '1@1.205', 'increment §3'],
    ['1000000@1.00', '1@1.20', 'size-limit §15(b)(2)'],
    ['1@1.00', '1@6.01', 'quote-width Options 2 §4(c)(1)'],
  ])('rejects %s × %s, and keeps the earlier quote', (bid, ask, why) => {
    const x = new Practice();
    x.quote('MMA1', '7@1.05', '7@1.15');
    expect(x.quote('MMA1', bid, ask)).toEqual([`MMA1 quote rejected: ${why}`]);
    expect(x.bbo()).toBe('7@1.05 × 7@1.15');
  });
});

describe('a quote that would lock or cross an away market (§4(b)(6))', () => {
  function facingAway(awayLock) {
    const x = new Practice();
    x.send({ type: 'quoting', by: 'MMA1', awayLock });
    x.sell('S', 2, 1.1);
    x.sell('T', 2, 1.12);
    x.away('none', '5@1.10');
    return x;
  }

  it('is re-priced by default, and follows that market to its own price', () => {
    const x = facingAway(undefined);
    expect(x.quote('MMA1', '10@1.15', '10@1.30').slice(1)).toEqual([
      'MMA1 buys 2@1.10 from S',
      'MMA1 buy at 1.10 shown at 1.09: away-repriced §4(b)(6)',
      'bbo 8@1.09 × 2@1.12',
    ]);
    expect(x.away('none', '5@1.16').slice(1)).toEqual(['MMA1 buys 2@1.12 from T', 'bbo 6@1.15 × 10@1.30']);
  });

  it('loses only that side where the badge elects to cancel', () => {
    const x = facingAway('cancel');
    expect(x.quote('MMA1', '10@1.10', '10@1.11').slice(1)).toEqual([
      'MMA1 buys 2@1.10 from S',
      'MMA1 buy cancelled 8: away-lock §4(b)(6)',
      'bbo none × 10@1.11',
    ]);
  });
});

describe('the width limit (Options 2 §4(c)(1))', () => {
  const accepts = (x, bid, ask, series = x.series) => x.quote('MMA1', bid, ask, series)[0].includes('quoted');

  it('is $5, measured from zero when there is no bid', () => {
    const x = new Practice();
    expect([
      accepts(x, '1@1.00', '1@6.00'),
      accepts(x, 'none', '1@5.00'),
      accepts(x, 'none', '1@5.01'),
    ]).toEqual([true, true, false]);
  });

  it.each([
    ['55 C', true],
    ['60 C', false],
    ['45 P', true],
    ['40 P', false],
  ])("with the stock at 45 × 55, is the stock's spread only in the money: %s", (option, wide) => {
    const x = new Practice({ series: `XYZ 2026-03-20 ${option}` });
    x.send({ type: 'underlying', class: 'XYZ', bid: 45, ask: 55 });
    expect([accepts(x, '1@1.00', '1@11.00'), accepts(x, '1@1.00', '1@11.01')]).toEqual([wide, false]);
  });

  it('can be set for a class', () => {
    const x = new Practice({ series: 'IDX 2026-03-20 3100 C' });
    x.send({ type: 'listClass', symbol: 'IDX', kind: 'index', maxQuoteWidth: 20 });
    x.send({ type: 'listSeries', class: 'IDX', series: [x.series] });
    x.send({ type: 'appoint', firm: 'MMA', class: 'IDX', as: 'lead' });
    expect([accepts(x, '1@10', '1@30'), accepts(x, '1@10', '1@30.10')]).toEqual([true, false]);
  });

  it('does not apply before the open', () => {
    expect(accepts(new Practice({ start: '09:25' }), '1@1.00', '1@9.00')).toBe(true);
  });
});

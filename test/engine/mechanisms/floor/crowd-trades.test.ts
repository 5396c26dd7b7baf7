import { describe, expect, it } from 'vitest';
import { prints } from '../../../support/complex.ts';
import { ACCEPTED, Pit, pit, rejected, spreadPit, unneeded } from '../../../support/floor.ts';

const maker = (by, size = 100) => ({ by, size });

describe('a trade with the crowd', () => {
  it('goes to customers, the guarantee, the Lead Market Maker and then the rest', () => {
    const crowd = [maker('MMB1'), maker('LMM1'), { by: 'FLR2', size: 10 }];
    expect(pit().cross(110, 1.1, { crowd })).toEqual([
      ...ACCEPTED,
      'A buys 40@1.10 from B',
      'A/MMB1 accepted',
      'A buys 24@1.10 from A/MMB1',
      'A/LMM1 accepted',
      'A buys 36@1.10 from A/LMM1',
      'A/FLR2 accepted',
      'A buys 10@1.10 from A/FLR2',
      unneeded(70),
    ]);
  });

  it('takes the guarantee from the setting', () => {
    const x = pit();
    x.apply({ type: 'settings', crossingGuarantee: 20 });
    expect(prints(x.cross(100, 1.1, { crowd: [maker('MMB1')] }))).toEqual([
      'A buys 20@1.10 from B',
      'A buys 80@1.10 from A/MMB1',
    ]);
  });

  it('returns what the crowd is not good for, or rejects it all if All-or-None', () => {
    const terms = { contra: undefined, crowd: [maker('MMB1', 60)] };
    expect(pit().cross(100, 1.1, terms)).toEqual([
      'A accepted',
      'A/MMB1 accepted',
      'A buys 60@1.10 from A/MMB1',
      'A cancelled 40: crowd-short Options 8 §25(c)(2)',
    ]);
    expect(pit().cross(100, 1.1, { ...terms, aon: true })).toEqual([
      'A rejected: aon Options 8 §32(a)(6)(iii)',
    ]);
  });

  it('is open to a Market Maker for its own account, and in a spread', () => {
    const x = spreadPit();
    expect(prints(x.spread(10, 1.2, { by: 'MMC1', contra: undefined, crowd: [maker('MMB1')] }))).toEqual([
      'A buys 10@2.10 from A/MMB1',
      'A sells 10@0.90 to A/MMB1',
    ]);
    expect(x.openIds()).toEqual([]);
  });

  it.each([
    [[maker('FLR1')], 'crowd Options 8 §22(b)'],
    [[maker('MMB1'), maker('MMB1')], 'crowd Options 8 §22(b)'],
    [[{ ...maker('MMB1'), capacity: 'customer' }], 'crowd Options 8 §22(b)'],
    [[maker('BRA1')], 'role Options 8 §22(a)(2)'],
  ])('rejects the crowd %j', (crowd, why) => {
    expect(pit().cross(100, 1.1, { crowd })).toEqual(rejected(why));
  });

  it('is returned if one of the crowd is locked out before it trades', () => {
    const x = pit();
    x.cross(100, 1.25, { crowd: [maker('FLR2')] });
    x.send({ type: 'killSwitch', by: 'FLR2', users: ['FLR2'] });
    x.quote('MMA1', '10@1.00', '10@1.30');
    expect(x.wait(100)).toEqual([
      'A cancelled 100: returned §17(a)(2)',
      'B cancelled 100: returned §17(a)(2)',
    ]);
  });
});

describe('a cabinet trade', () => {
  const CABINET = { cabinet: true, position: 'close' };
  const crowd = [
    maker('MMB1'),
    { by: 'FLR2', size: 10, position: 'open' },
    { by: 'FLR3', size: 10, position: 'close' },
  ];
  const matches = (contra) => {
    const x = new Pit();
    x.cross(50, 0.01, { ...CABINET, crowd, contra });
    return x.fills();
  };

  it('matches cabinet orders, then opening orders, then Market Makers', () => {
    const inTurn = ['A/FLR3 10 cabinet', 'A/FLR2 10 cabinet'];
    expect(matches(undefined)).toEqual([...inTurn, 'A/MMB1 30 cabinet']);
    expect(matches({ id: 'B', position: 'close' })).toEqual(['B 50 cabinet']);
    expect(matches({ id: 'B', position: 'open' })).toEqual([inTurn[0], 'B 40 cabinet']);
    expect(matches({ id: 'B', position: 'open', capacity: 'market-maker' })).toEqual([
      ...inTurn,
      'B 30 cabinet',
    ]);
  });

  it("counts a Market Maker's closing order as a cabinet order", () => {
    const x = new Pit();
    x.cross(50, 0.01, { ...CABINET, crowd: [{ ...maker('MMB1'), position: 'close' }], contra: { id: 'B' } });
    expect(x.fills()).toEqual(['A/MMB1 50 cabinet']);
  });

  it.each(['0.01', '0.005', '0.00'])(
    'at %s stays off the tape, and reaches review and the close',
    (price) => {
      const x = new Pit();
      x.buy('STOP', 1, undefined, { stop: 0.01 });
      const before = x.inspect.series(x.series);
      expect(x.cross(0, Number(price), { ...CABINET, sell: 50 })).toEqual([
        ...ACCEPTED,
        `A sells 50@${price} to B`,
      ]);
      expect(x.inspect.series(x.series)).toEqual(before);
      x.restart();
      x.send({ type: 'review', by: 'FLR1', order: 'A', kind: 'obvious', theoretical: 0.05 });
      expect(x.events).toMatchObject([{ ruling: { outcome: 'stands' } }]);
      expect(prints(x.at('2026-03-03 09:00'))).toEqual([]);
    },
  );

  it.each([{ price: 0.02 }, { position: 'open' }, { capacity: 'professional' }, { market: true }])(
    'is rejected with %j',
    (terms) => {
      expect(new Pit().cross(50, 0.01, { ...CABINET, ...terms })).toEqual(
        rejected('cabinet Options 8 §33(a)'),
      );
    },
  );
});

import { expect, test } from 'vitest';
import { Post, SERIES } from './post.ts';

const isCabinetTrade = ({ allocation }) => allocation.tier === 'cabinet';

const CLOSING = { by: 'MMA1', position: 'close' };

/** FLR1 is long 100, and MMA1 short 100. */
function holding(terms = {}) {
  const post = new Post();
  expect(post.trade(terms).some(isCabinetTrade)).toBe(false);
  const cabinet = (more = {}) => {
    const size = 'buy' in more ? {} : { sell: 100 };
    post.send({
      type: 'flexCabinet',
      id: 'CAB',
      by: 'FLR1',
      series: SERIES,
      against: [CLOSING],
      ...size,
      ...more,
    });
    return post.events.filter(({ type }) => type === 'trade');
  };
  return { post, cabinet };
}

test.each([
  [undefined, 100],
  ['0.35', 35],
  [0, 0],
])('at %s a contract it trades at once, and a bust puts the positions back', (perContract, price) => {
  const { post, cabinet } = holding();
  const trades = cabinet({ perContract });
  const closed = { position: 'close' };
  expect(trades).toMatchObject([{ qty: 100, price, buyClearing: closed, sellClearing: closed }]);
  expect(trades.every(isCabinetTrade)).toBe(true);
  post.restart();
  expect([post.held, post.openIds()]).toEqual([[], []]);
  post.send({ type: 'bust', trade: trades[0].tradeId });
  expect(post.held).toEqual(['MMA1 -100', 'FLR1 100']);
});

test('closing orders come first, then opening orders, then Market Makers', () => {
  const { post, cabinet } = holding();
  post.send({ type: 'user', id: 'FLR2', firm: 'FLR', role: 'floor-broker' });
  const against = [{ by: 'MMB1' }, { by: 'LMM1' }, { by: 'FLR2', qty: 30 }, { ...CLOSING, qty: 50 }];
  expect(cabinet({ against }).map(({ buy, qty }) => `${buy.user} ${qty}`)).toEqual([
    'MMA1 50',
    'FLR2 30',
    'MMB1 20',
  ]);
  expect(post.openIds()).toEqual([]);
});

test("a Floor Broker closes a Market Maker's position, and what is not matched is cancelled", () => {
  const { post, cabinet } = holding();
  cabinet({ for: 'MMA1', buy: 100, against: [{ by: 'MMB1', qty: 60 }] });
  expect(post.events.at(-1)).toMatchObject({ type: 'cancelled', qty: 40 });
  expect(post.held).toEqual(['FLR1 100', 'MMA1 -40', 'MMB1 -60']);
});

test.each([
  [{ perContract: '1.01' }, 'Options 8 §33(a)'],
  [{ by: 'MMA1', buy: 100 }, 'Options 8 §33(a)'],
  [{ for: 'BRA1' }, 'Options 8 §33(a)'],
  [{ sell: 101 }, 'Options 8 §33(e)'],
  [{ buy: 1, against: [{ by: 'MMB1' }] }, 'Options 8 §33(e)'],
  [{ against: [{ by: 'MMB1', position: 'close' }] }, 'Options 8 §33(e)'],
  [{ against: [CLOSING, { ...CLOSING, qty: 1 }] }, 'Options 8 §33(e)'],
  [{ against: [CLOSING, { by: 'BRA1' }] }, '(g)'],
  [{ for: 'MMA1', buy: 100, against: [{ by: 'MMA1' }] }, '(h)'],
  [{ against: [{ by: 'NOBODY' }] }, 'There is no user NOBODY.'],
  [{ series: 'XYZ 2026-03-20 50 C' }, 'Nobody holds a FLEX position in XYZ 2026-03-20 50 C.'],
])('%j meets %s, and nothing trades', (more, fault) => {
  const { post, cabinet } = holding();
  expect(cabinet(more)).toEqual([]);
  expect(post.fault).toBe(fault);
  expect(post.held).toEqual(['FLR1 100', 'MMA1 -100']);
});

test('a position opened by a cabinet trade is subject to the limits', () => {
  const { post, cabinet } = holding({ expiration: '2026-05-15' });
  post.send({ type: 'flexClass', class: 'XYZ', standardLimit: 99 });
  expect(cabinet({ series: 'xyz 2026-05-15 51.25 c', against: [{ by: 'MMB1' }] })).toEqual([]);
  expect(post.fault).toBe('(i)(4)(c)');
});

test('a halt stops it', () => {
  const { post, cabinet } = holding();
  post.send({ type: 'halt', class: 'XYZ' });
  expect(cabinet()).toEqual([]);
  expect(post.fault).toBe('(c)');
});

import { describe, expect, it } from 'vitest';
import { Exchange, instantOf } from '../../../engine/index.ts';
import { ABC, Practice, XYZ } from '../../support/practice.ts';

const order = { type: 'order', id: 'N', by: 'BRA1', series: XYZ, side: 'buy', qty: 1, price: 12_000 };
const offer = { series: XYZ, ask: { size: 1, price: 11_000 } };
const listing = {
  type: 'listClass',
  symbol: 'N',
  name: 'N',
  kind: 'etf',
  increments: 'penny',
  closes: '16:00',
};

const everything = ({ inspect: i }) => [
  i.day(),
  i.settings(),
  i.firms(),
  i.users(),
  i.lockOuts(),
  i.classes(),
  i.listedSeries('XYZ'),
  i.series(XYZ),
  i.depth(XYZ, 9),
  i.openOrders(),
  i.quotes('MMA1', 'XYZ'),
  i.quotingElections('MMA1'),
];

describe('bad input from a program', () => {
  it.each([
    ...[0, -1, 1.5, NaN, Infinity, '5', null, undefined].map((qty) => [{ ...order, qty }, 'bad-quantity']),
    ...[0, -100, 1.2, NaN, 1e12, '12000', null].map((price) => [{ ...order, price }, 'bad-price']),
    [{ ...order, stop: 0 }, 'bad-price'],
    [{ ...order, display: 0 }, 'bad-quantity'],
    [{ ...order, refreshRange: { min: 1 } }, 'bad-quantity'],
    [{ ...order, until: '2026-02-30' }, 'bad-date'],
    ...[
      { side: 'Buy' },
      { side: undefined },
      { id: 7 },
      { id: '' },
      { tif: 'IOC' },
      { capacity: 'Customer' },
      { refresh: 'full' },
      { addLiquidity: true },
      { route: 'anywhere' },
      { port: 'FIX' },
      { iso: 'false' },
      { aon: 1 },
      { attributable: 'no' },
    ].map((keys) => [{ ...order, ...keys }, 'bad-value']),
    [{ ...order, series: 'XYZ 2026-03-20 51 C' }, 'unknown-series'],
    [{ ...order, by: 'NOBODY' }, 'unknown-user'],
    [{ ...order, by: 'BRB1', id: 'A' }, 'duplicate-id'],
    [{ type: 'replace', by: 'BRB1', id: 'A', qty: 0 }, 'bad-quantity'],
    [{ type: 'replace', by: 'BRB1', id: 'Z' }, 'unknown-order'],
    [{ type: 'massCancel', by: 'BRB1', class: 'NONE' }, 'unknown-class'],
    [{ type: 'massCancel', by: 'BRB1', side: 'both' }, 'bad-value'],
    [{ type: 'quotes', by: 'MMA1', quotes: [offer, { ...offer, series: 'NONE' }] }, 'unknown-series'],
    [{ type: 'quotes', by: 'MMA1', quotes: [offer, { series: XYZ, ask: { price: 100 } }] }, 'bad-quantity'],
    [{ type: 'awayQuotes', market: 'M', quotes: [offer, { series: XYZ, ask: { size: 1 } }] }, 'bad-price'],
    [{ type: 'quoting', by: 'MMA1', awayLock: 'CANCEL' }, 'bad-value'],
    [{ type: 'underlying', class: 'XYZ', bid: 50.01, ask: 50.02 }, 'bad-price'],
    [{ type: 'user', id: 'N', firm: 'BRA', role: 'boss' }, 'bad-value'],
    [{ type: 'appoint', firm: 'MMA', class: 'XYZ', as: 'primary' }, 'bad-value'],
    ...['kind', 'increments', 'closes'].map((key) => [{ ...listing, [key]: 'other' }, 'bad-value']),
    [{ ...listing, maxQuoteWidth: -1 }, 'bad-price'],
    [{ type: 'listSeries', class: 'XYZ', series: ['XYZ 2026-03-20 51 C', 'junk'] }, 'bad-series'],
    [{ type: 'settings', smallOrderSize: 1, directedPercent: 101 }, 'out-of-range §10(a)(1)(C)'],
    [{ type: 'settings', smallOrderSize: 6 }, 'out-of-range §10(a)(1)(D)'],
    [{ type: 'settings', maxOrderSize: 9_999 }, 'out-of-range §15(b)(2)'],
    [{ type: 'killSwitch', by: 'BRB1', users: [] }, 'missing'],
    [{ type: 'dance' }, 'unknown-command'],
  ])('changes nothing: case %#, %j', (command, why) => {
    const x = new Practice();
    x.sell('A', 5, 1.2);
    const before = [everything(x), x.store.facts()];
    expect(x.apply(command)).toEqual([`refused: ${why}`]);
    expect([everything(x), x.store.facts()]).toEqual(before);
  });
});

describe('apply', () => {
  it.each([-1, 0.5, NaN])('throws on a clock step of %d', (step) => {
    const { exchange } = new Practice();
    expect(() => exchange.apply(order, exchange.now + step)).toThrow(RangeError);
    expect(exchange.inspect.openOrders()).toEqual([]);
  });

  it('fires due timers first, each at its own time', () => {
    const { exchange } = new Practice();
    const close = instantOf('2026-03-02', '16:00');
    expect(exchange.nextDeadline).toBe(close);
    expect(exchange.apply(order, close + 5).map(({ type, at }) => [type, at - close])).toEqual([
      ['state', 0],
      ['state', 0],
      ['rejected', 5],
    ]);
  });

  it('never changes the events that it has returned', () => {
    const x = new Practice();
    x.sell('A', 5, 1.2);
    const [events, copy] = [x.events, structuredClone(x.events)];
    x.buy('B', 1, 1.2);
    x.replace('A', { qty: 9 });
    expect(events).toEqual(copy);
  });
});

describe('check', () => {
  it('uses up no id and changes no fact', () => {
    const x = new Practice();
    expect(x.exchange.check(order)).toBeUndefined();
    expect(x.exchange.takeFactChanges().map(({ kind }) => kind)).toEqual(['counters']);
    x.apply(order);
    expect(x.events[0]).toMatchObject({ type: 'accepted', orderId: 1 });
  });

  it('says what it cannot check', () => {
    expect(new Practice().exchange.check({ type: 'advance' }).code).toBe('not-checkable');
  });
});

describe('restore', () => {
  it('brings back everything but quotes', () => {
    const x = new Practice();
    x.send({ type: 'settings', smallOrderSize: 3 });
    x.send({ type: 'quoting', by: 'MMA1', awayLock: 'cancel' });
    x.send({ type: 'appoint', firm: 'MMC', class: 'XYZ', as: 'none' });
    x.send({ type: 'killSwitch', by: 'BRC1', users: ['BRC1'] });
    x.away('1@0.50', '1@1.10');
    x.buy('HELD', 30, 1.2, { display: 5, refresh: 'exhausted', attributable: true });
    x.buy('STOP', 1, undefined, { stop: 2 });
    x.sell('S', 2, 1);
    x.quote('MMA1', '1@1.00', '1@1.20', ABC);
    const before = everything(x);
    x.restart();
    expect(everything(x)).toEqual(before);
    expect(x.bbo(ABC)).toBe('none × none');
    expect(x.sell('S', 1, 2)).toEqual(['refused: duplicate-id']);
  });

  it('keeps priority that a replace changed, and goes on counting', () => {
    const x = new Practice();
    for (const id of ['A', 'B', 'C']) x.sell(id, 2, 1.2);
    x.buy('X', 1, 1.2);
    x.replace('A', { qty: 3 });
    x.restart();
    x.buy('Y', 6, 1.2);
    expect(x.fills()).toEqual(['B 2 customer', 'C 2 customer', 'A 2 customer']);
    expect(x.events.slice(0, 2)).toMatchObject([{ orderId: 5 }, { tradeId: 2 }]);
  });

  it.each(['16:00', '16:15', '2026-03-07 12:00', '2026-03-09 06:00', '2026-03-09 09:30', '2026-03-20 16:05'])(
    'finds the same day at %s',
    (time) => {
      const x = new Practice();
      x.buy('G', 1, 1, { tif: 'gtc' });
      x.at(time);
      const before = [everything(x), x.exchange.nextDeadline];
      x.restart();
      expect([everything(x), x.exchange.nextDeadline]).toEqual(before);
    },
  );

  it('keeps no fact about what has ended', () => {
    const x = new Practice();
    x.away('1@0.50', '1@1.50');
    x.buy('A', 2, 1, { tif: 'gtc' });
    x.sell('B', 1, 1);
    x.at('2026-09-21 10:00');
    const kinds = new Set(x.store.facts().map(({ kind }) => kind));
    const standing = ['counters', 'firm', 'user', 'class', 'appointment', 'underlying', 'clearingNumber'];
    // A review of a trade needs these two, and each new entry drops those more than five days old.
    const forReviews = ['orderTimes', 'underlyingWidth'];
    expect(kinds).toEqual(new Set([...standing, ...forReviews]));
  });

  it('stops at facts that are not an exchange', () => {
    expect(() => Exchange.restore([])).toThrow('no counters');
  });
});

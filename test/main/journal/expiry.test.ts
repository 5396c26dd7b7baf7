import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { describeExpiry, DOLLAR, netOf } from '../../../engine/index.ts';
import { holdingsOf, liveMarks } from '../../../main/journal/reports.ts';
import { verifyWorkspace } from '../../../main/journal/verify.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

const PUT = 'XYZ 2026-03-20 55 P';

/** A workspace in which BRA1 buys from BRB1, and the questions that these tests ask of it. */
function desk(path?) {
  const opened = openWorkspace(path);
  const { workspace, journal, send } = opened;
  let ids = 0;
  const must = async (request) => {
    const events = await send(request);
    expect(events.filter(({ type }) => /refused|rejected/.test(type))).toEqual([]);
    return events;
  };
  return {
    ...opened,
    must,
    at: (jumpTo) => workspace.setClock({ jumpTo }),
    stockAt: (bid, ask = bid, symbol = 'XYZ') => must({ type: 'underlying', class: symbol, bid, ask }),
    async trade(series, qty, price) {
      await must(order({ id: `S${++ids}`, by: 'BRB1', series, sell: qty, price }));
      const events = await must(order({ id: `B${ids}`, series, buy: qty, price }));
      return events.find(({ type }) => type === 'trade').tradeId;
    },
    nets: (user) =>
      Object.fromEntries(journal.blotters.positions(user).map((row) => [row.series, netOf(row)])),
    /** Series, position, cash and profit, in dollars. */
    held: (firm, filter = {}) =>
      holdingsOf(workspace, { firm, ...filter }).map((row) => [
        row.series,
        row.position,
        row.cash / DOLLAR,
        row.profit / DOLLAR,
      ]),
  };
}

/** Two calls and a put, all in the money with the stock at 53, just after they expire. */
async function expired() {
  const x = desk();
  await x.at('2026-03-20 15:55');
  // The Lead Market Maker's quotes open the day's trading.
  for (const series of [SERIES, PUT])
    await x.must({ type: 'quote', by: 'LMM1', series, bid: '1@0.90', ask: '1@1.10' });
  const [call, put] = [await x.trade(SERIES, 2, 1), await x.trade(PUT, 1, 1.05)];
  await x.stockAt(52.99, 53.01);
  await x.at('2026-03-20 16:01');
  return { ...x, call, put };
}

test('calls and puts in the money become stock at the strike, for longs and shorts', async () => {
  const x = await expired();
  expect(x.nets('BRA1')).toEqual({ XYZ: 100, [SERIES]: 0, [PUT]: 0 });
  expect(x.nets('BRB1')).toEqual({ XYZ: -100, [SERIES]: 0, [PUT]: 0 });
  // 200 bought at 50 and 100 sold at 55 cost 4,500, and the 100 left are worth 5,300.
  expect(x.held('BRA')).toEqual([
    ['XYZ', 100, -4500, 800],
    [SERIES, 0, -200, -200],
    [PUT, 0, -105, -105],
  ]);
  expect(x.held('BRB')).toEqual([
    ['XYZ', -100, 4500, -800],
    [SERIES, 0, 200, 200],
    [PUT, 0, 105, 105],
  ]);
  expect(x.held('BRA', { search: '55 P' })).toHaveLength(1);
  expect(x.journal.blotters.positions('BRB1').map(describeExpiry)).toEqual([
    `Sold 200 on assignment of ${SERIES}; Bought 100 on assignment of ${PUT}`,
    'Assigned: sold 200 XYZ at 50.00',
    'Assigned: bought 100 XYZ at 55.00',
  ]);
});

test('the stock follows its market after a restart, and earlier dates read as they did', async () => {
  const first = desk();
  await first.trade(SERIES, 2, 1);
  await first.stockAt(53);
  await first.at('2026-03-23 10:00');
  first.close();
  const x = desk(first.path);
  await x.stockAt(54);
  expect(x.held('BRA')[0]).toEqual(['XYZ', 200, -10_000, 800]);
  expect(liveMarks(x.workspace).get('XYZ').price).toBe(54 * DOLLAR);
  expect(x.held('BRA', { date: '2026-03-20' })[0]).toEqual(['XYZ', 200, -10_000, 600]);
  expect(x.held('BRA', { date: '2026-03-19' })).toEqual([[SERIES, 2, -200, NaN]]);
});

test('an adjustment, an allocation and a bust after the expiry carry through, and verify agrees', async () => {
  const x = await expired();
  await x.must({ type: 'adjust', trade: x.call, price: 1.2 });
  await x.must({ type: 'bust', trade: x.put });
  expect(x.held('BRA')).toEqual([
    ['XYZ', 200, -10_000, 600],
    [SERIES, 0, -240, -240],
  ]);
  expect(x.nets('BRB1')).toEqual({ XYZ: -200, [SERIES]: 0 });
  await x.must({
    type: 'allocate',
    trade: x.call,
    side: 'buy',
    splits: [
      { qty: 1, subAccount: 'A' },
      { qty: 1, subAccount: 'B' },
    ],
  });
  expect(x.held('BRA', { search: 'XYZ' }).filter(([series]) => series === 'XYZ')).toEqual(
    Array(2).fill(['XYZ', 100, -5000, 300]),
  );
  await x.at('2026-03-23 08:00');
  await x.must({ type: 'bust', trade: x.call });
  expect([x.held('BRA'), x.nets('BRA1')]).toEqual([[], {}]);
  x.close();
  const db = new Sqlite(x.path);
  expect(verifyWorkspace(db)).toMatchObject({ findings: [], skippedRuns: 0 });
  db.close();
});

test.each([
  [50.01, 50.01, { XYZ: 100, [SERIES]: 0 }, -99],
  [50, 50.01, { [SERIES]: 0 }, -100],
  [49, 49, { [SERIES]: 0 }, -100],
])('a 50 call needs a whole cent: the stock at %d to %d', async (bid, ask, nets, profit) => {
  const x = desk();
  await x.trade(SERIES, 1, 1);
  await x.stockAt(bid, ask);
  await x.at('2026-03-20 16:01');
  expect(x.nets('BRA1')).toEqual(nets);
  expect(x.held('BRA').reduce((sum, row) => sum + row[3], 0)).toBe(profit);
});

test.each([
  ['etf', 'physical', 100],
  ['etf', 'cash', undefined],
  ['index', 'pm', undefined],
  ['currency', 'cash', undefined],
])(
  'FLEX on an %s with %s settlement delivers %s shares, for the same profit',
  async (kind, settlement, shares) => {
    const x = desk();
    await x.must({ type: 'listClass', symbol: 'NEW', kind });
    await x.must({ type: 'appoint', firm: 'MMA', class: 'NEW', as: 'market-maker' });
    await x.must({ type: 'flexClass', class: 'NEW', cashSettled: kind === 'etf' });
    await x.stockAt(53, 53, 'NEW');
    const terms = { expiration: '2026-03-03', strike: 51.25, right: 'call', style: 'european', settlement };
    await x.must({ type: 'flexOrder', id: 'F', by: 'FLR1', class: 'NEW', buy: 1, price: 1, ...terms });
    await x.must({ type: 'flexResponse', id: 'R', by: 'MMA1', to: 'F', sell: 1, price: 1 });
    await x.at('2026-03-03 17:00');
    expect(x.nets('FLR1').NEW).toBe(shares);
    expect(x.held('FLR').reduce((sum, row) => sum + row[3], 0)).toBe(75);
  },
);

test('a listed index option settles in cash', async () => {
  const x = desk();
  const series = 'IDX 2026-03-20 50 C';
  await x.must({ type: 'listClass', symbol: 'IDX', kind: 'index' });
  await x.must({ type: 'listSeries', class: 'IDX', series: [series] });
  await x.stockAt(53, 53, 'IDX');
  await x.trade(series, 2, 1);
  await x.at('2026-03-20 17:00');
  expect([x.held('BRA'), x.nets('BRA1')]).toEqual([[[series, 0, -200, 400]], { [series]: 0 }]);
});

test('a settlement that was stored with no outcome stays in cash', async () => {
  const first = await expired();
  first.close();
  const db = new Sqlite(first.path);
  db.exec(`UPDATE marks SET mark = json_remove(mark, '$.expiry')`);
  db.close();
  const x = desk(first.path);
  expect(x.held('BRA')).toEqual([
    [SERIES, 0, -200, 400],
    [PUT, 0, -105, 95],
  ]);
  expect(x.nets('BRA1')).toEqual({ [SERIES]: 2, [PUT]: 1 });
});

import Sqlite from 'better-sqlite3';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { holdingsOf } from '../../../main/journal/reports.ts';
import { verifyWorkspace } from '../../../main/journal/verify.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

const OTHER = 'XYZ 2026-03-20 55 C';
const sum = (rows, value) => rows.reduce((total, row) => total + value(row), 0);

test.each([1, 2, 3])(
  'positions and cash net to zero after any mix of trades and corrections (seed %d)',
  async (seed) => {
    const generator = xoroshiro128plus(seed);
    generator.jump();
    const draw = (min, max) => uniformInt(generator, min, max);
    const pick = (...choices) => choices[draw(0, choices.length - 1)];
    const { workspace, journal, send, path, close } = openWorkspace();
    const seen = new Set();
    for (let step = 0; step < 200; step++) {
      const trade = pick(undefined, ...journal.blotters.trades(undefined, 8));
      const terms = {
        type: 'order',
        id: `O${step}`,
        by: pick('BRA1', 'BRB1', 'BRC1'),
        [pick('buy', 'sell')]: draw(1, 9),
        giveUp: pick(undefined, '0500', '0900'),
      };
      const entries = [
        { ...terms, series: SERIES, price: draw(98, 102) / 100 },
        { ...terms, series: OTHER, price: draw(38, 42) / 100 },
        {
          ...terms,
          legs: pick([`buy 1 ${SERIES}`, `sell 1 ${OTHER}`], [`sell 1 ${OTHER}`, `buy 1 ${SERIES}`]),
          price: draw(57, 63) / 100,
        },
      ];
      const part = draw(1, trade?.qty ?? 1);
      const splits = [{ qty: part, giveUp: '0500', subAccount: 'X' }, { qty: trade?.qty - part }].filter(
        ({ qty }) => qty,
      );
      const changes = [
        { type: 'allocate', side: pick('buy', 'sell'), splits },
        { type: 'bust' },
        { type: 'adjust', price: draw(30, 120) / 100 },
        { type: 'review', side: 'buy', kind: 'obvious' },
      ];
      const events = await send(
        trade && draw(0, 2) === 0 ? { ...pick(...changes), trade: trade.tradeId } : pick(...entries),
      );
      for (const { type } of events) seen.add(type);

      const holdings = holdingsOf(workspace, {});
      for (const series of [SERIES, OTHER]) {
        const inSeries = (rows) => rows.filter((row) => row.series === series);
        expect(sum(inSeries(holdings), (row) => row.position)).toBe(0);
        expect(sum(inSeries(holdings), (row) => row.cash)).toBe(0);
        expect(sum(inSeries(journal.blotters.positions()), (row) => row.bought - row.sold)).toBe(0);
      }
    }
    expect([...seen]).toEqual(expect.arrayContaining(['allocated', 'corrected', 'complexFill']));
    for (const firm of ['BRA', 'BRB', 'BRC']) {
      const paid = sum(journal.blotters.orders(`${firm}1`, false, 999), ({ order, premium }) =>
        order.side === 'buy' ? premium : -premium,
      );
      expect(sum(holdingsOf(workspace, { firm }), (row) => row.cash) + 100 * paid).toBe(0);
    }
    close();
    const db = new Sqlite(path);
    expect(verifyWorkspace(db).findings).toEqual([]);
    db.close();
  },
  30_000,
);

test('profit follows the market, the close and the settlement', async () => {
  const { workspace, send } = openWorkspace();
  const held = (date?) => holdingsOf(workspace, { firm: 'BRA', date })[0];
  await send(order({ id: 'S', by: 'BRB1', sell: 2, price: 1 }));
  await send(order({ id: 'B', buy: 2, price: 1 }));
  expect(held()).toMatchObject({ position: 2, cash: -2_000_000, profit: undefined });
  await send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '1@1.10', ask: '1@1.30' });
  expect(held().profit).toBe(400_000);
  await send({ type: 'underlying', class: 'XYZ', bid: 52.99, ask: 53.01 });
  await workspace.setClock({ jumpTo: '2026-03-23 10:00' });
  expect(held('2026-03-02')).toMatchObject({ position: 2, profit: 400_000 });
  expect(holdingsOf(workspace, { firm: 'BRA' })).toMatchObject([
    { series: 'XYZ', position: 200, profit: 6_000_000 },
    {
      position: 0,
      mark: { basis: 'settlement', price: 30_000 },
      profit: -2_000_000,
    },
  ]);
});

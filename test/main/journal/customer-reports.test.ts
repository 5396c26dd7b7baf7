import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { recapOf, statementOf } from '../../../main/journal/customer-reports.ts';
import { Dice } from '../../simulator/dice.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

const OTHER = 'XYZ 2026-03-20 55 C';
const DATE = '2026-03-02';
const sum = (rows, value) => rows.reduce((total, row) => total + value(row), 0);

async function desk(commission) {
  const opened = openWorkspace();
  await opened.send({ type: 'customer', firm: 'BRA', id: 'ACME', name: '=Acme, Inc.', commission });
  await opened.send({ type: 'customer', firm: 'BRB', id: 'RIVAL' });
  return opened;
}

test('a recap and a statement follow an allocation, an adjustment and a bust', async () => {
  const { workspace, send } = await desk('0.125');
  await send(order({ id: 'S1', by: 'BRB1', sell: 1, price: '1.00', customer: 'RIVAL' }));
  await send(order({ id: 'S2', by: 'BRB1', sell: 2, price: '1.01', customer: 'RIVAL' }));
  const [{ orderId }] = await send(order({ id: 'B', buy: 5, price: '1.01', customer: 'ACME' }));
  const splits = ['X', 'Y', 'Z'].map((subAccount) => ({ qty: 1, subAccount }));
  await send({ type: 'allocateOrder', by: 'BRA1', order: 'B', splits });
  // $302.00 in thirds leaves two cents over, and so does $0.375 once it is rounded to $0.38.
  expect(recapOf(workspace, orderId).text.split('\n')).toEqual([
    '=Acme, Inc., Order B, 2026-03-02',
    'Bought 3 XYZ 2026-03-20 50 C at 1.0067 average (1 at 1.00, 2 at 1.01)',
    'Filled 3 of 5, 2 still working',
    'OCC 0101, sub-account X: 1; net $100.80 debit',
    'OCC 0101, sub-account Y: 1; net $100.80 debit',
    'OCC 0101, sub-account Z: 1; net $100.78 debit',
    'Amount $302.00 debit',
    'Commission $0.38 (3 at $0.125)',
    'Net $302.38 debit',
  ]);
  await send({ type: 'adjust', trade: 2, price: '1.03' });
  const adjusted = statementOf(workspace, 'BRA', 'ACME', DATE);
  expect(adjusted.lines.map(({ average }) => average)).toEqual([10_200, 10_200, 10_200]);
  expect(JSON.stringify(adjusted)).not.toMatch(/BRB|RIVAL/);
  await send({ type: 'bust', trade: 1 });
  const { csv } = statementOf(workspace, 'BRA', 'ACME', DATE);
  expect(parse(csv.text, { bom: true, columns: true })).toMatchObject([
    { customer: "'=Acme, Inc.", qty: '1', amount: '-103.00', commission: '0.13', net: '-103.13' },
    { clearing: 'OCC 0101, sub-account Z', amount: '-103.00', commission: '0.12', net: '-103.12' },
  ]);
  expect(statementOf(workspace, 'BRB', 'ACME', DATE).lines).toEqual([]);
  expect(statementOf(workspace, 'BRA', 'ACME', '2026-02-27').lines).toEqual([]);
});

test.each([1, 2])(
  'contracts and money add up, however orders are divided and corrected (seed %d)',
  async (seed) => {
    const dice = new Dice(seed);
    const { workspace, journal, send } = await desk('0.3333');
    const sendAll = async (requests) => (await Promise.all(requests.map(send))).flat();
    const [records, ratio] = [[], { [SERIES]: 1, [OTHER]: 2 }];
    for (let round = 0; round < 8; round++) {
      const what = round % 2 ? { series: SERIES } : { legs: [`buy 1 ${SERIES}`, `sell 2 ${OTHER}`] };
      const [side, contra, limit] = dice.one(['buy', 'sell', '1.09'], ['sell', 'buy', '1.00']);
      const sizes = Array.from({ length: dice.int(2, 6) }, () => dice.int(1, 40));
      const [id, qty] = [`O${round}`, sum(sizes, (size) => size)];
      const enter = (keys) => ({ type: 'order', ...what, ...keys });
      const events = await sendAll([
        ...sizes.map((size, n) =>
          enter({ id: `${id}-${n}`, by: 'BRB1', [contra]: size, price: dice.int(100, 109) / 100 }),
        ),
        enter({ id, by: 'BRA1', [side]: qty, price: limit, customer: 'ACME' }),
      ]);
      const { orderId } = events.find((event) => event.order?.id === id);
      const first = dice.int(1, 6000);
      const percents = [first, 3333, 6667 - first].map((each) => each / 100);
      const splits = percents.map((percent, n) => ({ percent, subAccount: `A${n}` }));
      await sendAll([
        { type: 'allocateOrder', by: 'BRA1', order: id, splits },
        { type: 'changeGiveUp', by: 'BRA1', orders: [id], giveUp: '0500' },
      ]);
      const { lines } = recapOf(workspace, orderId);
      expect(sum(lines, (line) => line.qty)).toBe(what.legs ? qty * 3 : qty);
      for (const line of lines) {
        const units = line.qty / ratio[line.series];
        expect(Math.abs(units - (qty * percents[line.subAccount[1]]) / 100)).toBeLessThan(1);
        expect(units).toBe(lines.find(({ subAccount }) => subAccount === line.subAccount).qty);
        expect(line.occ).toBe('0500');
      }

      const trade = dice.pick(events.filter(({ type }) => type === 'trade')).tradeId;
      await send(dice.one({ type: 'bust', trade }, { type: 'adjust', trade, price: '1.37' }));
      // The blotter's record is folded from events, and knows nothing of the clearing records.
      const record = journal.blotters.order(orderId);
      const recap = recapOf(workspace, orderId);
      const contracts = record.filled * (what.legs ? 3 : 1);
      const cash = record.premium * (side === 'buy' ? -100 : 100);
      const commission = Math.round((contracts * 3333) / 100) * 100;
      expect(recap.totals).toEqual({ contracts, cash, commission, net: cash - commission });
      for (const line of recap.lines) {
        const leg = recap.lines.filter(({ series }) => series === line.series);
        const fair = (sum(leg, (each) => each.cash) * line.qty) / sum(leg, (each) => each.qty);
        expect(Math.abs(line.cash - fair)).toBeLessThan(100);
        expect(Math.abs(line.net % 100)).toBe(0);
      }
      records.push(recap.totals);
    }
    expect(statementOf(workspace, 'BRA', 'ACME', DATE).totals.net).toBe(sum(records, ({ net }) => net));
  },
);

test('a tied order is divided with its stock, which bears no commission', async () => {
  const { workspace, send } = await desk('0.50');
  await send({ type: 'quote', by: 'LMM1', series: SERIES, bid: '10@0.90', ask: '10@1.10' });
  await send({ type: 'underlying', class: 'XYZ', bid: '49.99', ask: '50.01' });
  const legs = [`buy 1 ${SERIES}`, 'sell 50 XYZ'];
  const terms = { id: 'T', by: 'FLR1', legs, buy: 10, price: '-24.00', customer: 'TIED' };
  await send({ type: 'customer', firm: 'FLR', id: 'TIED', commission: '0.50' });
  const [{ orderId }] = await send({ type: 'cross', mechanism: 'floor', ...terms, contra: { id: 'OTHER' } });
  const splits = [7, 3].map((qty) => ({ qty, subAccount: `A${qty}` }));
  await send({ type: 'allocateOrder', by: 'FLR1', order: 'T', splits });
  const { lines, totals, text } = recapOf(workspace, orderId);
  expect(lines.map(({ qty, commission }) => [qty, commission])).toEqual([
    [3, 15_000],
    [150, 0],
    [7, 35_000],
    [350, 0],
  ]);
  expect(totals).toMatchObject({ contracts: 10, net: 23_995 * 10_000 });
  expect(text).toContain('Filled 10 of 10 at 24.00 credit');
  expect(text).not.toContain('OTHER');
});

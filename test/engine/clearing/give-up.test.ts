import { expect, test } from 'vitest';
import { Practice } from '../../support/practice.ts';

let orders = 0;

function fill(market, terms) {
  market.sell(`S${++orders}`, 1, 1, { by: 'BRC1' });
  market.buy(`B${orders}`, 1, 1, terms);
  return market.events.find(({ type }) => type === 'trade').buyClearing;
}

const problem = (market, request) => (market.send(request), market.events[0].problem?.code);
const mayUse = (market, firm, occ, date) => {
  const { numbers, rows } = market.inspect.clearing.grid(date);
  return rows.find((row) => row.firm === firm).cells[numbers.findIndex((each) => each.occ === occ)].allowed;
};

test('an Opt In bites after ninety days, which an amendment does not restart', () => {
  const market = new Practice({ series: 'XYZ 2026-09-18 50 C' });
  market.send({ type: 'restrict', occ: '0500', authorize: ['BRB'] });
  market.at('2026-03-10 10:00');
  market.send({ type: 'restrict', occ: '0500', authorize: ['BRB', 'BRC'] });
  market.restart();
  expect(market.inspect.clearing.pending()).toMatchObject([{ effective: '2026-05-31' }]);
  expect(['2026-05-30', '2026-05-31'].map((date) => mayUse(market, 'BRA', '0500', date))).toEqual([
    true,
    false,
  ]);
  market.at('2026-06-01 10:00');
  market.quote('LMM1', '1@0.90', '1@1.10');
  market.wait(1000);
  expect(fill(market, { giveUp: '0500' })).toMatchObject({ occ: '0101', denied: '0500' });
});

test('an amendment waits for the next business day, with notice, unless Market Operations hurries it', () => {
  const market = new Practice({ start: '2026-03-06 10:00' });
  expect(market.send({ type: 'restrict', occ: '0900', authorize: ['BRA'] })).toContain(
    'give-up notice to BRB',
  );
  expect(market.inspect.clearing.pending()).toMatchObject([
    { effective: '2026-03-09', losing: ['BRB'], gaining: ['BRA'] },
  ]);
  expect(fill(market, { giveUp: '0900' }).occ).toBe('0101');
  market.send({ type: 'user', id: 'CLM1', firm: 'CLM' });
  expect(problem(market, { type: 'unrestrict', occ: '0900', by: 'BRA1' })).toBe('other-firm');
  expect(problem(market, { type: 'unrestrict', occ: '0900', by: 'CLM1', immediately: true })).toBe(
    'operations-only',
  );
  market.send({ type: 'unrestrict', occ: '0900', immediately: true });
  expect(fill(market, { giveUp: '0900' }).occ).toBe('0900');
  expect(market.inspect.clearing.pending()).toEqual([]);
});

test("an order's instructions beat its user's defaults, which beat its account's", () => {
  const market = new Practice();
  expect(fill(market, {})).toMatchObject({ occ: '0101', position: 'open' });
  market.send({ type: 'clearingDefaults', firm: 'BRA', giveUp: '0500', cmta: '0007', subAccount: 'ALL' });
  market.send({ type: 'clearingDefaults', firm: 'BRA', user: 'BRA1', subAccount: 'ONE' });
  expect(fill(market, {})).toMatchObject({ occ: '0500', cmta: '0007', subAccount: 'ONE' });
  market.restart();
  expect(fill(market, { by: 'BRA2', giveUp: '4444', position: 'close' })).toMatchObject({
    occ: '0101',
    why: { code: 'unknown-number' },
    subAccount: 'ALL',
    position: 'close',
  });
});

test('a Letter of Guarantee opens a restricted number at once, and a Market Maker needs one', () => {
  const market = new Practice();
  market.send({ type: 'guarantee', firm: 'BRA', occ: '0900' });
  expect(fill(market, { giveUp: '0900' }).why.code).toBe('guaranteed');
  market.quote('MMA1', '5@0.90', '5@1.20');
  market.buy('M', 1, 0.5, { by: 'MMA2' });
  market.send({ type: 'revokeGuarantee', firm: 'MMA' });
  expect([market.bbo(), market.openIds()]).toEqual(['none × none', []]);
  market.restart();
  market.quote('MMA1', '5@0.90', '5@1.20');
  expect(market.sentence()).toMatch(/no Letter of Guarantee/);
  market.buy('N', 1, 0.5, { by: 'MMA2' });
  expect(market.sentence()).toMatch(/no Letter of Guarantee/);
  market.send({ type: 'guarantee', firm: 'MMA' });
  market.quote('MMA1', '5@0.90', '5@1.20');
  expect(market.bbo()).toBe('5@0.90 × 5@1.20');
});

test("an allocation must add up, be the firm's own and come by 08:30, and its Give Ups are checked", () => {
  const market = new Practice();
  market.sell('S', 10, 1);
  market.buy('B', 10, 1, { subAccount: 'A' });
  const splits = [
    { qty: 6, giveUp: '0500' },
    { qty: 4, giveUp: '0900', subAccount: 'B' },
  ];
  const request = { type: 'allocate', by: 'BRA2', trade: 1, splits };
  expect(problem(market, { ...request, splits: [{ qty: 9 }] })).toBe('bad-sum');
  expect(problem(market, { ...request, by: 'BRC1' })).toBe('not-a-party');
  market.at('2026-03-03 08:30');
  market.send(request);
  expect(market.events[0].parts).toMatchObject([
    { occ: '0500', subAccount: 'A' },
    { occ: '0101', denied: '0900', subAccount: 'B' },
  ]);
  market.wait(1);
  expect(problem(market, request)).toBe('unknown-trade');
  expect(market.store.facts().filter(({ kind }) => kind === 'trade')).toEqual([]);
});

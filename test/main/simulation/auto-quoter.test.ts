import { expect, test } from 'vitest';
import { CENT, formatSizedPrice } from '../../../engine/index.ts';
import { impliedVolatility, sheetMarket } from '../../../main/simulation/quoting/pricing.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

const SHEET = { user: 'MMA1', class: 'XYZ', expiration: '2026-03-20' };
/** So low a volatility leaves an option in the money at its intrinsic value. */
const PLAN = { width: 20 * CENT, size: 10, volatility: 1, refill: false };

const stock = (price) => ({
  type: 'underlying',
  class: 'XYZ',
  bid: (price - 0.01).toFixed(2),
  ask: (price + 0.01).toFixed(2),
});
const lift = (qty) => order({ id: crypto.randomUUID(), buy: qty, price: '2.10' });

async function following(plan = {}) {
  const opened = openWorkspace();
  const { workspace, send } = opened;
  await workspace.setClock({ paused: true });
  await send(stock(52));
  workspace.autoQuoter.start(SHEET, { ...PLAN, ...plan });
  /** The quote in the 50 call, once the requests have been answered. */
  const after = async (...requests) => {
    for (const request of requests) await send(request);
    workspace.autoQuoter.review();
    const quote = workspace.exchange.inspect.quotes('MMA1', 'XYZ').find(({ series }) => series === SERIES);
    return quote && [quote.bid, quote.ask].map(formatSizedPrice).join(' ');
  };
  return { ...opened, after, status: () => workspace.autoQuoter.of('MMA1')[0] };
}

test('resends only what changed, and keeps it out of the audit trail', async () => {
  const { workspace, journal, after } = await following();
  const sent = [];
  workspace.sequencer.on('committed', (applied) =>
    sent.push(...applied.flatMap(({ command }) => command.quotes ?? [])),
  );
  expect(await after()).toBe('10@1.90 10@2.10');
  expect(sent).toEqual([]);
  expect(await after(stock(53))).toBe('10@2.90 10@3.10');
  expect(sent).toHaveLength(5);
  expect(journal.audit.search({ topic: 'quotes' }, 10).entries).toEqual([]);
});

test('carries fills over to the next price unless told to refill', async () => {
  expect(await (await following()).after(lift(4), stock(53))).toBe('10@2.90 6@3.10');
  expect(await (await following()).after(lift(10))).toBeUndefined();
  expect(await (await following({ refill: true })).after(lift(10))).toBe('10@1.90 10@2.10');
});

test('waits after Rapid Fire until the Market Maker re-enters', async () => {
  const { after, status } = await following({ refill: true });
  expect(
    await after({ type: 'rapidFire', by: 'MMA1', period: '1s', volume: 3 }, lift(4), stock(53)),
  ).toBeUndefined();
  expect(status()).toMatchObject({ state: 'waiting', why: expect.stringContaining('Rapid Fire') });
  expect(await after({ type: 'reentry', by: 'MMA1' })).toBe('10@2.90 10@3.10');
});

test('sends nothing on a silent or logged-off connection', async () => {
  const { after, status } = await following();
  const id = 'MMA1-SQF';
  expect(await after({ type: 'silence', id }, stock(53))).toBe('10@1.90 10@2.10');
  expect(await after({ type: 'heartbeat', id })).toBe('10@2.90 10@3.10');
  expect(await after({ type: 'drop', id })).toBeUndefined();
  expect(status().why).toContain('logged off');
  expect(await after({ type: 'connect', id, by: 'MMA1', port: 'sqf' })).toBe('10@2.90 10@3.10');
});

test('stops at a requested purge, even one that is still queued', async () => {
  const { send, after, status } = await following();
  await send(stock(53));
  void send({ type: 'purge', by: 'MMA1' });
  expect(await after()).toBeUndefined();
  expect(status().state).toBe('stopped');
});

test('does not quote again on the next day, or after a restart', async () => {
  const { workspace, after, status, close, path } = await following();
  await after({ type: 'contractLimit', by: 'MMA1', contracts: 3 }, lift(4));
  await workspace.setClock({ jumpTo: '2026-03-03 10:00' });
  expect(await after()).toBeUndefined();
  expect(status().state).toBe('stopped');
  workspace.autoQuoter.start(SHEET, PLAN);
  close();
  expect(openWorkspace(path).workspace.autoQuoter.of('MMA1')).toEqual([]);
});

test('quotes into the opening from 09:25', async () => {
  const { workspace, after } = await following();
  await workspace.setClock({ jumpTo: '2026-03-03 09:00' });
  workspace.autoQuoter.start(SHEET, PLAN);
  expect(await after()).toBeUndefined();
  await workspace.setClock({ jumpTo: '09:25' });
  expect(await after()).toBe('10@1.90 10@2.10');
  await workspace.setClock({ jumpTo: '09:33' });
  expect(workspace.exchange.inspect.series(SERIES).state).toBe('open');
});

test.for([{ class: 'XYZ' }, { series: SERIES }])(
  'quotes again for the reopening of %o, less its fills',
  async (scope) => {
    const { after, status } = await following();
    expect(await after(lift(4), { type: 'halt', ...scope })).toBe('10@1.90 6@2.10');
    expect(status().state).toBe('quoting');
  },
);

test('leaves a series alone once it is quoted by hand', async () => {
  const { after } = await following();
  expect(
    await after({ type: 'quote', by: 'MMA1', series: SERIES, bid: '1@1.00', ask: '1@4.00' }, stock(53)),
  ).toBe('1@1.00 1@4.00');
});

test('withdraws a quote that it may not replace, and says why', async () => {
  const { workspace, after } = await following();
  workspace.autoQuoter.start(SHEET, { ...PLAN, width: 800 * CENT });
  expect(await after()).toBeUndefined();
  expect(workspace.autoQuoter.noteOn(SHEET, SERIES)).toContain('6.00 wide');
});

test('refuses a user who is not a badge', () => {
  expect(() => openWorkspace().workspace.autoQuoter.start({ ...SHEET, user: 'BRA1' }, PLAN)).toThrow(
    'BRA1 is not the badge',
  );
});

test('reads from the market the volatility that it was quoted at', async () => {
  const implied = ({ workspace: { exchange } }) =>
    impliedVolatility(sheetMarket(exchange, SHEET, exchange.now));
  expect(implied(openWorkspace())).toBeUndefined();
  expect(implied(await following({ volatility: 45 }))).toBeCloseTo(45, 0);
});

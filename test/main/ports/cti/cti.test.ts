import { expect, it } from 'vitest';
import { formatInstant } from '../../../../engine/index.ts';
import { LAYOUTS, STRATEGY, TRADE } from '../../../../main/ports/cti/layouts.ts';
import { LONG_BLOCK, SIMPLE_MSAR } from '../../../../main/ports/sqf/requests.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { CALL, cents, exchange, HIGHER, id } from '../sqf/support.ts';

const records = (client) => client.received.filter(({ type }) => type === 'T' || type === 'V');
const brief = (client) =>
  records(client).map((each) =>
    each.type === 'V'
      ? `cancel ${each.CorrectionNumber}`
      : `${each.TransactionType} ${each.CorrectionNumber}: ${each.TradeContracts} at ${each.TradePrice / 100} for ${each.OccClearingNumber}`,
  );

/** BRA buys 10 from BRB, in trade 1. */
async function trade({ order }, keys = {}) {
  await order('sell', 10, '1.10', { by: 'BRB1' });
  await order('buy', 10, '1.20', keys);
}

const CHANGES = [
  { type: 'allocate', by: 'BRA1', trade: 1, splits: [{ qty: 6 }, { qty: 4, cmta: '0500' }] },
  { type: 'adjust', trade: 1, price: '1.05' },
  { type: 'bust', trade: 1 },
];
const STORY = [
  'X 0: 10 at 110 for 101',
  'cancel 0',
  'X 1: 6 at 110 for 101',
  'X 2: 4 at 110 for 500',
  'Y 3: 6 at 105 for 101',
  'Y 4: 4 at 105 for 500',
  'cancel 3',
  'cancel 4',
];

it('has the sizes and offsets of CTI 3.0', () => {
  expect(Object.fromEntries(LAYOUTS.map(({ type, size }) => [type, size]))).toEqual({
    S: 11,
    D: 66,
    R: 45,
    H: 30,
    I: 15,
    T: 337,
    V: 66,
  });
  expect(STRATEGY.encode({}, [{}])).toHaveLength(45 + 32);
  const message = TRADE.encode({
    TradeId: 7,
    TradePrice: cents(110),
    OccClearingNumber: 101,
    ContraCapacity: 'M',
    OrderId: 'a',
    TIF: 'D',
  });
  expect([message.readUInt32BE(51), message.readBigUInt64BE(83), message.readUInt32BE(110)]).toEqual([
    7,
    1_100_000n,
    101,
  ]);
  expect(String.fromCharCode(message[211], message[243], message[328])).toBe('MaD');
});

it("reports a firm's own side, and gives a Clearing Member what clears under its numbers", async () => {
  const market = await exchange();
  const [colleague, seller, clearer, stranger] = await Promise.all(
    ['BRA2', 'BRB1', 'CLM1', 'BRC1'].map(async (user) => {
      if (user === 'CLM1') await market.send({ type: 'user', id: user, firm: 'CLM', role: 'order-entry' });
      return market.cti(user);
    }),
  );
  await trade(market, { id: 'mine', giveUp: '0500', subAccount: 'A7', position: 'close', tif: 'gtc' });
  const [bought] = await colleague.awaits('T');
  expect(bought).toMatchObject({
    OptionId: market.idOf(CALL),
    Underlying: 'XYZ',
    StrikePrice: cents(5000),
    TradeId: 1,
    TradeSide: 'B',
    TradePrice: cents(110),
    TradeContracts: 10,
    Liquidity: 2,
    OccClearingNumber: 500,
    ContraOccClearingNumber: 102,
    Firm: 'BRA',
    MultiAccount: 'A7',
    OpenClose: 'C',
    Capacity: 'C',
    OrderId: 'mine',
    OrderSize: 10,
    OrderPrice: cents(120),
    TIF: 'G',
    OrderDate: '2026-03-02',
    OriginType: 'O',
  });
  expect(await clearer.awaits('T')).toEqual([bought]);
  expect(await seller.awaits('T')).toMatchObject([{ TradeSide: 'S', Liquidity: 1, CrossId: bought.CrossId }]);
  await market.send({ type: 'halt', series: CALL });
  expect((await stranger.awaits('H', 61))[60]).toMatchObject({
    OptionId: market.idOf(CALL),
    TradingState: 'H',
  });
  expect([records(stranger).length, stranger.ofType('D').length]).toEqual([0, 60]);
});

it('tells the same story of a corrected trade to a client that was there and to one that comes later', async () => {
  const market = await exchange();
  await market.send({ type: 'user', id: 'CLM1', firm: 'CLM', role: 'order-entry' });
  const [early, clearer] = [await market.cti('BRA1'), await market.cti('CLM1')];
  await trade(market);
  for (const change of CHANGES) await market.send(change);
  const late = await market.cti('BRA2');
  await Promise.all([early.awaits('V', 3), late.awaits('V', 3), clearer.awaits('V')]);
  expect(brief(early)).toEqual(STORY);
  expect(records(late)).toEqual(records(early));
  expect(records(early)[5]).toMatchObject({ RefTradeId: 1, RefCorrectionNumber: 2, GiveUpOccNumber: 101 });
  expect(brief(clearer)).toEqual([STORY[3], STORY[5], STORY[7]]);
});

it('follows a trade that is made and corrected within one turn', async () => {
  const market = await exchange();
  const client = await market.cti('BRA1');
  const order = { type: 'order', id: 'a', series: CALL, price: '1.10' };
  const requests = [{ ...order, by: 'BRB1', sell: 10 }, { ...order, by: 'BRA1', buy: 10 }, ...CHANGES];
  market.workspace.sequencer.run((turn) =>
    requests.forEach((request) => turn.apply(commandOf(request), 'terminal')),
  );
  await client.awaits('V', 3);
  expect(brief(client)).toEqual(STORY);
});

it('resumes after a restart with what happened while it was away', async () => {
  const first = await exchange();
  const before = await first.cti('BRA1');
  await trade(first);
  await before.awaits('T');
  await first.stop();
  const second = await exchange(first.data);
  for (const change of CHANGES) await second.send(change);
  const after = await second.cti('BRA1', { from: before.next });
  await after.awaits('V', 3);
  expect(brief(after)).toEqual(STORY.slice(1));
});

it("begins a new day without yesterday's trades", async () => {
  const market = await exchange();
  const before = await market.cti('BRA1');
  await trade(market);
  await market.workspace.setClock({ jumpTo: '2026-03-03 10:00' });
  await before.closed;
  expect(before.ofType('S').map((each) => each.EventCode)).toEqual(['O', 'S', 'Q', 'N']);
  const clients = [await market.cti('BRA1'), await market.cti('BRA2')];
  await market.send({
    type: 'quotes',
    by: 'LMM1',
    quotes: [{ series: CALL, bid: '1 @ 1.05', ask: '1 @ 1.25' }],
  });
  await trade(market);
  for (const client of clients) expect(await client.awaits('T')).toMatchObject([{ TradeId: 2 }]);
  expect(market.workspace.ports.trouble).toBeUndefined();
});

it('reports each leg of a strategy, stock included', async () => {
  const market = await exchange();
  const client = await market.cti('BRA1');
  const order = {
    type: 'order',
    id: 's',
    legs: [`sell 1 ${HIGHER}`, `buy 1 ${CALL}`],
    price: '0.60',
  };
  const quotes = [
    { series: CALL, bid: '10 @ 1.00', ask: '10 @ 1.20' },
    { series: HIGHER, bid: '10 @ 0.40', ask: '10 @ 0.60' },
  ];
  await market.send({ type: 'quotes', by: 'MMA1', quotes });
  await market.send({ ...order, by: 'BRB1', sell: 2 });
  await market.send({ ...order, by: 'BRA1', buy: 2 });
  const legs = await client.awaits('T', 2);
  const [{ StrategyId, entries }] = client.ofType('R');
  expect(entries).toMatchObject([{ OptionId: market.idOf(CALL), LegSide: 'B' }, { LegSide: 'S' }]);
  expect(legs).toMatchObject([
    { StrategyId, StrategyLeg: 0, TradeSide: 'B', OriginType: 'C' },
    { StrategyId, StrategyLeg: 1, TradeSide: 'S' },
  ]);

  const covered = { ...order, id: 'k', legs: [`sell 1 ${CALL}`, 'buy 100 XYZ'], price: '48.91' };
  for (const firm of ['BRA', 'BRB']) await market.send({ type: 'orderHandling', firm, stockBrokerage: true });
  await market.send({ ...covered, by: 'BRB1', buy: 1 });
  await market.send({ ...covered, by: 'BRA1', sell: 1, marking: 'short' });
  expect((await client.awaits('T', 4))[3]).toMatchObject({
    OptionId: 0,
    SecuritySymbol: 'XYZ',
    OptionKind: '',
    TradeContracts: 100,
    ShortSell: 'Y',
    OpenClose: '',
  });
});

it("gives back SQF's quote and sweep ids", async () => {
  const { sqf, cti, quote, idOf } = await exchange();
  await (await sqf('MMA1')).ask('QS', LONG_BLOCK, {}, [quote(100, 110, { QuoteId: id(7) })]);
  const sweep = {
    MessageId: id(8),
    InstrumentId: idOf(CALL),
    MsarType: 'M',
    Side: 'B',
    Price: cents(110),
    Contracts: 1,
  };
  const { MatchId } = await (await sqf('MMB1')).ask('NS', SIMPLE_MSAR, sweep);
  expect(await (await cti('MMA1')).awaits('T')).toMatchObject([{ QuoteId: id(7), OriginType: 'Q', TIF: '' }]);
  expect(await (await cti('MMB1')).awaits('T')).toMatchObject([
    { SweepId: id(8), OriginType: 'W', OrderId: '', MatchId },
  ]);
});

it('closes a connection that sends data, and no other', async () => {
  const market = await exchange();
  const [talker, reader] = [await market.cti('BRB1'), await market.cti('BRA1')];
  talker.send(Buffer.from('T'));
  await talker.closed;
  expect(talker.debug).toEqual(['CTI only reports, and takes no requests.']);
  await trade(market);
  expect(await reader.awaits('T')).toHaveLength(1);
});

it.each([
  ['pixl', { AuctionType: 'P', ExecutionType: 'A', OrderIndicators: 0 }, 'GH'],
  ['floor', { AuctionType: '', AuctionId: 0, ExecutionType: 'M', OrderIndicators: 0x8000 }, 'BB'],
])('describes both sides of a %s cross', async (mechanism, fields, origins) => {
  const { cti, send, workspace } = await exchange();
  const by = mechanism === 'floor' ? 'FLR1' : 'BRA1';
  const client = await cti(by);
  await send({ type: 'quotes', by: 'MMA1', quotes: [{ series: CALL, bid: '10 @ 1.00', ask: '10 @ 1.20' }] });
  const contra = { id: 'c', capacity: 'firm' };
  await send({ type: 'cross', mechanism, id: 'p', by, series: CALL, buy: 100, price: '1.10', contra });
  await workspace.setClock({ jumpTo: formatInstant(workspace.exchange.now + 2000).slice(0, 19) });
  const [bought, sold] = await client.awaits('T', 2);
  expect([bought, sold]).toMatchObject([fields, { ...fields, AuctionId: bought.AuctionId }]);
  expect([bought.OriginType + sold.OriginType, bought.AuctionId > 0]).toEqual([
    origins,
    mechanism === 'pixl',
  ]);
});

it.each(['before', 'after'])('reports a trade once when it is %s a first login in its turn', async (when) => {
  const market = await exchange();
  await market.order('sell', 10, '1.10', { by: 'BRB1' });
  const { sequencer } = market.workspace;
  const buy = commandOf({ type: 'order', id: 'a', by: 'BRA1', series: CALL, buy: 10, price: '1.10' });
  const run = sequencer.run.bind(sequencer);
  const loggedIn = () => [...market.workspace.ports.links].some(({ user }) => user === 'BRA1');
  // A socket's first job accepts it, and its second reads the login.
  let jobs = 0;
  const seen = [];
  sequencer.run = (job) =>
    run((turn) => {
      if (loggedIn() || ++jobs !== 2) return job(turn);
      if (when === 'before') turn.apply(buy, 'terminal');
      job(turn);
      seen.push(loggedIn());
      if (when === 'after') turn.apply(buy, 'terminal');
    });
  const client = await market.cti('BRA1');
  await market.send({ type: 'bust', trade: 1 });
  await client.awaits('V');
  expect([seen, brief(client)]).toEqual([[true], [STORY[0], STORY[1]]]);
});

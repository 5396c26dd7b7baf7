import { describe, expect, it } from 'vitest';
import { $, CALL_50, CALL_55, ottoHost, typesOf } from './support.ts';

async function quoted(venue = undefined) {
  const host = await ottoHost(undefined, venue);
  await host.quote(CALL_50, '100@1.00', '100@1.20');
  await host.quote(CALL_55, '100@0.40', '100@0.50');
  const [broker, maker] = [await host.logIn('BRA1'), await host.logIn('MMA1')];
  const leg = (LegSide: string, series: string) => ({
    LegType: 'O',
    LegInstrumentId: host.idOf(series),
    LegSide,
    LegRatio: 1,
  });
  const add = (ClRequestId: string, legs) => broker.ask('S', { ClRequestId, ProductName: 'XYZ' }, legs);
  return { ...host, broker, maker, leg, add };
}

const executions = (messages) => messages.filter(({ type }) => type === 'e');

describe('a strategy', () => {
  it('is listed once, whichever way it is written', async () => {
    const { add, leg, maker } = await quoted();
    const legs = [leg('B', CALL_50), leg('S', CALL_55)];
    const first = await add('s1', legs);
    const { InstrumentId } = first[0];
    expect(first).toMatchObject([
      { type: 's', entries: legs },
      { type: 'd', InstrumentId },
    ]);
    expect(await add('s2', [leg('B', CALL_55), leg('S', CALL_50)])).toMatchObject([
      { type: 'd', InstrumentId },
      { type: 's', entries: legs },
    ]);
    expect(typesOf(await maker.news())).toBe('s');
    expect(await add('s3', [legs[0]])).toMatchObject([{ RejectCode: 41 }]);
    expect(await add('s4', [legs[0], legs[0]])).toMatchObject([{ RejectCode: 11 }]);
  });

  it('executes leg by leg and then as a whole', async () => {
    const { add, leg, broker, idOf } = await quoted();
    const [{ InstrumentId }] = await add('s', [leg('B', CALL_50), leg('S', CALL_55)]);
    const messages = await broker.ask('B', { ClOrdId: 'one', InstrumentId, Price: $(0.8) });
    expect(typesOf(messages)).toBe('betete');
    expect(executions(messages)).toMatchObject([
      { OrdExecType: 'C', InstrumentId, LegInstrumentId: idOf(CALL_50), LegId: 0, Side: 'B', Price: $(1.2) },
      { OrdExecType: 'C', InstrumentId, LegInstrumentId: idOf(CALL_55), LegId: 1, Side: 'S', Price: $(0.4) },
      { OrdExecType: 'B', InstrumentId, Side: 'B', Price: $(0.8), Quantity: 10, Liquidity: 18 },
    ]);
  });

  it("is exposed and answered in the directory's spelling when its order mirrors it", async () => {
    const { send, maker, jump } = await quoted();
    const legs = [`buy 1 ${CALL_55}`, `sell 1 ${CALL_50}`];
    await send({ type: 'order', by: 'BRB1', id: 'x', legs, sell: 10, price: -0.7, exposure: 'expose' });
    const [{ InstrumentId }, notice] = await maker.news();
    expect(notice).toMatchObject({
      InstrumentId,
      InstrumentType: 'C',
      AuctionEvent: 'S',
      AuctionType: 'E',
      Side: 'B',
      Price: $(0.7),
      FirmId: '',
    });
    const response = {
      InstrumentId,
      AuctionId: notice.AuctionId,
      AuctionType: 'E',
      Capacity: 'M',
      Side: 'S',
    };
    expect(await maker.ask('B', { ClOrdId: 'r', ...response, Price: $(0.68) })).toMatchObject([
      { type: 'b' },
      { AuctionEvent: 'U', BestResponsePrice: $(0.68), BestResponseSize: 10 },
    ]);
    await jump('15:00');
    const messages = await maker.news();
    expect(executions(messages).map(({ OrdExecType, LegId, Side }) => OrdExecType + LegId + Side)).toEqual([
      'C0S',
      'C1B',
      'B0S',
    ]);
    expect(executions(messages).at(-1)).toMatchObject({ Price: $(0.68), AuctionType: 'E' });
    expect(messages.filter(({ type }) => type === 'n').at(-1)).toMatchObject({ AuctionEvent: 'E' });
  });
});

describe('a roll', () => {
  const marks = (messages) =>
    messages.flatMap(({ type, LegId, OpenClose }) => (type === 't' ? LegId + OpenClose : []));

  it('clears each leg by its bit, through a replace to IOC', async () => {
    const { add, leg, broker } = await quoted();
    const [{ InstrumentId }] = await add('s', [leg('B', CALL_50), leg('S', CALL_55)]);
    await broker.ask('B', { ClOrdId: 'one', InstrumentId, Price: $(0.7), PositionEffectMask: 1 });
    const now = { OrigClOrdId: 'one', ClOrdId: 'two', Price: $(0.8), Quantity: 110, TIF: 'I' };
    const messages = await broker.ask('R', now);
    expect(messages[0]).toMatchObject({ type: 'r', TIF: 'I', PositionEffectMask: 1 });
    expect(marks(messages)).toEqual(['0O', '1C']);
    expect(messages.at(-1)).toMatchObject({ type: 'c', ClOrdId: 'two', CancelReason: 'I' });
  });

  it("answers in the directory's order of legs, and cannot be overwritten with other marks", async () => {
    const { send, maker, jump } = await quoted();
    const legs = [`sell 1 ${CALL_55}`, `buy 1 ${CALL_50}`];
    await send({ type: 'order', by: 'BRB1', id: 'x', legs, buy: 10, price: 0.7, exposure: 'expose' });
    const [, { InstrumentId, AuctionId }] = await maker.news();
    const response = { InstrumentId, AuctionId, AuctionType: 'E', Capacity: 'M', Side: 'S', Price: $(0.68) };
    await maker.ask('B', { ClOrdId: 'r', ...response, PositionEffectMask: 1 });
    expect(await maker.ask('B', { ClOrdId: 'w', ...response, PositionEffectMask: 2 })).toMatchObject([
      { RejectCode: 136 },
    ]);
    await jump('15:00');
    expect(marks(await maker.news()).sort()).toEqual(['0O', '1C']);
  });
});

const fillsOf = (messages) =>
  executions(messages).map((each) =>
    ['ClOrdId', 'OrdExecType', 'Side', 'Quantity', 'Price', 'AuctionType', 'Liquidity']
      .map((key) => each[key])
      .join(' '),
  );

it('fills a stock leg in shares', async () => {
  const { add, leg, broker, send } = await quoted();
  for (const firm of ['BRA', 'BRB']) await send({ type: 'orderHandling', firm, stockBrokerage: true });
  const [{ InstrumentId }] = await add('s', [
    { LegType: 'S', LegSide: 'S', LegRatio: 100 },
    leg('B', CALL_50),
  ]);
  await broker.ask('A', { ClOrdId: 'one', InstrumentId, Price: $(-48.91), StockLegShortSale: 'H' });
  await send({
    type: 'order',
    by: 'BRB1',
    id: 'x',
    legs: ['buy 100 XYZ', `sell 1 ${CALL_50}`],
    buy: 4,
    price: 48.91,
  });
  expect(fillsOf(await broker.news())).toEqual([
    'one C B 4 11000 N 12',
    'one D S 400 500100 N 12',
    'one B B 4 -489100 N 12',
  ]);
});

it('trades an Opening Only order in a reopening, and cancels the rest', async () => {
  const { broker, send, jump } = await quoted();
  await send({ type: 'halt', class: 'XYZ' });
  await broker.ask('B', { ClOrdId: 'one', AuctionType: 'O', TIF: 'I' });
  await broker.ask('R', { OrigClOrdId: 'one', ClOrdId: 'two', TIF: 'I', Price: $(1.1) });
  await send({ type: 'order', by: 'BRB1', id: 'x', series: CALL_50, sell: 4, price: 1.1 });
  await send({ type: 'resume', class: 'XYZ' });
  await send({ type: 'quote', by: 'LMM1', series: CALL_50, bid: '50@1.05', ask: '50@1.15' });
  await jump('15:00');
  const messages = await broker.news();
  expect(fillsOf(messages)).toEqual(['two A B 4 11000 O 6']);
  expect(messages.find(({ type }) => type === 'c')).toMatchObject({ ClOrdId: 'two', CancelReason: 'I' });
});

it('fills a Block Order against its response', async () => {
  const { broker, maker, jump } = await quoted('mrx');
  const [{ OrderId }] = await broker.ask('B', {
    ClOrdId: 'block',
    AuctionType: 'B',
    Quantity: 50,
    Price: $(1.1),
  });
  await maker.ask('B', {
    ClOrdId: 'r',
    AuctionId: OrderId,
    AuctionType: 'B',
    Capacity: 'M',
    Side: 'S',
    Price: $(1.08),
  });
  await jump('15:00');
  expect(fillsOf([...(await broker.news()), ...(await maker.news())])).toEqual([
    'block A B 10 10800 B 32',
    'r A S 10 10800 B 33',
  ]);
});

describe('a cross', () => {
  it.each([
    ['A', 'H', 40, 35],
    ['A', 'S', 0, 39],
    ['Q', 'N', 40, 41],
  ])('of type %s%s fills both sides', async (CrossType, AuctionType, AuctionAllocPct, liquidity) => {
    const { broker, jump } = await quoted('mrx');
    const sizes = { PrimaryQuantity: 1000, ContraQuantity: 1000 };
    const accepted = await broker.ask('X', { CrossType, AuctionType, AuctionAllocPct, ...sizes });
    await jump('15:00');
    expect(fillsOf([...accepted, ...(await broker.news())])).toEqual(
      ['agency A B', 'contra A S'].map((side) => `${side} 1000 ${$(1.1)} ${AuctionType} ${liquidity}`),
    );
  });

  it.each(['phlx', 'mrx'])(
    'starts a price improvement auction on %s, in which a later response overwrites',
    async (venue) => {
      const { broker, maker, jump } = await quoted(venue);
      const [accepted, notice] = await broker.ask('X');
      const { AuctionId } = accepted;
      expect(accepted).toMatchObject({ type: 'x', PrimaryOrderId: 1, ContraOrderId: 2 });
      expect(notice).toMatchObject({
        AuctionId,
        AuctionEvent: 'S',
        AuctionType: 'P',
        Quantity: 50,
        FirmId: '',
      });
      expect(await broker.ask('C', { ClOrdId: 'agency' })).toMatchObject([{ RejectCode: 140 }]);

      const response = { AuctionId, AuctionType: 'P', Capacity: 'M', Side: 'S' };
      await maker.ask('B', { ClOrdId: 'r1', ...response, Price: $(1.09) });
      expect(
        await maker.ask('B', { ClOrdId: 'r2', ...response, Price: $(1.08), Quantity: 20 }),
      ).toMatchObject([
        { type: 'c', ClOrdId: 'r1' },
        { type: 'b', ClOrdId: 'r2' },
      ]);
      await jump('15:00');
      expect(executions(await maker.news())).toMatchObject([
        { ClOrdId: 'r2', Quantity: 20, Price: $(1.08), Liquidity: 38 },
      ]);
      expect(
        executions(await broker.news()).map(({ ClOrdId, Side, Quantity }) => [ClOrdId, Side, Quantity]),
      ).toEqual([
        ['agency', 'B', 20],
        ['agency', 'B', 30],
        ['contra', 'S', 30],
      ]);
    },
  );

  it('auto-matches to its contra price, and returns an unfilled response', async () => {
    const { broker, maker, jump, inspect } = await quoted();
    const [{ AuctionId }] = await broker.ask('X', { ContraPrice: $(1.05) });
    expect(inspect.openOrder('BRA1', 'contra').order.autoMatch).toBe($(1.05));
    await maker.ask('B', {
      ClOrdId: 'r',
      AuctionId,
      AuctionType: 'P',
      Capacity: 'M',
      Side: 'S',
      Price: $(1.08),
      Quantity: 50,
    });
    await jump('15:00');
    expect((await maker.news()).find(({ type }) => type === 'c')).toMatchObject({ CancelReason: 'A' });
  });

  it('of two customers trades at once, and one that breaks a rule gets one reject', async () => {
    const { broker } = await quoted();
    const customers = { CrossType: 'C', AuctionType: 'N', AuctionAllocPct: 0, ContraCapacity: 'C' };
    expect(typesOf(await broker.ask('X', customers))).toBe('xetet');
    const small = { ...customers, CrossType: 'Q', PrimaryClOrdId: 'q1', ContraClOrdId: 'q2' };
    expect(await broker.ask('X', small)).toMatchObject([
      { RejectMsgType: 'X', ClOrdId: 'q1', RejectCode: 135 },
    ]);
  });
});

it('keeps the hidden terms of a Block Order out of its notice', async () => {
  const { broker, maker } = await quoted();
  await broker.ask('A', {
    ClOrdId: 'block',
    AuctionType: 'B',
    Quantity: 50,
    Price: $(1.1),
    DisclosureMask: 1 + 32,
  });
  expect(await maker.news()).toMatchObject([
    { AuctionType: 'B', Side: 'N', OrderType: 'N', Price: 0, Quantity: 50, FirmId: 'BRA' },
  ]);
});

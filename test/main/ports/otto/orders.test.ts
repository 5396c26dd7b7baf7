import { describe, expect, it } from 'vitest';
import { $, CALL_50, CALL_55, ottoHost, typesOf } from './support.ts';

async function trading() {
  const host = await ottoHost();
  const sell = (id: string, qty: number) =>
    host.send({ type: 'order', by: 'BRB1', id, series: CALL_50, sell: qty, price: 1 });
  return { ...host, ...(await host.logIn('BRA1')), sell };
}

describe('a new order', () => {
  it('is accepted before it executes, and its trade details say how it clears', async () => {
    const { ask, sell } = await trading();
    await sell('s', 4);
    const fields = { ClOrdId: 'one', CMTA: 500, ClearingAccount: 'SUB', CustAcct: 'Smith' };
    expect(await ask('A', { ...fields, TIF: 'I', PositionEffectMask: 0 })).toMatchObject([
      { type: 'a', ...fields, OrderId: 2, Quantity: 10 },
      { type: 'e', OrdExecType: 'A', OrderId: 2, Side: 'B', Price: $(1), Quantity: 4, Liquidity: 2 },
      { type: 't', ...fields, TransType: 'A', OCCAccount: 101, OpenClose: 'C', Capacity: 'C' },
      { type: 'c', ClOrdId: 'one', CancelReason: 'I' },
    ]);
  });

  it('carries its instructions to the engine', async () => {
    const { ask, inspect } = await trading();
    const reserve = {
      DisplayQty: 2,
      DisplayWhen: 'E',
      DisplayMethod: 'R',
      DisplayLowQty: 1,
      DisplayHighQty: 3,
    };
    await ask('A', { ClOrdId: 'one', ...reserve, Capacity: 'P', DisclosureMask: 1, PreferredParty: 'MMA' });
    expect(inspect.openOrder('BRA1', 'one').order).toMatchObject({
      display: 2,
      refresh: 'exhausted',
      refreshRange: { min: 1, max: 3 },
      capacity: 'professional',
      attributable: true,
      directed: 'MMA',
      position: 'open',
      port: 'otto',
      connection: 'BRA1 OTTO socket',
    });
  });

  it('is rejected with the code of the field at fault', async () => {
    const { ask, inspect } = await trading();
    const cases = [
      [{ FirmId: 'BRB' }, 10],
      [{ InstrumentId: 9999 }, 11],
      [{ Quantity: 0 }, 13],
      [{ Price: 0 }, 14],
      [{ Price: 10_050 }, 14],
      [{ OrderType: 'M' }, 14],
      [{ Side: 'X' }, 15],
      [{ TIF: 'G' }, 16],
      [{ ISO: 'Y' }, 17],
      [{ AuctionType: 'X', AuctionDuration: 3000 }, 18],
      [{ AuctionType: 'F' }, 18],
      [{ AuctionType: 'P', AuctionId: 7 }, 19],
      [{ OrderType: 'S' }, 20],
      [{ ALOInst: 'R' }, 22],
      [{ Capacity: 'R' }, 23],
      [{ Capacity: 'M' }, 23],
      [{ MinQty: 5 }, 28],
      [{ PriceProtection: '' }, 29],
      [{ DisplayQty: 2 }, 30],
      [{ CMTA: 12_345 }, 35],
      [{ ClOrdId: '' }, 39],
      [{ DisclosureMask: 4 }, 47],
      [{ Quantity: 5_000_000 }, 135],
      [{ ISO: 'I' }, 136],
      [{ AuctionDuration: 5 }, 145],
    ];
    for (const [index, [fields, RejectCode]] of cases.entries())
      expect(await ask('A', { ClOrdId: `o${index}`, ...fields }), JSON.stringify(fields)).toMatchObject([
        { type: 'j', RejectMsgType: 'A', RejectCode },
      ]);
    expect(inspect.openOrders()).toEqual([]);
  });

  it('gets no answer if any request has used its id', async () => {
    const { ask } = await trading();
    expect(typesOf(await ask('B', { ClOrdId: 'one' }))).toBe('b');
    await ask('F', { ClRequestId: 'two' });
    expect([await ask('B', { ClOrdId: 'one' }), await ask('B', { ClOrdId: 'two' })]).toEqual([[], []]);
  });

  it('is cancelled if it only adds liquidity and would take it', async () => {
    const { ask, sell } = await trading();
    await sell('s', 4);
    expect((await ask('B', { ClOrdId: 'one', ALOInst: 'Y' })).at(-1)).toMatchObject({ CancelReason: 'B' });
  });
});

describe('replacing and cancelling', () => {
  it('follow the chain of ids', async () => {
    const { ask, news, sell } = await trading();
    await ask('B', { ClOrdId: 'one' });
    await sell('s1', 4);
    await news();
    expect(await ask('R', { OrigClOrdId: 'one', ClOrdId: 'two', Quantity: 8 })).toMatchObject([
      { type: 'r', OrigClOrdId: 'one', ClOrdId: 'two', Quantity: 4 },
    ]);
    await sell('s2', 1);
    expect((await news())[0]).toMatchObject({ type: 'e', ClOrdId: 'two', Liquidity: 1 });
    expect(await ask('C', { ClOrdId: 'one' })).toMatchObject([{ RejectCode: 108 }]);
    expect(await ask('C', { ClOrdId: 'two' })).toMatchObject([{ ClOrdId: 'two', CancelReason: 'U' }]);
    expect(await ask('C', { ClOrdId: 'two' })).toMatchObject([{ RejectCode: 109 }]);
  });

  it('cancel the original when the new details are invalid', async () => {
    const { ask } = await trading();
    for (const [fields, RejectCode] of [
      [{ TIF: 'G' }, 16],
      [{ Quantity: 0 }, 13],
      [{ Price: 10_050 }, 14],
    ]) {
      await ask('B', { ClOrdId: `old${RejectCode}` });
      expect(
        await ask('R', { OrigClOrdId: `old${RejectCode}`, ClOrdId: `new${RejectCode}`, ...fields }),
      ).toMatchObject([
        { type: 'j', ClOrdId: `new${RejectCode}`, RejectCode },
        { type: 'c', ClOrdId: `old${RejectCode}`, CancelReason: 'Z' },
      ]);
    }
  });

  it('are reported when they are done from the terminal', async () => {
    const { ask, news, send } = await trading();
    await ask('B', { ClOrdId: 'one' });
    await send({ type: 'replace', by: 'BRA1', id: 'one', price: 0.9 });
    await send({ type: 'cancel', by: 'BRA1', id: 'one' });
    expect(await news()).toMatchObject([{ type: 'r', ClOrdId: 'one', Price: $(0.9) }, { type: 'c' }]);
  });

  it("reach only the account's own orders", async () => {
    const { ask, send, logIn, idOf, inspect } = await trading();
    await send({ type: 'order', by: 'BRA1', id: 'ticket', series: CALL_50, buy: 1, price: 1 });
    await (await logIn('BRA2')).ask('B', { ClOrdId: 'theirs' });
    for (const ClOrdId of ['ticket', 'theirs'])
      expect(await ask('C', { ClOrdId })).toMatchObject([{ RejectCode: 108 }]);
    for (const [ClOrdId, series] of Object.entries({ a: CALL_50, b: CALL_55, c: 'ABC 2026-03-20 100 C' }))
      await ask('B', { ClOrdId, InstrumentId: idOf(series) });

    const cancels = async (ClRequestId, fields) =>
      (await ask('U', { ClRequestId, InstrumentType: 'A', InstrumentId: 0, ...fields })).map(
        (each) => each.NumCanceled ?? each.ClOrdId,
      );
    expect(await cancels('u1', { Scope: 'F', InstrumentType: 'C' })).toEqual([0]);
    expect(await cancels('u2', { Scope: 'I', InstrumentId: idOf(CALL_55) })).toEqual(['b', 1]);
    expect(await cancels('u3', { Scope: 'P', UnderlyingSymbol: 'ABC' })).toEqual(['c', 1]);
    expect(await cancels('u4', { Scope: 'F' })).toEqual(['a', 1]);
    expect(inspect.openOrders().map(({ order }) => order.id)).toEqual(['ticket', 'theirs']);
  });
});

describe('Modify Trade', () => {
  it('busts the fill and reports each piece, as later corrections do', async () => {
    const { ask, news, sell, send, logIn } = await trading();
    await sell('s', 10);
    const [, { CrossId, MatchId }] = await ask('B', { ClOrdId: 'one' });
    const fill = { ClOrdId: 'one', CrossId, MatchId };
    const splits = [
      { AllocQty: 6, OCCAccount: 500, CustAcct: 'Jones' },
      { AllocQty: 4, OCCAccount: 101, OpenClose: 'C' },
    ];
    expect(await ask('M', { ClRequestId: 'short', ...fill }, splits.slice(1))).toMatchObject([
      { RejectCode: 13 },
    ]);
    const other = await logIn('BRB1');
    expect(await other.ask('M', { ClRequestId: 'm', ...fill }, splits)).toMatchObject([{ RejectCode: 38 }]);
    expect(await ask('M', { ClRequestId: 'm', ...fill }, splits)).toMatchObject([
      { TransType: 'B', EventSource: 'U', MatchId, Quantity: 10 },
      {
        TransType: 'C',
        RefMatchId: MatchId,
        Quantity: 6,
        OCCAccount: 500,
        CustAcct: 'Jones',
        OpenClose: 'O',
      },
      { TransType: 'C', RefMatchId: MatchId, Quantity: 4, OCCAccount: 101, OpenClose: 'C' },
      { type: 'm', ClRequestId: 'm', MatchId },
    ]);
    await send({ type: 'adjust', trade: 1, price: 0.95 });
    await send({ type: 'bust', trade: 1 });
    expect(
      (await news()).map((each) => `${each.TransType}${each.EventSource} ${each.Quantity}@${each.Price}`),
    ).toEqual(['BE 6@10000', 'BE 4@10000', 'CE 6@9500', 'CE 4@9500', 'BB 6@9500', 'BB 4@9500']);
  });
});

describe('the Kill Switch', () => {
  it("blocks the user's own firm until re-entry", async () => {
    const { ask, news, send, logIn } = await trading();
    const [colleague, stranger] = [await logIn('BRA2'), await logIn('BRB1')];
    for (const each of [ask, colleague.ask, stranger.ask]) await each('B', { ClOrdId: 'one' });
    const kill = { KillAction: 'A', TargetFirmId: 'BRA' };
    expect(await stranger.ask('K', { ClRequestId: 'k', ...kill })).toMatchObject([{ RejectCode: 10 }]);
    expect(await ask('K', { ClRequestId: 'k', ...kill })).toMatchObject([
      { CancelReason: 'K' },
      { type: 'k', ClRequestId: 'k', ...kill },
    ]);
    expect([typesOf(await colleague.news()), typesOf(await stranger.news())]).toEqual(['ck', '']);
    expect(await ask('B', { ClOrdId: 'two' })).toMatchObject([{ RejectCode: 105 }]);
    await send({ type: 'reenable', firm: 'BRA' });
    expect(await news()).toMatchObject([{ type: 'k', FirmId: '', KillAction: 'R' }]);
  });

  it('is reported when Market Wide Risk Protection trips', async () => {
    const { ask, send } = await trading();
    await send({ type: 'marketWideRisk', firm: 'BRA', orders: 1, period: '1s', cancelOrders: true });
    await ask('B', { ClOrdId: 'one' });
    const messages = await ask('B', { ClOrdId: 'two' });
    expect(messages.at(-1)).toMatchObject({ type: 'k', FirmId: '', TargetFirmId: 'BRA', KillAction: 'A' });
    expect(messages.at(-2)).toMatchObject({ CancelReason: 'K' });
  });
});

it.each([
  ['phlx', 'O', { type: 't', Capacity: 'O' }],
  ['phlx', 'J', { type: 't', Capacity: 'J' }],
  ['mrx', 'O', { type: 't', Capacity: 'O' }],
  ['mrx', 'J', { RejectCode: 23 }],
])('%s answers an order in capacity %s', async (venue, Capacity, last) => {
  const host = await ottoHost(undefined, venue);
  await host.send({ type: 'order', by: 'BRB1', id: 's', series: CALL_50, sell: 10, price: 1 });
  const { ask } = await host.logIn('BRA1');
  expect((await ask('A', { ClOrdId: 'one', Capacity })).at(-1)).toMatchObject(last);
});

import { expect, it } from 'vitest';
import { formatInstant } from '../../../../engine/index.ts';
import { ADD_COMPLEX, COMPLEX_MSAR, SIMPLE_MSAR } from '../../../../main/ports/sqf/requests.ts';
import { CALL, cents, exchange, HIGHER, id } from './support.ts';

async function quoted() {
  const market = await exchange();
  const { sqf, quote, idOf, workspace } = market;
  const maker = await sqf('MMB1');
  await maker.block(quote(100, 120), quote(40, 60, { InstrumentId: idOf(HIGHER) }));
  const wait = () =>
    workspace.setClock({ jumpTo: formatInstant(workspace.exchange.now + 2000).slice(0, 19) });
  const simple = { InstrumentId: idOf(CALL), MsarType: 'M', Side: 'B', Price: cents(120), Contracts: 12 };
  return { ...market, maker, wait, simple, client: await sqf() };
}

it('accepts a sweep, fills it and cancels the rest', async () => {
  const { client, simple } = await quoted();
  await client.ask('SA', SIMPLE_MSAR, { ...simple, MessageId: id(2) });
  await client.awaits('NS', 2);
  expect(client.received.slice(-3)).toMatchObject([
    { type: 'SA', Contracts: 12 },
    { NotificationType: 'E', MessageId: id(2), Contracts: 10, Price: cents(120), Side: 'B', Liquidity: 2 },
    { NotificationType: 'C', MessageId: id(2), Contracts: 2 },
  ]);
});

it('rejects a sweep with the status of its fault', async () => {
  const { client, simple, send } = await quoted();
  const status = async (change) => (await client.ask('SR', SIMPLE_MSAR, { ...simple, ...change })).Status;
  const faults = {
    A: { Badge: 'MMB1' },
    B: { InstrumentId: 0 },
    D: { Side: 'T' },
    E: { Contracts: 0 },
    F: { Price: 1 },
    H: { MsarType: 'Z' },
    Q: { MsarType: 'A', AuctionId: 77 },
  };
  for (const [letter, change] of Object.entries(faults)) expect(await status(change)).toBe(letter);
  await send({ type: 'killSwitch', by: 'MMA1', users: ['MMA1'] });
  expect(await status({})).toBe('K');
  expect(client.ofType('SA')).toEqual([]);
});

it('makes an Opening Sweep before the series opens', async () => {
  const { client, simple, send, quote, inspect } = await quoted();
  await send({ type: 'halt', series: CALL });
  await client.block(quote(100, 120));
  await client.ask('SA', SIMPLE_MSAR, { ...simple, Price: cents(105) });
  expect(inspect.openOrders('MMA1')).toMatchObject([{ order: { sweep: true, tif: 'opg' } }]);
});

it('tells of an auction, and takes a response to it', async () => {
  const { client, simple, send, wait, idOf } = await quoted();
  await send({
    type: 'cross',
    mechanism: 'pixl',
    id: 'p',
    by: 'BRA1',
    series: CALL,
    buy: 10,
    price: '1.15',
    contra: { id: 'c' },
  });
  const [notice] = await client.awaits('NA');
  expect(notice).toMatchObject({
    AuctionType: 'P',
    AuctionEvent: 'S',
    Side: 'B',
    Price: cents(115),
    Volume: 10,
    FirmId: '',
  });
  const { AuctionId } = notice;
  const response = { ...simple, MsarType: 'A', AuctionId, Side: 'S', Price: cents(112), Contracts: 4 };
  expect(await client.ask('SR', SIMPLE_MSAR, { ...response, InstrumentId: idOf(HIGHER) })).toMatchObject({
    Status: 'Q',
  });
  await client.ask('SA', SIMPLE_MSAR, response);
  await wait();
  expect(await client.awaits('NS')).toMatchObject([
    { AuctionId, Price: cents(112), Contracts: 4, Side: 'S', Liquidity: 38 },
  ]);
  expect((await client.awaits('NA', 2))[1].AuctionEvent).toBe('E');
});

it('adds a strategy in its one spelling, and sweeps it', async () => {
  const { client, maker, idOf } = await quoted();
  const leg = (series, LegSide) => ({ LegInstrumentId: idOf(series), LegSide, LegRatio: 1 });
  const add = async (...legs) => (await client.ask('Ac', ADD_COMPLEX, { Underlying: 'XYZ' }, legs)).Status;
  expect(await add(leg(CALL, 'B'))).toBe('B');
  expect(await add(leg(HIGHER, 'B'), leg(CALL, 'S'))).toBe('');
  const [{ InstrumentId, entries }] = await maker.awaits('AR');
  expect(entries).toEqual([leg(CALL, 'B'), leg(HIGHER, 'S')]);

  const sweep = {
    InstrumentId,
    MsarType: 'M',
    Side: 'S',
    Price: cents(40),
    DebitCredit: 'C',
    Contracts: 3,
    PriceProtection: 'L',
  };
  expect(await client.ask('SN', COMPLEX_MSAR, { ...sweep, DebitCredit: '' })).toMatchObject({ Status: 'F' });
  expect(await client.ask('SY', COMPLEX_MSAR, sweep)).toMatchObject({ Price: cents(40) });
  expect(await client.awaits('NL', 2)).toMatchObject([
    { LegId: 0, LegSide: 'S', Price: cents(100), Contracts: 3 },
    { LegId: 1, LegSide: 'B', Price6: cents(60), Contracts: 3 },
  ]);
  expect(client.ofType('NX')).toMatchObject([{ Side: 'S', Price: cents(40), Contracts: 3 }]);
});

it("keeps to the directory's spelling when an exposed order is its mirror image", async () => {
  const { client, send, wait } = await quoted();
  const legs = [`sell 1 ${CALL}`, `buy 1 ${HIGHER}`];
  await send({
    type: 'order',
    id: 'x',
    by: 'BRA1',
    legs,
    buy: 5,
    price: '-0.55',
    exposure: 'expose',
  });
  const [notice] = await client.awaits('NA');
  expect(notice).toMatchObject({ AuctionType: 'C', AuctionEvent: 'S', Side: 'S', Price: cents(55) });
  const { InstrumentId, AuctionId } = notice;
  expect(client.ofType('AR')).toMatchObject([{ InstrumentId }]);
  await client.ask('SY', COMPLEX_MSAR, {
    InstrumentId,
    AuctionId,
    MsarType: 'A',
    Side: 'B',
    Price: cents(58),
    DebitCredit: 'D',
    Contracts: 5,
    PriceProtection: 'L',
  });
  await wait();
  const [bought, sold] = await client.awaits('NL', 2);
  expect(client.ofType('NX')).toMatchObject([{ AuctionId, Side: 'B', Price: cents(58), Contracts: 5 }]);
  expect([bought.LegSide, sold.LegSide, bought.Price - sold.Price]).toEqual(['B', 'S', cents(58)]);
  expect(client.ofType('NA').slice(1)).toMatchObject([
    { AuctionEvent: 'U', BestResponsePrice: cents(58) },
    { AuctionEvent: 'E' },
  ]);
});

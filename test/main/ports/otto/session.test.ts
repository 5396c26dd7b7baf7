import { once } from 'node:events';
import fc from 'fast-check';
import { Client } from 'soupbintcp';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MESSAGES } from '../../../../main/ports/otto/messages.ts';
import { soupClient } from '../../support/soup-client.ts';
import { $, CALL_50, ottoHost, request, typesOf } from './support.ts';

const sell = { type: 'order', by: 'BRB1', id: 's', series: CALL_50, sell: 4, price: 1 };

describe('a session', () => {
  it('begins with system events, the directory and any halts', async () => {
    const { logIn, send, idOf } = await ottoHost();
    await send({ type: 'halt', series: CALL_50 });
    const { greeting, news } = await logIn('BRA1');
    const InstrumentId = idOf(CALL_50);
    expect(typesOf(greeting)).toBe(`zzz${'o'.repeat(60)}i`);
    expect(greeting.filter((each) => each.InstrumentId === InstrumentId)).toMatchObject([
      {
        ProductName: 'XYZ',
        ExpYear: 26,
        ExpMonth: 3,
        ExpDay: 20,
        StrikePrice: $(50),
        OptionType: 'C',
        MPV: 'E',
      },
      { TradingState: 'H' },
    ]);
    await send({ type: 'resume', series: CALL_50 });
    await send({ type: 'listSeries', class: 'XYZ', expirations: ['2026-03-20'], strikes: [65] });
    expect(await news()).toMatchObject([{ InstrumentId, TradingState: 'T' }, { type: 'o' }, { type: 'o' }]);
  });

  it('sends only the notices that are subscribed to', async () => {
    const { logIn, send } = await ottoHost();
    const { ask, news } = await logIn('BRA1');
    expect(await ask('F', { ClRequestId: 'bad', Subscription: 'Z' })).toMatchObject([{ RejectCode: 26 }]);
    expect(typesOf(await ask('F', { ClRequestId: 'f', Subscription: 'SA' }))).toBe('f');
    await send(sell);
    expect(typesOf(await ask('B', { ClOrdId: 'one' }))).toBe('be');
    await send({ type: 'halt', class: 'XYZ' });
    expect(await news()).toEqual([]);
  });

  it('tells of the close, and frees its ids at midnight', async () => {
    const { logIn, jump } = await ottoHost();
    const { ask, news, client } = await logIn('BRA1');
    await ask('B', { ClOrdId: 'one' });
    await jump('16:01');
    expect((await news()).map((each) => each.EventCode ?? each.CancelReason).sort()).toEqual(['N', 'S']);
    await jump('2026-03-03 10:00');
    await client.closed;
    const next = await logIn('BRA1');
    expect(next.greeting[0]).toMatchObject({ seq: 1, EventCode: 'O' });
    expect(typesOf(await next.ask('B', { ClOrdId: 'one' }))).toBe('b');
  });

  it('resumes after a restart with what the client missed, and its chain of ids', async () => {
    const before = await ottoHost();
    const { ask, client } = await before.logIn('BRA1');
    await ask('B', { ClOrdId: 'one' });
    await ask('R', { OrigClOrdId: 'one', ClOrdId: 'two' });
    client.socket.destroy();
    await before.send(sell);
    await before.stop();

    const after = await (await ottoHost(before.data)).logIn('BRA1', { from: client.next });
    expect(after.greeting).toMatchObject([
      { seq: client.next, type: 'e', ClOrdId: 'two', Quantity: 4 },
      { type: 't' },
    ]);
    expect(await after.ask('B', { ClOrdId: 'one' })).toEqual([]);
    expect(await after.ask('C', { ClOrdId: 'two' })).toMatchObject([{ CancelReason: 'U' }]);
  });
});

describe('Options 3 §18', () => {
  const lodge = { type: 'lodge', user: 'BRA1', port: 'otto', cancelOnDisconnect: true };
  const cancelled = [{ ClOrdId: 'one', CancelReason: 'C' }];

  it("cancels a silent client's orders on the wall clock, while the exchange clock stands still", async () => {
    const { inspect, logIn, send, port } = await ottoHost();
    const state = () => inspect.risk.connection('BRA1 OTTO socket');
    const { ask, client } = await logIn('BRA1');
    await ask('B', { ClOrdId: 'one' });
    client.socket.destroy();
    await expect.poll(() => state().lostBy, { interval: 5 }).toBe('drop');
    expect(inspect.openOrders()).toHaveLength(1);

    await send({ ...lodge, timeout: '100ms' });
    await (
      await soupClient(port, 'BRA1', MESSAGES, { from: 0 })
    ).closed;
    await send({ ...lodge, timeout: '15s' });
    expect(state().lostBy).toBe('timeout');
    expect((await logIn('BRA1', { from: client.next })).greeting).toMatchObject(cancelled);
  });

  it('reports the cancels that a restart makes', async () => {
    const { logIn, send, stop, data } = await ottoHost();
    await send(lodge);
    const { ask, client } = await logIn('BRA1');
    await ask('B', { ClOrdId: 'one' });
    await stop();
    const { greeting } = await (await ottoHost(data)).logIn('BRA1', { from: client.next });
    expect(greeting).toMatchObject(cancelled);
  });
});

describe('a bad client', () => {
  it('gets a reject for an unknown or short message, and is dropped for an unprintable byte', async () => {
    const { client, news } = await (await ottoHost()).logIn('BRA1');
    for (const text of ['Q', 'B123', '']) client.send(Buffer.from(text));
    expect((await news()).map(({ RejectCode }) => RejectCode)).toEqual([46, 26, 46]);
    client.send(request('C', { FirmId: 'BRA' }).fill(7, 6, 7));
    await client.closed;
  });

  it('harms nobody else with damaged requests', async () => {
    const { logIn, port, idOf, workspace } = await ottoHost();
    const good = await logIn('BRB1');
    await good.ask('F', { ClRequestId: 'quiet' });
    await good.ask('B', { ClOrdId: 'rests', InstrumentId: idOf('ABC 2026-09-18 110 P') });
    const damage = fc.record({
      type: fc.constantFrom(...'AABBRCUXXSMF'),
      changes: fc.array(
        fc.tuple(
          fc.nat(200),
          fc.oneof({ arbitrary: fc.constantFrom(...Buffer.from(' 1ABCEILMNOPS')), weight: 9 }, fc.nat(255)),
        ),
        { maxLength: 3 },
      ),
    });
    const samples = fc.sample(damage, { seed: 9, numRuns: 400 });
    let [bad, rejects] = [undefined, 0];
    for (const [index, { type, changes }] of samples.entries()) {
      bad ??= await soupClient(port, 'BRA1', MESSAGES, { from: 0 });
      const ids = {
        ClOrdId: `o${index}`,
        OrigClOrdId: `o${index - 1}`,
        ClRequestId: `o${index}`,
        PrimaryClOrdId: `o${index}`,
        ContraClOrdId: `c${index}`,
      };
      const bytes = request(type, { FirmId: 'BRA', InstrumentId: idOf(CALL_50), ...ids });
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      bad.send(bytes);
      bad.send(Buffer.from('?'));
      const wanted = bad.received.length;
      const isAnswered = () => bad.received.slice(wanted).some(({ RejectMsgType }) => RejectMsgType === '?');
      while (!isAnswered() && !bad.socket.closed) await Promise.race([once(bad.socket, 'data'), bad.closed]);
      rejects += bad.received
        .slice(wanted)
        .filter(({ RejectCode }) => RejectCode && RejectCode !== 46).length;
      if (bad.socket.closed) bad = undefined;
    }
    expect(rejects).toBeGreaterThan(100);
    expect(workspace.ports.trouble).toBeUndefined();
    expect(await good.ask('C', { ClOrdId: 'rests' })).toMatchObject([{ CancelReason: 'U' }]);
  });
});

it('trades with the soupbintcp package as its transport', async () => {
  const { port, send } = await ottoHost();
  await send(sell);
  const client = new Client({ port, host: '127.0.0.1' });
  onTestFinished(() => client.end());
  const received = [];
  client.on('message', (payload) => received.push(MESSAGES.decode(payload)));
  await once(client, 'connect');
  client.login({ username: 'BRA1', password: '', requestedSession: '', requestedSequenceNumber: 1 });
  expect(await once(client, 'accept')).toMatchObject([{ sequenceNumber: 1 }]);

  const isCall = (each) => each.ExpMonth === 3 && each.StrikePrice === $(50) && each.OptionType === 'C';
  await expect.poll(() => received.find(isCall), { interval: 5 }).toBeDefined();
  client.send(
    request('B', { FirmId: 'BRA', ClOrdId: 'one', InstrumentId: received.find(isCall).InstrumentId }),
  );
  await expect
    .poll(() => received.find(({ type }) => type === 'e'), { interval: 5 })
    .toMatchObject({ ClOrdId: 'one', Quantity: 4, Price: $(1) });
  client.logout();
  await once(client, 'end');
});

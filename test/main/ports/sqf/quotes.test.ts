import { spawn } from 'node:child_process';
import { describe, expect, it, onTestFinished } from 'vitest';
import * as sent from '../../../../main/ports/sqf/requests.ts';
import { CALL, cents, exchange, HIGHER, id } from './support.ts';

const XYZ = { Underlying: 'XYZ', InstrumentType: 'O' };

describe('a session', () => {
  it('begins with the directory, permissions and risk settings, and follows their changes', async () => {
    const { sqf, send, idOf } = await exchange();
    const client = await sqf();
    await client.awaits('AJ', 2);
    expect(client.received[0]).toMatchObject({ type: 'AS', EventCode: 'O', Version: 9, seq: 1 });
    expect(client.ofType('AD')).toHaveLength(60);
    expect(client.ofType('AD').find((each) => each.InstrumentId === idOf(CALL))).toMatchObject({
      SecuritySymbol: 'XYZ',
      Expiration: '2026-03-20',
      StrikePrice: cents(5000),
      OptionType: 'C',
      MPV: 'E',
    });
    await send({ type: 'halt', series: CALL });
    await send({ type: 'resume', series: CALL });
    await send({ type: 'appoint', firm: 'MMA', class: 'ABC', as: 'none' });
    expect(await client.awaits('AP', 3)).toMatchObject([
      { Permitted: 'Y' },
      { Permitted: 'Y' },
      { Underlying: 'ABC', Permitted: 'N' },
    ]);
    expect(client.ofType('AH').slice(60)).toMatchObject([
      { InstrumentId: idOf(CALL), TradingState: 'H' },
      { TradingState: 'T' },
    ]);
  });

  it('is only for a badge, with a time-out that §18 allows', async () => {
    const { sqf } = await exchange();
    expect((await sqf('BRA1')).debug).toEqual([expect.stringContaining('not a Market Maker')]);
    expect((await sqf('MMA1', { timeout: 99 })).debug).toEqual([expect.stringContaining('An SQF time-out')]);
  });

  it('loses its quotes when it stops heartbeating, although the exchange clock is paused', async () => {
    const { sqf, quote, inspect } = await exchange();
    const client = await sqf('MMA1', { timeout: 400 });
    expect(await client.statuses(quote(100, 110))).toEqual(['']);
    await client.closed;
    await expect.poll(() => inspect.risk.connection('MMA1 SQF socket').lostBy).toBe('timeout');
    expect(inspect.quotes('MMA1', 'XYZ')).toEqual([]);
  });

  it('replays its fills after a restart, and numbers on from them', async () => {
    const first = await exchange();
    const before = await first.sqf();
    const earlier = await before.block(first.quote(100, 110));
    await first.order('buy', 3, '1.10');
    const [fill] = await before.awaits('NE');
    await first.stop();

    const second = await exchange(first.data);
    const after = await second.sqf('MMA1', { from: fill.seq });
    const later = await after.block(second.quote(100, 110));
    expect(later.entries[0].Sequence).toBeGreaterThan(earlier.entries[0].Sequence);
    await second.order('sell', 2, '1.00');
    expect(await after.awaits('NE', 2)).toMatchObject([fill, { seq: fill.seq + 1, Side: 'B', Contracts: 2 }]);
  });

  it('is sent only what it has subscribed to', async () => {
    const { sqf, quote, order } = await exchange();
    const client = await sqf();
    expect(await client.ask('Ab', sent.SUBSCRIPTION, { Subscription: 'Z!' })).toMatchObject({ Status: 'H' });
    expect(await client.ask('Ab', sent.SUBSCRIPTION, { Subscription: 'Z' })).toMatchObject({ Status: '' });
    await client.block(quote(100, 110));
    await order('buy', 1, '1.10');
    await client.ask('Pr', sent.PURGE, XYZ);
    expect([client.ofType('NE').length, client.ofType('NU').length]).toEqual([0, 1]);
  });
});

describe('a quote block', () => {
  it('has each quote judged by itself', async () => {
    const { sqf, quote, inspect, idOf } = await exchange();
    const client = await sqf();
    const reply = await client.block(
      quote(100, 110),
      quote(100, 110, { InstrumentId: 9999 }),
      quote(100, 900),
      quote(100, 110, { BidSize: 0 }),
      quote(-5, 110),
      quote(100, 110, { AskPrice: 11_001 }),
      quote(100, 110, { ReentryIndicator: '?' }),
      quote(0, 20, { InstrumentId: idOf(HIGHER) }),
    );
    expect(reply).toMatchObject({ BlockStatus: '', QuoteCount: 8, ValidQuoteCount: 2 });
    expect(reply.entries.map((each) => each.QuoteStatus)).toEqual(['', 'B', 'G', 'E', 'F', 'F', 'H', '']);
    expect(inspect.series(CALL)).toMatchObject({
      bid: { price: cents(100), size: 10 },
      ask: { price: cents(110) },
    });
    await client.block(quote(0, 0));
    expect(inspect.quotes('MMA1', 'XYZ').map(({ series }) => series)).toEqual([HIGHER]);
  });

  it('gives each fill the id of the quote that traded', async () => {
    const { sqf, quote, order } = await exchange();
    const client = await sqf();
    await order('sell', 4, '1.05');
    const entries = [
      quote(105, 110, { QuoteId: id(7) }),
      quote(100, 112, { QuoteId: id(8) }),
      quote(100, 900, { QuoteId: id(9) }),
    ];
    const reply = await client.ask(
      'Qs',
      sent.LONG_BLOCK_DETAILED,
      { SentTimestamp: 'ff'.repeat(8) },
      entries,
    );
    expect(reply.SentTimestamp).toBe('ff'.repeat(8));
    await order('buy', 2, '1.12');
    expect(await client.awaits('NE', 2)).toMatchObject([
      { MessageId: id(7), Side: 'B', Price: cents(105), Contracts: 4, Liquidity: 2 },
      { MessageId: id(8), Side: 'S', Price: cents(112), Contracts: 2, Liquidity: 1 },
    ]);
  });

  it('is told of Post-Only re-pricing and of a side that the exchange cancels', async () => {
    const { sqf, quote, order, send } = await exchange();
    const client = await sqf();
    await order('sell', 4, '1.05');
    await send({ type: 'quoting', by: 'MMA1', postOnly: 'reprice', antiInternalization: 'account' });
    expect(await client.statuses(quote(105, 110))).toEqual(['S']);
    await (await sqf('MMA2')).block(quote(90, 104));
    expect(await client.awaits('ND')).toMatchObject([{ PurgeReason: 'Q', MessageId: id(1) }]);
  });

  it('does nothing for another badge, for a strategy, or when it is malformed', async () => {
    const { sqf, quote, inspect } = await exchange();
    const client = await sqf();
    const one = [quote(100, 110)];
    expect(await client.ask('QS', sent.SHORT_BLOCK, { Badge: 'MMA2' }, one)).toMatchObject({
      BlockStatus: 'A',
    });
    expect(await client.ask('QS', sent.COMPLEX_BLOCK, {}, one)).toMatchObject({ BlockStatus: 'C' });
    expect(await client.block(...Array(201).fill(one[0]))).toMatchObject({ BlockStatus: 'Y' });
    client.send(sent.SHORT_BLOCK.encode({ Badge: 'MMA1', MessageId: id(5) }, one).subarray(0, -1));
    expect((await client.awaits('QS', 4))[3]).toMatchObject({ BlockStatus: 'Y', MessageId: id(5) });
    expect(inspect.series(CALL).ask).toBeUndefined();
  });
});

describe('protections', () => {
  it('purges on request, and only the badge that asks', async () => {
    const { sqf, quote, inspect } = await exchange();
    const [client, other] = [await sqf(), await sqf('MMB1')];
    await client.block(quote(100, 110));
    expect(await other.ask('Pr', sent.PURGE, { ...XYZ, Badge: 'MMA1' })).toMatchObject({ Status: 'A' });
    expect(await client.ask('Pr', sent.PURGE, { ...XYZ, Underlying: '' })).toMatchObject({ Status: 'B' });
    expect(inspect.quotes('MMA1', 'XYZ')).toHaveLength(1);
    const { Sequence } = await client.ask('Pr', sent.PURGE, { ...XYZ, MessageId: id(3) });
    expect(client.ofType('NU')).toMatchObject([
      { Underlying: 'XYZ', PurgeReason: 'U', MessageId: id(3), Sequence },
    ]);
    expect(inspect.quotes('MMA1', 'XYZ')).toEqual([]);
    expect(other.ofType('NU')).toEqual([]);
  });

  it('sets Rapid Fire, reports its purge, and takes either kind of re-entry', async () => {
    const { sqf, quote, order } = await exchange();
    const client = await sqf();
    const parameters = { ...XYZ, InstrumentType: 'S', Interval: 1000, CumQty: 50, Delta: 70 };
    expect(await client.ask('Ae', sent.RISK_PARAMETERS, { ...parameters, Interval: 40_000 })).toMatchObject({
      Status: 'E',
    });
    await client.ask('Ae', sent.RISK_PARAMETERS, parameters);
    await client.ask('AA', sent.RAPID_FIRE, { ...XYZ, Interval: 2000, CumQty: 5 });
    expect(client.ofType('AJ').at(-1)).toMatchObject({ Interval: 2000, CumQty: 5, Delta: 70, Vega: 0 });

    await client.block(quote(100, 110));
    await order('buy', 6, '1.10');
    expect(await client.awaits('NU')).toMatchObject([{ PurgeReason: 'S' }]);
    expect(await client.statuses(quote(100, 110), quote(100, 110, { ReentryIndicator: 'R' }))).toEqual([
      'I',
      '',
    ]);
    await order('buy', 6, '1.10');
    expect(await client.ask('RR', sent.REENTRY, { ...XYZ, MessageId: id(4) })).toMatchObject({ Status: '' });
    expect(client.ofType('NR')).toMatchObject([{ ReentryScope: 'N' }, { MessageId: id(4) }]);
  });

  it('needs a full replenishment after Active Quote Protection', async () => {
    const { sqf, quote, order } = await exchange();
    const client = await sqf();
    await client.ask('Ag', sent.SET_LIMIT, { ...XYZ, ContractLimit: 5 });
    expect(client.ofType('AK')).toMatchObject([{ Underlying: 'XYZ', ContractLimit: 5 }]);
    await client.block(quote(100, 110));
    await order('buy', 6, '1.10');
    expect(await client.statuses(quote(100, 110))).toEqual(['L']);
    expect(await client.ask('Rg', sent.REPLENISH, { ...XYZ, Replenishment: 2 })).toMatchObject({
      Status: 'L',
      ActiveCounter: 4,
    });
    expect(await client.ask('Rg', sent.REPLENISH, XYZ)).toMatchObject({
      Status: '',
      ActiveCounter: 0,
      ContractLimit: 5,
    });
    expect(await client.statuses(quote(100, 110))).toEqual(['']);
  });

  it('reports Multi-Trigger as the automatic kill switch', async () => {
    const { sqf, quote, order, send, idOf } = await exchange();
    const client = await sqf();
    await send({ type: 'rapidFire', by: 'MMA1', period: '1s', volume: 5 });
    await send({ type: 'multiTrigger', by: 'MMA1', period: '1s', triggers: 0 });
    await client.block(quote(100, 110), quote(100, 110, { InstrumentId: idOf('ABC 2026-03-20 100 C') }));
    await order('buy', 6, '1.10');
    expect(await client.statuses(quote(100, 110))).toEqual(['K']);
    expect(client.ofType('NU')).toMatchObject([
      { Underlying: 'XYZ', PurgeReason: 'S' },
      { Underlying: 'ABC', PurgeReason: 'K' },
    ]);
    await send({ type: 'reenable', user: 'MMA1' });
    expect(await client.awaits('NR')).toMatchObject([{ ReentryScope: 'K', Underlying: '*' }]);
  });
});

it('harms no other client, whatever one sends', async () => {
  const { sqf, quote, inspect, workspace, idOf } = await exchange();
  const bystander = await sqf('MMB1');
  const series = 'ABC 2026-09-18 110 P';
  await bystander.block(quote(100, 110, { InstrumentId: idOf(series) }));
  let seed = 9;
  const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const values = {
    ...XYZ,
    Badge: 'MMA1',
    InstrumentId: idOf(CALL),
    MsarType: 'M',
    Side: 'B',
    Price: 100,
    Contracts: 1,
    Interval: 500,
  };
  const entry = { ...quote(100, 110), LegInstrumentId: idOf(CALL), LegSide: 'B', LegRatio: 1 };
  for (let round = 0; round < 8; round++) {
    const client = await sqf('MMA1', { from: 0 });
    expect(client.next).toBeDefined();
    for (let count = 0; count < 100; count++) {
      const layout = sent.REQUEST_LAYOUTS[random(sent.REQUEST_LAYOUTS.length)];
      const message = layout.encode(
        values,
        layout.encode({}, [{}]).length > layout.size ? [entry, entry] : [],
      );
      for (let flips = random(4); flips > 0; flips--) {
        const at = 6 + random(message.length - 6);
        if (layout.type !== 'AC' || at !== 27) message[at] = random(256);
      }
      client.send(message);
    }
    client.socket.end(Buffer.from(Array.from({ length: 64 }, () => random(round % 2 ? 256 : 4))));
    await client.closed;
    await expect.poll(() => inspect.risk.connection('MMA1 SQF socket').state).toBe('logged-off');
  }
  expect(workspace.ports.trouble).toBeUndefined();
  expect(inspect.quotes('MMB1', 'ABC')).toMatchObject([{ series, bid: { size: 10 }, ask: { size: 10 } }]);
  expect(await bystander.statuses(quote(100, 110))).toEqual(['']);
});

it('is quoted by the example, which quotes again after a fill', async () => {
  const { ports, order, inspect } = await exchange();
  const quoter = spawn(process.execPath, [
    'examples/sqf/quoter.mjs',
    'MMA1',
    CALL,
    '1.00',
    '1.10',
    '10',
    String(ports.sqf),
  ]);
  onTestFinished(() => void quoter.kill());
  let printed = '';
  quoter.stdout.on('data', (chunk) => (printed += chunk));
  await expect.poll(() => printed, { timeout: 5000 }).toBe('Quoting 1.00 - 1.10\n');
  await order('buy', 4, '1.10');
  await expect.poll(() => printed).toContain('Sold 4 at 1.10\nQuoting');
  expect(inspect.series(CALL).ask).toEqual({ price: cents(110), size: 10 });
});

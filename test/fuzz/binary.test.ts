/** Sound OTTO, SQF and MoldUDP64 requests with fields changed, most of them still of the right length. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MOLD_HEADER } from '../../main/ports/feeds/mold.ts';
import { serveRequests } from '../../main/ports/feeds/udp.ts';
import * as otto from '../../main/ports/otto/requests.ts';
import { LOGIN, LOGIN_4, packet } from '../../main/ports/soup/packets.ts';
import { REQUEST_LAYOUTS } from '../../main/ports/sqf/requests.ts';
import { Access } from '../../main/ports/wire/access.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { $, CALL_50, CALL_55, request } from '../main/ports/otto/support.ts';
import { byteDamage, cases, fuzzedHost, HOSTS, index, mostly, pick, rareDamage } from './support.ts';

/** Where each field of a message lies, its entries' included. */
function spansOf(layout, length) {
  const spans = [];
  let at = layout.type.length;
  for (let row = layout.fixed; at < length; row = layout.entry) {
    for (const [, field] of row.fields) spans.push([at, (at += field.size), field]);
  }
  return spans;
}

/** Gives one field an extreme value, a small number or a letter. */
const fieldDamage = fc
  .tuple(
    index,
    fc.constantFrom('zero', 'ones', 'highest', 'lowest', 'byte', 'byte', 'letter', 'letter', 'small'),
    fc.nat(255),
  )
  .map(([place, kind, byte]) => (message, layout) => {
    const [start, end, { read }] = pick(spansOf(layout, message.length), place);
    const field = message.subarray(start, end);
    // OTTO closes the connection at an unprintable text, so most texts stay printable.
    const isText = typeof read(message, start) === 'string';
    if (isText && kind !== 'letter' && byte > 10)
      return void (field[place % field.length] = 32 + (byte % 95));
    if (kind === 'byte') field[place % field.length] = byte;
    else if (kind === 'letter') field.fill(' ')[0] = 65 + (byte % 26);
    else if (kind === 'small') field.fill(0)[field.length - 1] = byte % 8;
    else field.fill(kind === 'ones' || kind === 'highest' ? 255 : 0);
    if (kind === 'highest' || kind === 'lowest') field[0] ^= 128;
  });

const visit = fc.record({
  login: mostly(fc.constant(Buffer.from), byteDamage, 5),
  isExtended: mostly(fc.constant(false), fc.constant(true), 4),
  messages: fc.array(
    fc.record({
      which: index,
      fields: fc.array(fieldDamage, { maxLength: 2 }),
      unframed: rareDamage,
      framed: mostly(fc.constant(Buffer.from), byteDamage, 60),
    }),
    { minLength: 25, maxLength: 25 },
  ),
});

/** `sound` gives the layouts and bytes of valid messages, from a new id and the id of an earlier message. */
async function visits(fuzzed, run, count, port, Username, sound) {
  for (const [number, { login, isExtended, messages }] of cases(visit, run, count).entries()) {
    const hello = (isExtended ? LOGIN_4 : LOGIN).encode({
      Username,
      RequestedSequence: '0',
      HeartbeatTimeout: '9000',
    });
    const packets = messages.map(({ which, fields, unframed, framed }, at) => {
      const [layout, message] = pick(sound(number * 100 + at, number * 100), at === 0 ? 0 : which)();
      if (at > 0) for (const change of fields) change(message, layout);
      return framed(packet(unframed(message), 'U'));
    });
    await fuzzed.visit(port, Buffer.concat([packet(login(hello)), ...packets]));
  }
}

const legsOf = ({ hub }) =>
  [CALL_50, CALL_55].map((series, at) => ({
    LegType: 'O',
    LegInstrumentId: hub.instruments.seriesId(series),
    LegSide: 'BS'[at],
    LegRatio: 1,
  }));

/** Lists the call spread, and returns its number on the wire. */
async function spreadOf({ send, hub }) {
  const legs = [`buy 1 ${CALL_50}`, `sell 1 ${CALL_55}`];
  const order = { type: 'order', id: 'SPREAD', by: 'BRB1', legs, buy: 5, price: '0.50' };
  await send(order);
  return hub.instruments.strategy(commandOf(order).legs).id;
}

describe.each(HOSTS)('on $venue, seed $seed', (run) => {
  test('OTTO', async () => {
    const fuzzed = await fuzzedHost(run);
    const legs = legsOf(fuzzed);
    const spread = { InstrumentId: await spreadOf(fuzzed), Price: $(0.55) };
    const layouts = new Map(Object.values(otto).map((layout) => [layout.type, layout]));
    await visits(fuzzed, run, 20, 'otto', 'BRA1', (id, first) => {
      const common = {
        FirmId: 'BRA',
        InstrumentId: legs[0].LegInstrumentId,
        ClOrdId: `${id}`,
        ClRequestId: `${id}`,
      };
      const pair = { PrimaryClOrdId: `${id}`, ContraClOrdId: `${id}c` };
      return [
        ['B', { Price: $(1.05) }],
        ['B', { Side: 'S', Quantity: 3, Price: $(1.05) }],
        ['B', spread],
        ['A', { Price: $(1.2) }],
        ['A', { Side: 'S', OrderType: 'M', Price: 0, Quantity: 2 }],
        ['A', { ...spread, Side: 'S', AuctionType: 'E' }],
        ['A', { Quantity: 50, DisplayQty: 10, DisplayWhen: 'E', DisplayMethod: 'I' }],
        ['A', { Quantity: 50, AuctionType: 'B' }],
        ['R', { OrigClOrdId: `${first}`, Quantity: 12 }],
        ['C', { ClOrdId: `${first}` }],
        ['U', { InstrumentType: 'A', Scope: 'I' }],
        ['X', pair],
        ['X', { ...pair, ...spread, PrimaryPrice: $(0.6), ContraPrice: $(0.6) }],
        ['X', { ...pair, CrossType: 'C', AuctionType: 'N', ContraCapacity: 'C' }],
        ['S', { ProductName: 'XYZ' }, legs],
        [
          'M',
          { ClOrdId: `${first}`, CrossId: 1, MatchId: 1, Quantity: 3 },
          [1, 2].map((AllocQty) => ({ AllocQty, Capacity: 'C', OpenClose: 'O' })),
        ],
        ['K', { TargetFirmId: id % 100 > 20 ? 'BRA' : 'NONE', KillAction: 'A' }],
        ['F', {}],
      ].map(([type, fields, entries]) => () => [
        layouts.get(type),
        request(type, { ...common, ...fields }, entries),
      ]);
    });
    expect(fuzzed.reached).toContain('trade');
    await fuzzed.expectTrading();
  });

  test('SQF, and CTI sent the same', async () => {
    const fuzzed = await fuzzedHost(run);
    const legs = legsOf(fuzzed);
    const spread = await spreadOf(fuzzed);
    const sound = (id) =>
      REQUEST_LAYOUTS.map((layout) => () => {
        const isComplex = /^(QD|Qd|SX)$/.test(layout.type);
        const InstrumentId = isComplex ? spread : legs[0].LegInstrumentId;
        const MessageId = String(id).padStart(16, '0');
        const quote = {
          InstrumentId,
          QuoteId: MessageId,
          BidPrice: $(isComplex ? 0.45 : 1.05),
          BidSize: 10,
          AskPrice: $(isComplex ? 0.7 : 1.15),
          AskSize: 10,
          ReentryIndicator: 'R',
          StockLegShortSale: 'N',
        };
        const fields = {
          ...{ Badge: 'MMA1', MessageId, InstrumentId, Underlying: 'XYZ', InstrumentType: 'O' },
          ...{
            Interval: 1000,
            Percentage: 500,
            CumQty: 500,
            Delta: 500,
            Vega: 500,
            ContractLimit: 500,
            Replenishment: 10,
          },
          ...{
            MsarType: 'M',
            Price: $(isComplex ? 0.5 : 1),
            Side: 'S',
            Contracts: 2,
            DebitCredit: 'C',
            PriceProtection: 'L',
          },
        };
        return [
          layout,
          layout.encode(fields, layout.type === 'AC' ? legs : layout.type[0] === 'Q' ? [quote, quote] : []),
        ];
      });
    await visits(fuzzed, run, 20, 'sqf', 'MMA1', sound);
    await visits(fuzzed, run, 5, 'cti', 'MMA1', sound);
    expect(fuzzed.reached).toContain('quoted');
    await fuzzed.expectTrading();
  });

  test('retransmission requests', async () => {
    const fuzzed = await fuzzedHost(run);
    const server = await serveRequests(fuzzed.channels, new Access(), '127.0.0.1', 0);
    const client = createSocket('udp4');
    onTestFinished(() => [server, client].forEach((socket) => socket.close()));
    const ask = (bytes) => client.send(bytes, server.address().port, '127.0.0.1');
    const sound = (at) =>
      MOLD_HEADER.encode({ Session: pick([...fuzzed.feedSessions], at), SequenceNumber: 1, MessageCount: 3 });
    for (const [at, change, damage] of cases(
      fc.tuple(index, fieldDamage, mostly(fc.constant(Buffer.from), byteDamage, 2)),
      run,
      200,
    )) {
      const bytes = sound(at);
      change(bytes, MOLD_HEADER);
      ask(damage(bytes));
      // A sound request must still be answered, and waiting for that keeps the socket's buffer from overflowing.
      ask(sound(at));
      await once(client, 'message');
    }
    await fuzzed.expectTrading();
  });
});

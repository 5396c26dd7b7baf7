import { expect, test } from 'vitest';
import { formatPrice } from '../../../engine/index.ts';
import { fixClient, fixNow } from '../support/fix-client.ts';
import { hostWithClient } from '../support/host.ts';
import { $, CALL_50, ottoHost } from './otto/support.ts';

/** Priority, pro-rata, a replace that keeps its place and one that loses it, a cancel and a sweep of two prices. */
const SCENARIO = [
  { by: 'BRA1', id: 'A', side: 'sell', qty: 10, price: 1.1 },
  { by: 'BRA1', id: 'B', side: 'sell', qty: 10, price: 1.1 },
  { by: 'BRA1', id: 'C', side: 'sell', qty: 30, price: 1.1, firm: true },
  { by: 'BRA1', id: 'D', side: 'sell', qty: 10, price: 1.1, firm: true },
  { by: 'BRA1', id: 'E', side: 'sell', qty: 7, price: 1.12 },
  { by: 'BRA1', replaces: 'A', side: 'sell', qty: 12, price: 1.1 },
  { by: 'BRA1', replaces: 'B', side: 'sell', qty: 6, price: 1.1 },
  { by: 'BRB1', id: 'F', side: 'buy', qty: 38, price: 1.1 },
  { by: 'BRA1', cancels: 'C' },
  { by: 'BRB1', id: 'G', side: 'buy', qty: 20, price: 1.15, ioc: true },
];

const tradesIn = ({ journal }) =>
  [...journal.blotters.everyTrade()].map(
    ({ buy, sell, qty, price }) => `${buy.orderId} buys ${qty}@${formatPrice(price)} from ${sell.orderId}`,
  );

async function throughTerminal() {
  const { host, client } = await hostWithClient();
  for (const { by, id, replaces, cancels, side, qty, price, firm, ioc } of SCENARIO) {
    if (cancels) await client.send({ type: 'cancel', by, id: cancels });
    else if (replaces) await client.send({ type: 'replace', by, id: replaces, qty, price });
    else
      await client.send({
        type: 'order',
        by,
        id,
        series: CALL_50,
        [side]: qty,
        price,
        capacity: firm ? 'firm' : 'customer',
        tif: ioc ? 'ioc' : 'day',
      });
  }
  return tradesIn(host.workspace);
}

async function throughFix() {
  const { host } = await hostWithClient();
  const clients = {
    BRA1: await fixClient(host.ports.fix, 'BRA1'),
    BRB1: await fixClient(host.ports.fix, 'BRB1'),
  };
  for (const [index, { by, id, replaces, cancels, side, qty, price, firm, ioc }] of SCENARIO.entries()) {
    const named = { 11: id ?? `step ${index}`, 41: replaces ?? cancels, 60: fixNow() };
    const series = { 55: 'XYZ', 541: '20260320', 201: 1, 202: 50 };
    const terms = {
      38: qty,
      40: 2,
      44: price,
      54: side === 'buy' ? 1 : 2,
      59: ioc ? 3 : 0,
      77: 'O',
      204: firm ? 1 : 0,
    };
    clients[by].send(
      cancels ? 'F' : replaces ? 'G' : 'D',
      cancels ? named : { ...named, ...series, ...terms },
    );
    await clients[by].settle();
  }
  return tradesIn(host.workspace);
}

async function throughOtto() {
  const { logIn, workspace } = await ottoHost();
  const clients = { BRA1: await logIn('BRA1'), BRB1: await logIn('BRB1') };
  for (const [index, { by, id, replaces, cancels, side, qty, price = 0, firm, ioc }] of SCENARIO.entries()) {
    const terms = {
      Side: side === 'buy' ? 'B' : 'S',
      Quantity: qty,
      Price: $(price),
      TIF: ioc ? 'I' : 'D',
      Capacity: firm ? 'F' : 'C',
    };
    const named = { ClOrdId: id ?? cancels ?? `step ${index}`, OrigClOrdId: replaces };
    await clients[by].ask(cancels ? 'C' : replaces ? 'R' : 'B', { ...named, ...terms });
  }
  return tradesIn(workspace);
}

test.each(Object.entries({ 'the terminal': throughTerminal, FIX: throughFix, OTTO: throughOtto }))(
  'one scenario gives the same trades through %s',
  async (_port, play) => {
    expect(await play()).toEqual([
      '6 buys 6@1.10 from 2',
      '6 buys 12@1.10 from 1',
      '6 buys 15@1.10 from 3',
      '6 buys 5@1.10 from 4',
      '7 buys 5@1.10 from 4',
      '7 buys 7@1.12 from 5',
    ]);
  },
);

import { onTestFinished } from 'vitest';
import { parsePrice } from '../../../../engine/index.ts';
import { startHost } from '../../../../main/app/start.ts';
import { MESSAGES } from '../../../../main/ports/otto/messages.ts';
import * as requests from '../../../../main/ports/otto/requests.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { soupClient } from '../../support/soup-client.ts';
import { tempPath } from '../../support/temp.ts';

export const CALL_50 = 'XYZ 2026-03-20 50 C';
export const CALL_55 = 'XYZ 2026-03-20 55 C';
export const $ = (dollars: number) => parsePrice(dollars.toFixed(2));

const LAYOUTS = new Map(Object.values(requests).map((layout) => [layout.type, layout]));

const ORDER = {
  ALOInst: 'N',
  ISO: 'N',
  Side: 'B',
  OrderType: 'L',
  Price: $(1),
  Quantity: 10,
  TIF: 'D',
  Capacity: 'C',
  AuctionType: 'N',
  PriceProtection: 'L',
  PositionEffectMask: 0xffff,
  DisplayWhen: 'N',
  DisplayMethod: 'N',
  StockLegShortSale: 'N',
};

const CROSS = {
  CrossType: 'A',
  AuctionType: 'P',
  AuctionAllocPct: 40,
  PrimaryClOrdId: 'agency',
  PrimaryPrice: $(1.1),
  PrimaryQuantity: 50,
  PrimaryCapacity: 'C',
  PrimaryStockLegShortSale: 'N',
  ContraClOrdId: 'contra',
  ContraOrderType: 'L',
  ContraPrice: $(1.1),
  ContraQuantity: 50,
  ContraCapacity: 'F',
  ContraStockLegShortSale: 'N',
};

/** What is left out is that of a customer's day order to buy 10 at 1.00, or of a PIXL for 50 at 1.10. */
export const request = (type: string, fields, entries = []) =>
  LAYOUTS.get(type).encode({ ...ORDER, ...(type === 'X' && CROSS), ...fields }, entries);

/** A practice exchange whose clock is paused. */
export async function ottoHost(data = tempPath(), venue = undefined) {
  const running = await startHost({ data, setup: 'practice', port: 0, venue });
  let stopped;
  const stop = () => (stopped ??= running.stop());
  onTestFinished(stop);
  const { workspace, ports } = running.host;
  await workspace.setClock({ paused: true });
  const idOf = (series: string) => workspace.ports.instruments.seriesId(series);
  let barriers = 0;

  async function logIn(user: string, options = {}) {
    const client = await soupClient(ports.otto, user, MESSAGES, options);
    const FirmId = user.slice(0, 3);
    const send = (type: string, fields = {}, entries = []) =>
      client.send(request(type, { FirmId, InstrumentId: idOf(CALL_50), ...fields }, entries));
    let seen = 0;
    /** What has come since it was last asked. Requests are taken in order, so a rejected cancel marks the end. */
    async function news() {
      const ClOrdId = `barrier ${++barriers}`;
      send('C', { ClOrdId });
      const find = () => client.received.findIndex((message) => message.ClOrdId === ClOrdId);
      while (find() < 0) await new Promise((resolve) => client.socket.once('data', resolve));
      const fresh = client.received.slice(seen, find());
      seen = find() + 1;
      return fresh;
    }
    const ask = (type: string, fields = {}, entries = []) => {
      send(type, fields, entries);
      return news();
    };
    return { client, news, ask, greeting: await news() };
  }

  const send = (keys) => workspace.sequencer.submit(commandOf(keys), 'terminal');
  return {
    data,
    stop,
    idOf,
    logIn,
    send,
    workspace,
    port: ports.otto,
    inspect: workspace.exchange.inspect,
    quote: (series: string, bid: string, ask: string) =>
      send({ type: 'quote', by: 'MMB1', series, bid, ask }),
    jump: (jumpTo: string) => workspace.setClock({ jumpTo }),
  };
}

export const typesOf = (messages) => messages.map(({ type }) => type).join('');

import { onTestFinished } from 'vitest';
import { startHost } from '../../../../main/app/start.ts';
import { MESSAGES } from '../../../../main/ports/cti/layouts.ts';
import { REPLIES } from '../../../../main/ports/sqf/replies.ts';
import { SHORT_BLOCK } from '../../../../main/ports/sqf/requests.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { soupClient } from '../../support/soup-client.ts';
import { tempPath } from '../../support/temp.ts';

export const CALL = 'XYZ 2026-03-20 50 C';
export const HIGHER = 'XYZ 2026-03-20 55 C';
export const cents = (amount: number) => amount * 100;
export const id = (number: number) => number.toString(16).padStart(16, '0');

let orders = 0;

/** A practice exchange with its clock paused. */
export async function exchange(data = tempPath()) {
  const running = await startHost({ data, setup: 'practice', port: 0 });
  let stopped;
  const stop = () => (stopped ??= running.stop());
  onTestFinished(stop);
  const { workspace, ports } = running.host;
  await workspace.setClock({ paused: true });

  async function send(request) {
    const events = await workspace.sequencer.submit(commandOf(request), 'terminal');
    const failure = events.find(({ type }) => type === 'refused' || type === 'rejected');
    if (failure) throw new Error((failure.problem ?? failure.reason).text);
    return events;
  }

  async function sqf(badge = 'MMA1', options = {}) {
    const client = await soupClient(ports.sqf, badge, REPLIES, options);
    /** Sends a request and waits for the next message of the type. */
    async function ask(type, layout, values = {}, entries = []) {
      const count = client.ofType(type).length + 1;
      client.send(layout.encode({ Badge: badge, MessageId: id(1), ...values }, entries));
      return (await client.awaits(type, count))[count - 1];
    }
    const block = (...entries) => ask('QS', SHORT_BLOCK, {}, entries);
    const statuses = async (...entries) => (await block(...entries)).entries.map((each) => each.QuoteStatus);
    return Object.assign(client, { ask, block, statuses });
  }

  const idOf = (series) => workspace.ports.instruments.seriesId(series);
  return {
    ...{ data, stop, workspace, ports, send, sqf, idOf },
    inspect: workspace.exchange.inspect,
    cti: (user, options = {}) => soupClient(ports.cti, user, MESSAGES, options),
    order: (side, qty, price, keys = {}) =>
      send({
        type: 'order',
        id: `o${++orders}`,
        by: 'BRA1',
        series: CALL,
        [side]: qty,
        price,
        ...keys,
      }),
    quote: (bid, ask, keys = {}) => ({
      ...{ InstrumentId: idOf(CALL), ReentryIndicator: 'N' },
      ...{ BidPrice: cents(bid), BidSize: bid && 10, AskPrice: cents(ask), AskSize: ask && 10 },
      ...keys,
    }),
  };
}

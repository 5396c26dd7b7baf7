import { expect, onTestFinished } from 'vitest';
import { startHost } from '../../../../main/app/start.ts';
import { connect } from '../../support/api-client.ts';
import { fixClient, fixNow, pairsOf } from '../../support/fix-client.ts';
import { tempPath } from '../../support/temp.ts';

export const SERIES = 'XYZ 2026-03-20 50 C';
export const CALL = { 55: 'XYZ', 541: '20260320', 201: 1, 202: 50 };

/** A customer's order to buy 10 at 1.00. */
export const single = (id, tags = {}) => ({
  11: id,
  ...CALL,
  54: 1,
  38: 10,
  40: 2,
  44: '1.00',
  77: 'O',
  204: 0,
  60: fixNow(),
  ...tags,
});
export const cancel = (id, of, tags = {}) => ({ 11: id, 41: of, 60: fixNow(), ...tags });

export const leg = (reference, strike, side, ratio = 1, effect = 'O') => [
  [654, reference],
  [564, effect],
  [600, 'XYZ'],
  [608, 'OC'],
  [611, '20260320'],
  [612, strike],
  [623, ratio],
  [624, side],
];
export const SPREAD = [leg('L', 50, 1), leg('S', 55, 2)];
export const REVERSED = [leg('L', 50, 2), leg('S', 55, 1)];

export const multileg = (id, legs, tags = {}) => [
  ...pairsOf({ 11: id, 38: 10, 40: 2, 44: '1.00', 204: 0, 60: fixNow(), ...tags }),
  [555, legs.length],
  ...legs.flat(),
];

/** A practice exchange whose clock stands still. */
export async function desk(venue = undefined) {
  const running = await startHost({ data: tempPath(), setup: 'practice', port: 0, venue });
  onTestFinished(() => running.stop());
  const [{ host }, terminal] = [running, await connect(running.url)];
  const target = venue === 'mrx' ? 'MCRY' : 'PHLX';
  await terminal.call('clock', { paused: true });
  const send = async (request) => {
    const answer = await terminal.send(request);
    expect(JSON.stringify(answer)).not.toMatch(/"(error|refused|rejected)"/);
  };
  const logOn = async (user, options = {}) => {
    const client = await fixClient(host.ports[options.drop ? 'drop' : 'fix'], user, { target, ...options });
    let seen = 0;
    /** The application messages since the last call. */
    const news = async () => {
      await client.settle();
      const fresh = client.received.slice(seen);
      seen = client.received.length;
      return fresh.filter(({ type }) => !['0', '1', 'A'].includes(type));
    };
    const ask = (type, body, header) => {
      client.send(type, body, header);
      return news();
    };
    return Object.assign(client, { news, ask });
  };
  let sales = 0;
  const sell = (qty, price = '1.00', keys = {}) =>
    send({ type: 'order', id: `S${++sales}`, by: 'BRB1', series: SERIES, sell: qty, price, ...keys });
  return { host, terminal, send, sell, logOn };
}

/** The values of some tags, a line for each message, with a dash for one that is absent. */
export const lines = (messages, ...tags) =>
  messages.map((message) => tags.map((tag) => message[tag] ?? '-').join(' '));

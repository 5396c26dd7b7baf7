/** Orders over FIX to a host with its journal on, beside the same bytes to a bare TCP echo. */
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { formatCount } from '../../engine/index.ts';
import { encodeFields, frame, utcTimestamp } from '../../main/ports/fix/codec/encode.ts';
import { FrameReader } from '../../main/ports/fix/codec/framing.ts';
import { percentile, type Benchmark } from './measure.ts';
import { inTempFolder, withHost, withProcess } from './served.ts';

const WARM_UP = 20_000;
const PIPELINED = 100_000;
const ROUND_TRIPS = 2000;
/** One order in this many crosses the market, and is answered by three reports. */
const MARKETABLE = 20;

const ECHO = `const server = require('node:net').createServer((socket) => socket.setNoDelay(true).on('error', () => {}).pipe(socket));
  server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

export class Trader {
  private readonly socket: Socket;
  private readonly mark: Buffer;
  private seq = 1;
  private owed = 0;
  private answered = Promise.withResolvers<void>();

  /** A message that contains `mark` answers one order. */
  constructor(socket: Socket, mark: string) {
    const reader = new FrameReader();
    const rejected = Buffer.from('\x01150=8\x01');
    this.socket = socket.setNoDelay(true);
    this.mark = Buffer.from(mark);
    socket.on('data', (chunk) => {
      for (const { bytes } of reader.read(chunk)) {
        if (bytes.includes(rejected)) throw new Error(`An order was rejected: ${bytes.toString()}`);
        if (bytes.includes(this.mark) && --this.owed === 0) this.answered.resolve();
      }
    });
  }

  message(type: string, body): Buffer {
    return frame(
      encodeFields([
        [35, type],
        [34, this.seq++],
        [49, 'BRA1'],
        [52, utcTimestamp(Date.now())],
        [56, 'PHLX'],
        ...body,
      ]),
    );
  }

  orders(count: number): Buffer[] {
    return Array.from({ length: count }, () => {
      const [id, buys] = [this.seq, this.seq % 3 > 0];
      const cents = id % MARKETABLE === 0 ? -5 : 1 + (id % 19);
      const price = ((1000 + (buys ? -cents : cents)) / 100).toFixed(2);
      const series = [
        [55, 'XYZ'],
        [541, '20260320'],
        [201, 1],
        [202, 50],
      ];
      const terms = [
        [38, 1],
        [40, 2],
        [44, price],
        [54, buys ? 1 : 2],
        [59, cents < 0 ? 3 : 0],
        [77, 'O'],
        [204, 0],
      ];
      return this.message('D', [[11, id], ...series, ...terms, [60, utcTimestamp(Date.now())]]);
    });
  }

  /** Milliseconds from the first byte to the last answer. */
  async send(orders: readonly Buffer[]): Promise<number> {
    const bytes = Buffer.concat(orders);
    this.owed = orders.length;
    this.answered = Promise.withResolvers();
    const start = performance.now();
    this.socket.write(bytes);
    await this.answered.promise;
    return performance.now() - start;
  }
}

async function measure(port: number, isEcho: boolean) {
  const socket = connect(port, '127.0.0.1');
  const trader = new Trader(socket, isEcho ? '\x0135=D\x01' : '\x01150=0\x01');
  socket.write(
    trader.message('A', [
      [98, 0],
      [108, 30],
    ]),
  );
  await once(socket, 'data');
  await trader.send(trader.orders(WARM_UP));
  const pipelinedMs = await trader.send(trader.orders(PIPELINED));
  const trips = [];
  for (const order of trader.orders(ROUND_TRIPS)) trips.push(await trader.send([order]));
  socket.destroy();
  const [p50Ms, p99Ms] = [50, 99].map((rank) => Number(percentile(trips, rank).toFixed(3)));
  return { perSecond: Math.round((1000 * PIPELINED) / pipelinedMs), p50Ms, p99Ms };
}

export const fix: Benchmark = {
  name: 'fix',
  async run(report) {
    const host = await inTempFolder((folder) =>
      withHost(join(folder, 'bench.outcry'), ({ ports }) => measure(ports.fix, false)),
    );
    const echo = await withProcess(['-e', ECHO], (port) => measure(port, true));
    for (const [name, { perSecond, p50Ms, p99Ms }] of Object.entries({
      'FIX, journaled': host,
      'bare echo': echo,
    }))
      report(
        `${name}: ${formatCount(perSecond)} orders/s pipelined; round trip p50 ${p50Ms} ms, p99 ${p99Ms} ms`,
      );
    return { fixRatio: Number((host.perSecond / echo.perSecond).toFixed(3)), fix: host, echo };
  },
};

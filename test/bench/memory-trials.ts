/** `node --expose-gc memory-trials.ts TRIAL FOLDER` prints the trial's figures as a line of JSON. */
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { CENT, type Command } from '../../engine/index.ts';
import { startHost } from '../../main/app/start.ts';
import { Trader } from './fix.ts';
import { Flow, wideSetup } from './flow.ts';
import { pausedWorkspace, submitAll } from './journaled.ts';

const LARGE = 100_000;
/** A week and a day, so that a weekend is in it. */
const DAYS = 6;
const A_DAY = { commands: 10_000, resting: 500, fixOrders: 5000, quoteRounds: 50 };

const megabytes = (bytes: number): number => Number((bytes / 2 ** 20).toFixed(1));

/** The heap and buffers that are still reachable. Buffers are freed by the collection after their last. */
function heldMb(): number {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return megabytes(heapUsed + arrayBuffers);
}

async function large(path: string) {
  const { setup, series } = wideSetup(LARGE);
  const workspace = await pausedWorkspace(path, setup);
  await submitAll(workspace, new Flow(series).rest(LARGE));
  const figures = { heldMb: heldMb(), peakMb: megabytes(1024 * process.resourceUsage().maxRSS) };
  workspace.close();
  return figures;
}

/** Wide of the orders, and the quotes that open each series. */
function quoteRound(series: readonly string[], round: number): Command[] {
  const [bid, ask] = [979 - (round % 2), 1021 + (round % 2)].map((cents) => ({
    size: 10,
    price: cents * CENT,
  }));
  const quotes = series.map((name) => ({ series: name, bid, ask }));
  return [
    { type: 'awayQuotes', market: 'AWAY', quotes },
    { type: 'quotes', by: 'LMM1', quotes },
  ];
}

async function tradeOverFix(port: number): Promise<void> {
  const socket = connect(port, '127.0.0.1');
  const trader = new Trader(socket, '\x01150=0\x01');
  const logon = [
    [98, 0],
    [108, 30],
  ];
  socket.write(trader.message('A', logon));
  await once(socket, 'data');
  await trader.send(trader.orders(A_DAY.fixOrders));
  socket.end(trader.message('5', []));
  await once(socket, 'close');
}

async function week(path: string) {
  const running = await startHost({ data: path, setup: 'practice', port: 0 });
  const { workspace, ports } = running.host;
  const series = workspace.exchange.inspect.listedSeries('XYZ').map(({ name }) => name);
  const held = [];
  for (let day = 0; day < DAYS; day++) {
    await submitAll(workspace, [{ type: 'underlying', class: 'XYZ', bid: 5000 * CENT, ask: 5002 * CENT }]);
    for (let round = 0; round < A_DAY.quoteRounds; round++)
      await submitAll(workspace, quoteRound(series, round));
    const flow = new Flow(series, `D${day}-`);
    await submitAll(workspace, [...flow.rest(A_DAY.resting), ...flow.next(A_DAY.commands)]);
    await tradeOverFix(ports.fix);
    await workspace.setClock({ jumpTo: 'open' });
    await workspace.setClock({ jumpTo: '10:00' });
    held.push(heldMb());
  }
  await running.stop();
  return { heldMb: held };
}

const [name, folder] = process.argv.slice(2);
console.log(JSON.stringify(await { large, week }[name](join(folder, 'memory.outcry'))));

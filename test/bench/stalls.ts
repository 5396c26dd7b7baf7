/** The longest wait of the trading thread during each job: on a worker, and with the same work on the thread. */
import { once } from 'node:events';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { MAX_CSV_ROWS, MAX_IMPORT_ROWS, UPLOAD_PIECE_BYTES } from '../../api/index.ts';
import { startHost } from '../../main/app/start.ts';
import { readWorkspace, type WorkerContext } from '../../main/journal/workspace-reader.ts';
import { JOBS } from '../../main/tools/workers/job-table.ts';
import { CYCLE, Flow, wideSetup } from './flow.ts';
import { collectGarbage } from './garbage.ts';
import { writeHistory } from './long-history.ts';
import { median, type Benchmark } from './measure.ts';
import { inTempFolder } from './served.ts';

const ROUNDS = 3;
const SERIES = MAX_IMPORT_ROWS - 1;
const CHAIN = Buffer.from(
  [
    'Option,Bid,Ask',
    ...Array.from(
      { length: SERIES },
      (_, at) => `B${'ABCDEFGHIJ'[at % 10]} 2026-03-20 ${1 + Math.floor(at / 10)} C,1.00,1.10`,
    ),
  ].join('\n'),
);

/** In milliseconds. `cpu` counts only this thread's own work, so other programs do not add to it. */
interface Stall {
  wall: number;
  cpu: number;
}

function clocks(): Stall {
  const { user, system } = process.threadCpuUsage();
  return { wall: performance.now(), cpu: (user + system) / 1000 };
}

/** The longest gap between the ticks of a timer that is due every millisecond. */
async function longestStall(work: () => unknown): Promise<Stall> {
  collectGarbage();
  const longest = { wall: 0, cpu: 0 };
  let last = clocks();
  const ticker = setInterval(() => {
    const now = clocks();
    for (const clock of ['wall', 'cpu'] as const)
      longest[clock] = Math.max(longest[clock], Math.round(now[clock] - last[clock]));
    last = now;
  }, 1);
  await work();
  await sleep(5);
  clearInterval(ticker);
  return longest;
}

function worst(...stalls: Stall[]): string {
  return `${Math.max(...stalls.map(({ wall }) => wall))} ms (${Math.max(...stalls.map(({ cpu }) => cpu))} of CPU)`;
}

/** The client has a thread of its own, so that gathering a large answer is not charged to the host. */
function clientOf(url: string) {
  const thread = new Worker(new URL('./stalls-client.ts', import.meta.url), { workerData: url });
  thread.unref();
  return async (call: string, params: object) => {
    thread.postMessage({ call, params });
    return (await once(thread, 'message'))[0];
  };
}

async function measure(folder: string) {
  const path = join(folder, 'history.outcry');
  const { setup, series } = wideSetup(100);
  await writeHistory(path, (MAX_CSV_ROWS / CYCLE.trades) * CYCLE.orders, setup, new Flow(series));
  const running = await startHost({ data: path, port: 0 });
  try {
    const call = clientOf(running.url);
    await call('clock', { jumpTo: '2026-03-03 10:00' });
    let upload: string | undefined;
    for (let at = 0; at < CHAIN.length; at += UPLOAD_PIECE_BYTES) {
      const base64 = CHAIN.toString('base64', at, at + UPLOAD_PIECE_BYTES);
      ({ upload } = await call('uploadImport', { upload, name: 'chain.csv', base64 }));
    }
    const report = () => undefined;
    const here: WorkerContext = { report, read: (use) => readWorkspace(path, report, use) };
    const filter = { search: 'nowhere', limit: 200 };
    const contenders = {
      export: [
        () => call('query', { view: 'csv', params: { table: 'trades' } }),
        () => JOBS.csv({ table: 'trades', filter: {}, marks: new Map() }, here),
      ],
      auditSearch: [
        () => call('query', { view: 'audit', params: filter }),
        () => JOBS.searchAudit(filter, here),
      ],
      tradeSearch: [
        () => call('query', { view: 'searchTrades', params: filter }),
        () => JOBS.searchTrades({ filter, venue: 'phlx', users: [] }, here),
      ],
      importPreview: [
        () => call('previewImport', { upload }),
        () => JOBS.previewImport({ name: 'chain.csv', pieces: [CHAIN], options: {} }, here),
      ],
    };
    const jobs: Record<string, { worker: Stall[]; thread: Stall[] }> = {};
    for (const [name, [onWorker, onThread]] of Object.entries(contenders)) {
      jobs[name] = { worker: [], thread: [] };
      for (let round = 0; round < ROUNDS; round++) {
        jobs[name].worker.push(await longestStall(onWorker));
        jobs[name].thread.push(await longestStall(onThread));
      }
    }
    const idle = await longestStall(() => sleep(2000));
    const wholeImport = await longestStall(() => call('runImport', { upload }));
    return { jobs, idle, wholeImport, load: Number(loadavg()[0].toFixed(1)) };
  } finally {
    await running.stop();
  }
}

export const stalls: Benchmark = {
  name: 'stalls',
  async run(report) {
    const measured = await inTempFolder(measure);
    for (const [name, { worker, thread }] of Object.entries(measured.jobs)) {
      const ratio = (median(worker.map(({ cpu }) => cpu)) / median(thread.map(({ cpu }) => cpu))).toFixed(3);
      report(
        `${name}: ${worst(...worker)} on a worker; ${worst(...thread)} on the thread; × ${ratio} in CPU`,
      );
    }
    report(`reading and listing the chain: ${worst(measured.wholeImport)}`);
    report(`with no job: ${worst(measured.idle)}, at a load average of ${measured.load}`);
    return { stalls: measured };
  },
};

/** How soon the Trade screen shows an order and the Kill Switch's cancels: on an idle host, then on a busy one. */
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { launchBrowser } from '../e2e/support/browser.ts';
import { Terminal } from '../e2e/support/terminal.ts';
import { percentile, type Benchmark } from './measure.ts';
import { BLOTTER_ROWS, SERIES, writeLargeWorkspace } from './screen-workspace.ts';
import { inTempFolder, withHost } from './served.ts';

const ROOT = join(import.meta.dirname, '../..');
const ROUNDS = 60;
const SENDS_A_ROUND = 2;

export function buildPageIfStale(): void {
  const page = join(ROOT, 'out/renderer/index.html');
  const builtAt = existsSync(page) ? statSync(page).mtimeMs : 0;
  const isStale = ['renderer', 'api', 'engine']
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true }))
    .some((entry) => statSync(join(entry.parentPath, entry.name)).mtimeMs > builtAt);
  if (!isStale) return;
  const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js');
  execFileSync(process.execPath, [builder, 'build', '--logLevel', 'error'], { cwd: ROOT });
}

/** Runs in the page before its own scripts. */
function installProbes(): void {
  const probes = { bytes: 0, shown: Promise.resolve(0), awaitTopOrder };
  Object.assign(globalThis, { probes });
  globalThis.WebSocket = class extends globalThis.WebSocket {
    constructor(address) {
      super(address);
      this.addEventListener('message', ({ data }) => (probes.bytes += data.length));
    }
  };

  /** From the next key's own time stamp, which counts a busy page's delay, to the frame that shows `cells`. */
  function awaitTopOrder(cells: string[]): void {
    const { document, MutationObserver, requestAnimationFrame } = globalThis;
    const grid = document.querySelector('[role=grid][aria-label=Orders]');
    probes.shown = new Promise((resolve, reject) => {
      let pressedAt = NaN;
      const options = { capture: true, once: true };
      document.addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), options);
      const observer = new MutationObserver(() => {
        const top = grid.querySelector('[aria-rowindex="2"]')?.children ?? [];
        const texts = [...top].map((cell) => cell.textContent.trim());
        if (!cells.every((text) => texts.includes(text))) return;
        observer.disconnect();
        // A task queued during a frame runs once that frame is painted.
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressedAt)));
      });
      observer.observe(grid, { subtree: true, childList: true, characterData: true });
      setTimeout(() => reject(new Error(`The top order never showed ${cells.join(', ')}.`)), 30_000);
    });
  }
}

async function timeEnter(page, cells: string[]): Promise<number> {
  await page.evaluate(`probes.awaitTopOrder(${JSON.stringify(cells)})`);
  await page.keyboard.press('Enter');
  return page.evaluate('probes.shown');
}

/** As Market Operations would, from another terminal. */
async function reenable(url: string): Promise<void> {
  const { host, origin, search } = new URL(url);
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
  await once(socket, 'open');
  socket.send(JSON.stringify({ ref: 1, call: 'command', params: { type: 'reenable', user: 'BRA1' } }));
  await once(socket, 'message');
  socket.close();
}

async function playRound(terminal: Terminal, url: string, round: number) {
  const { page, ticket } = terminal;
  const sends: number[] = [];
  let qty = '';
  for (let send = 0; send < SENDS_A_ROUND; send++) {
    qty = String(100 + round * SENDS_A_ROUND + send);
    await ticket.getByLabel('Quantity', { exact: true }).fill(qty);
    sends.push(await timeEnter(page, [qty, 'Open']));
  }
  await page.keyboard.press('Alt+k');
  await terminal.row('Orders it would cancel', qty).first().waitFor();
  const kill = await timeEnter(page, [qty, 'Cancelled']);
  await reenable(url);
  await page.getByRole('button', { name: /^Locked out/ }).waitFor({ state: 'detached' });
  return { sends, kill };
}

export const spread = (times: number[]) => ({ p50: percentile(times, 50), p95: percentile(times, 95) });

async function measure(browser, url: string, quotesSoFar: () => Promise<number>) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  const terminal = new Terminal(page);
  await page.addInitScript(installProbes);
  await page.goto(url);
  await terminal.actAs('BRA1');
  await terminal.fill(terminal.ticket, { Series: 'XYZ 2026-03-20 50 C', 'Limit price': '0.75' });
  await playRound(terminal, url, 0);

  const counts = async () => [performance.now(), await quotesSoFar(), await page.evaluate('probes.bytes')];
  const before = await counts();
  const rounds: Awaited<ReturnType<typeof playRound>>[] = [];
  for (let round = 1; round <= ROUNDS; round++) rounds.push(await playRound(terminal, url, round));
  const [ms, quotes, bytes] = (await counts()).map((count, index) => count - before[index]);
  await page.close();
  return {
    sendMs: spread(rounds.flatMap(({ sends }) => sends)),
    killSwitchMs: spread(rounds.map(({ kill }) => kill)),
    quotesPerSecond: Math.round((1000 * quotes) / ms),
    bytesPerSecond: Math.round((1000 * bytes) / ms),
  };
}

async function measureWhileQuoting(browser, url: string) {
  const quoter = fork(join(import.meta.dirname, 'screen-quoter.ts'), [url]);
  const exited = once(quoter, 'exit');
  const answer = async (): Promise<number> => {
    const [count] = await Promise.race([once(quoter, 'message'), exited.then(() => [])]);
    if (count === undefined) throw new Error('The quoter stopped.');
    return count;
  };
  try {
    await answer();
    return await measure(browser, url, () => {
      quoter.send('count', () => undefined);
      return answer();
    });
  } finally {
    quoter.kill();
    await exited;
  }
}

const count = (value: number): string => value.toLocaleString('en-US');

function describe({ sendMs, killSwitchMs, quotesPerSecond, bytesPerSecond }): string {
  const times = ({ p50, p95 }) => `p50 ${p50.toFixed(0)} ms, p95 ${p95.toFixed(0)} ms`;
  const rates = `${count(quotesPerSecond)} quotes/s; page receives ${count(bytesPerSecond)} bytes/s`;
  return `Send ${times(sendMs)}; Kill Switch ${times(killSwitchMs)}; ${rates}`;
}

export const screen: Benchmark = {
  name: 'screen',
  run: (report) =>
    inTempFolder(async (folder) => {
      buildPageIfStale();
      const [small, large] = [join(folder, 'small.outcry'), join(folder, 'large.outcry')];
      await writeLargeWorkspace(large);
      const browser = await launchBrowser();
      try {
        const idle = await withHost(small, ({ url }) => measure(browser, url, async () => 0));
        report(`idle, small workspace: ${describe(idle)}`);
        const loaded = await withHost(large, ({ url }) => measureWhileQuoting(browser, url));
        report(`${count(SERIES.length)} series, ${count(BLOTTER_ROWS)} blotter rows: ${describe(loaded)}`);
        const sendRatio = loaded.sendMs.p95 / idle.sendMs.p95;
        const killSwitchRatio = loaded.killSwitchMs.p95 / idle.killSwitchMs.p95;
        report(
          `p95, loaded over idle: Send ${sendRatio.toFixed(2)}, Kill Switch ${killSwitchRatio.toFixed(2)}`,
        );
        return { screen: { idle, loaded, sendRatio, killSwitchRatio } };
      } finally {
        await browser.close();
      }
    }),
};

/** How soon the deck shows what a key did, with 20 tickets and with 2,000, while their market moves. */
import { once } from 'node:events';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { launchBrowser } from '../e2e/support/browser.ts';
import { Terminal } from '../e2e/support/terminal.ts';
import type { Benchmark } from './measure.ts';
import { buildPageIfStale, spread } from './screen.ts';
import { inTempFolder, withHost } from './served.ts';

const [FEW, MANY] = [20, 2000];
const ROUNDS = 40;
const QUOTES_A_SECOND = 10;
const [CALL, HIGHER] = ['XYZ 2026-03-20 50 C', 'XYZ 2026-03-20 55 C'];

/** Every fourth ticket is a spread. */
function requestOf(index: number) {
  const traded = index % 4 === 3 ? { legs: [`buy 1 ${CALL}`, `sell 1 ${HIGHER}`] } : { series: CALL };
  return { request: { ...traded, buy: 1, price: '0.50' } };
}

/** Runs in the page. It times the next key from its own time stamp to the painted frame in which `test` holds. */
function armProbe(test: string): void {
  const { document, requestAnimationFrame } = globalThis;
  const holds = new Function(`return ${test}`);
  globalThis.shown = new Promise((resolve) => {
    const pressed = ({ timeStamp }) => {
      const look = () =>
        holds() ? setTimeout(() => resolve(performance.now() - timeStamp)) : requestAnimationFrame(look);
      requestAnimationFrame(look);
    };
    document.addEventListener('keydown', pressed, { capture: true, once: true });
  });
}

async function timeKey(page, key: string, test: string): Promise<number> {
  await page.evaluate(armProbe, test);
  await page.keyboard.press(key);
  return page.evaluate('shown');
}

const rowHas = (ticket: number, text: string): string =>
  `document.querySelector('[aria-label="Select ticket ${ticket}"]').closest('[role=row]').textContent.includes('${text}')`;
const focusIs = (ticket: number): string => `document.activeElement.ariaLabel === 'Select ticket ${ticket}'`;

/** Times the edit of a price and a move to the next row, and then both keys of each release. */
async function measure(browser, url: string, tickets: number) {
  const { host, origin, search } = new URL(url);
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
  await once(socket, 'open');
  const send = (params) => socket.send(JSON.stringify({ ref: 1, call: 'command', params }));
  for (const basket of ['A', 'B', 'C', 'D']) {
    send({
      type: 'stage',
      by: 'FLR1',
      basket,
      tickets: Array.from({ length: tickets / 4 }, (_, index) => requestOf(index)),
    });
    await once(socket, 'message');
  }
  let quotes = 0;
  const quote = () =>
    send({
      type: 'quote',
      by: 'MMA1',
      series: CALL,
      bid: quotes++ % 2 ? '10@1.00' : '10@1.05',
      ask: '900@1.20',
    });
  const quoting = setInterval(quote, 1000 / QUOTES_A_SECOND);

  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const terminal = new Terminal(page);
  try {
    await page.goto(url);
    await terminal.actAs('FLR1');
    await terminal.show('Floor', 'Staged tickets');
    const times = { move: [], edit: [] };
    for (let round = 0; round < ROUNDS; round++) {
      const price = page.getByLabel('Price of ticket 1', { exact: true });
      await price.fill(round % 2 ? '0.50' : '1.20');
      times.edit.push(await timeKey(page, 'Enter', rowHas(1, round % 2 ? 'Not marketable' : 'Would trade')));
      times.move.push(await timeKey(page, 'ArrowDown', focusIs(2)));
    }
    const release: number[] = [];
    for (let ticket = 2; ticket <= FEW; ticket++) {
      await page.getByLabel(`Select ticket ${ticket}`, { exact: true }).focus();
      release.push(await timeKey(page, 'r', `document.querySelector('[aria-label="To be sent"]')`));
      release.push(await timeKey(page, 'Enter', rowHas(ticket, 'Released')));
    }
    const all = [...times.move, ...times.edit, ...release];
    return { move: spread(times.move), edit: spread(times.edit), release: spread(release), all: spread(all) };
  } finally {
    clearInterval(quoting);
    socket.close();
    await page.close();
  }
}

const describe = (figures): string =>
  Object.entries(figures)
    .map(([key, { p50, p95 }]) => `${key} p50 ${p50.toFixed(0)} ms, p95 ${p95.toFixed(0)} ms`)
    .join('; ');

export const deck: Benchmark = {
  name: 'deck',
  run: (report) =>
    inTempFolder(async (folder) => {
      buildPageIfStale();
      const browser = await launchBrowser();
      try {
        const runs = [];
        for (const tickets of [FEW, MANY]) {
          runs.push(
            await withHost(join(folder, `${tickets}.outcry`), ({ url }) => measure(browser, url, tickets)),
          );
          report(`${tickets} tickets: ${describe(runs.at(-1))}`);
        }
        const [few, many] = runs;
        const ratio = many.all.p95 / few.all.p95;
        report(
          `p95, ${MANY} over ${FEW}: ${ratio.toFixed(2)}; the machine's load average: ${loadavg()[0].toFixed(1)}`,
        );
        return { deck: { few, many, ratio } };
      } finally {
        await browser.close();
      }
    }),
};

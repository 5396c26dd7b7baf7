/** The large workspace of the `screen` benchmark, and the quotes that keep it moving. */
import { Workspace } from '../../main/host/workspace.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';

export const BLOTTER_ROWS = 100_000;
export const RESTING_ORDERS = 10_000;
export const QUOTES_A_SECOND = 10_000;
export const BLOCK = 200;
export const BADGES = ['LMM1', 'MMA1', 'MMA2', 'MMB1', 'MMC1'];

const CLASSES = ['ABC', 'XYZ'];
const WEEK_MS = 7 * 24 * 3600 * 1000;
const EXPIRATIONS = Array.from({ length: 20 }, (_, week) =>
  new Date(Date.parse('2026-03-20') + week * WEEK_MS).toISOString().slice(0, 10),
);
const STRIKES = Array.from({ length: 250 }, (_, step) => 10 + step / 2);

export const SERIES = CLASSES.flatMap((symbol) =>
  EXPIRATIONS.flatMap((date) =>
    STRIKES.flatMap((strike) => ['C', 'P'].map((right) => `${symbol} ${date} ${strike} ${right}`)),
  ),
);
const BLOCKS_A_PASS = SERIES.length / BLOCK;

/** Each block is spread over every chain, and each pass gives every series a new size. */
export function quoteBlock(number: number) {
  const pass = Math.floor(number / BLOCKS_A_PASS);
  const size = 10 + (pass % 37);
  const quotes = Array.from({ length: BLOCK }, (_, place) => ({
    series: SERIES[place * BLOCKS_A_PASS + ((number * 7) % BLOCKS_A_PASS)],
    bid: `${size}@${pass % 2 === 0 ? '1.00' : '1.05'}`,
    ask: `${size}@1.25`,
  }));
  return { type: 'quotes', by: BADGES[pass % BADGES.length], quotes };
}

/** One in fifty trades, and the rest are cancelled at once. */
function pastOrder(number: number) {
  const series = SERIES[Math.floor(number / 10) % SERIES.length];
  const price = number % 50 === 0 ? '1.25' : '0.50';
  return { type: 'order', id: `P${number}`, by: 'BRA1', series, buy: 1, price, tif: 'ioc' };
}

function restingOrder(number: number) {
  const series = SERIES[(2 * number) % SERIES.length];
  return { type: 'order', id: `R${number}`, by: 'BRB1', series, buy: 1, price: '0.50', tif: 'gtc' };
}

async function sendAll(workspace: Workspace, count: number, requestOf): Promise<void> {
  for (let first = 0; first < count; first += 1000) {
    const sent = Array.from({ length: Math.min(1000, count - first) }, (_, step) =>
      workspace.send(commandOf(requestOf(first + step))),
    );
    const fault = (await Promise.all(sent)).flat().find(({ type }) => /refused|rejected/i.test(type));
    if (fault) throw new Error(`The workspace could not be filled: ${JSON.stringify(fault)}`);
  }
}

export async function writeLargeWorkspace(path: string): Promise<void> {
  const workspace = Workspace.open(path, practiceSetup);
  const pause = async (ms: number) => {
    workspace.sequencer.clock.set({ now: workspace.sequencer.clock.now() + ms });
    await workspace.setClock({});
  };
  try {
    const grid = { type: 'listSeries', expirations: EXPIRATIONS, strikes: STRIKES };
    await sendAll(workspace, CLASSES.length, (index) => ({ ...grid, class: CLASSES[index] }));
    await sendAll(workspace, BLOCKS_A_PASS, quoteBlock);
    await pause(10_000);
    await sendAll(workspace, RESTING_ORDERS, restingOrder);
    await sendAll(workspace, BLOTTER_ROWS, pastOrder);
    await pause(60_000);
  } finally {
    workspace.close();
  }
}

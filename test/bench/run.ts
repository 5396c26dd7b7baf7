/** `npm run bench -- [--json] [NAME…]`. With no name, every benchmark runs. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { deck } from './deck.ts';
import { fix } from './fix.ts';
import { growth } from './growth.ts';
import { journal } from './journal.ts';
import { matching, scatteredIds } from './matching.ts';
import type { Benchmark } from './measure.ts';
import { memory } from './memory.ts';
import { opening } from './opening.ts';
import { quotes } from './quotes.ts';
import { rapidFire } from './rapid-fire.ts';
import { screen } from './screen.ts';
import { spanReview } from './span-review.ts';
import { stalls } from './stalls.ts';
import { startup } from './startup.ts';
import { strategies } from './strategies.ts';
import { venues } from './venues.ts';

const BENCHMARKS: readonly Benchmark[] = [
  matching,
  scatteredIds,
  venues,
  quotes,
  rapidFire,
  opening,
  strategies,
  spanReview,
  journal,
  growth,
  startup,
  stalls,
  memory,
  fix,
  screen,
  deck,
];

const words = process.argv.slice(2);
const names = words.filter((word) => word !== '--json');
const known = BENCHMARKS.map(({ name }) => name);
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

/** No benchmark inherits another's heap or compiled code. */
async function inOwnProcess(name: string): Promise<unknown> {
  const child = fork(import.meta.filename, [name]);
  let figures: unknown;
  child.on('message', (message) => (figures = message));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`The ${name} benchmark failed.`);
  return figures;
}

const chosen = BENCHMARKS.filter(({ name }) => names.length === 0 || names.includes(name));
if (process.send) {
  const figures = await chosen[0].run((line) => console.log(`  ${line}`));
  process.send(figures, () => process.disconnect());
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`);
  const figures = {};
  for (const { name } of chosen) {
    console.log(name);
    Object.assign(figures, await inOwnProcess(name));
  }
  if (words.includes('--json')) console.log(JSON.stringify(figures));
}

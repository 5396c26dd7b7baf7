/** `npm run bench -- [--json] [NAME…]`. With no name, every benchmark runs. */
import { cpus } from 'node:os';
import { matching, scatteredIds } from './matching.ts';
import type { Benchmark } from './measure.ts';
import { screen } from './screen.ts';
import { opening } from './opening.ts';
import { strategies } from './strategies.ts';
import { fix } from './fix.ts';
import { growth } from './growth.ts';
import { journal } from './journal.ts';
import { memory } from './memory.ts';
import { startup } from './startup.ts';
import { quotes } from './quotes.ts';

const BENCHMARKS: readonly Benchmark[] = [
  matching,
  scatteredIds,
  quotes,
  opening,
  strategies,
  journal,
  growth,
  startup,
  memory,
  fix,
  screen,
];

const words = process.argv.slice(2);
const names = words.filter((word) => word !== '--json');
const known = BENCHMARKS.map(({ name }) => name);
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`);
const figures = {};
for (const benchmark of BENCHMARKS) {
  if (names.length > 0 && !names.includes(benchmark.name)) continue;
  console.log(benchmark.name);
  const report = (line: string): void => console.log(`  ${line}`);
  Object.assign(figures, await benchmark.run(report));
}
if (words.includes('--json')) console.log(JSON.stringify(figures));

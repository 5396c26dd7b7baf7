/** `npm run crash -- --rounds 200 [--seed N]`, after `npm run build`. SIGTERM makes the round in hand the last. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { CrashRounds } from './crash-rounds.ts';

function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}

const { rounds, seed } = new Command('crash')
  .option('--rounds <count>', 'kills under load', count, 20)
  .option('--seed <number>', 'chooses the orders and the moments', count, 1)
  .parse()
  .opts();

const folder = mkdtempSync(join(tmpdir(), 'outcry-crash-'));
const run = new CrashRounds(join(folder, 'crash.outcry'), seed);
let isCutShort = false;
process.once('SIGTERM', () => (isCutShort = true));
while (run.kills < rounds && !isCutShort && run.faults.length === 0) {
  await run.round();
  if (run.kills % 10 === 0) console.log(`${run.kills} of ${rounds} rounds`);
}
if (run.faults.length === 0) console.log(await run.finish());

const { api, fix, books, faults } = run;
console.table({
  'Kills under load': run.kills,
  'Kills during start-up': run.earlyKills,
  'Orders stored': books.orders.length,
  'Trades stored': books.trades.length,
  'API orders acknowledged': api.orders.size,
  'API trades acknowledged': api.trades.size,
  'API cancels acknowledged': api.cancelled.size,
  'Staged releases acknowledged': api.released.size,
  'FIX orders acknowledged': fix.orders.size,
  'FIX reports': fix.execIds.size,
  'FIX reports recovered by a resend': fix.recovered,
  'Requests sent again': api.sentAgain + fix.sentAgain,
  Faults: faults.length,
});
if (faults.length === 0) rmSync(folder, { recursive: true });
else {
  console.error([...faults.slice(0, 20), `The workspace is kept in ${folder}.`].join('\n'));
  process.exitCode = 1;
}

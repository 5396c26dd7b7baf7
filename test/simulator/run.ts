/** The long run: `npm run simulate -- --commands N --seed S --venue V`. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatCount, VENUES } from '../../engine/index.ts';
import { simulate } from './simulate.ts';

function count(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number from 1 to 999999999.');
  return Number(text);
}

const {
  venue: only,
  tally: showsTally,
  ...run
} = new Command('simulate')
  .description('Drives every command at random, and checks the invariants after each.')
  .option('--commands <count>', 'requests for each venue', count, 100_000)
  .option('--seed <number>', 'the first seed', count, 1)
  .addOption(new Option('--venue <venue>', 'one venue instead of both').choices(VENUES))
  .option('--story <count>', 'how many of the last commands a failure shows', count, 12)
  .option('--tally', 'list what was accepted, and the events that it gave')
  .parse()
  .opts();

for (const venue of only ? [only] : VENUES) {
  try {
    const { tally } = simulate({ ...run, venue });
    if (showsTally)
      for (const key of [...tally.keys()].sort()) console.log(`${key}: ${formatCount(tally.get(key))}`);
    const [trades, restarts] = ['event trade', 'restart'].map((key) => formatCount(tally.get(key) ?? 0));
    console.log(
      `${venue}, seed ${run.seed}: ${formatCount(run.commands)} commands, ${trades} trades and ${restarts} restarts broke no invariant.`,
    );
  } catch (error) {
    console.error(
      `${venue}: ${error.message}\n${error.cause?.stack.match(/^ +at .*/gm).join('\n') ?? error.stack}`,
    );
    process.exitCode = 1;
  }
}

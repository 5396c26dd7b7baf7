/** The command line. Exit codes: 0 success, 1 a check failed, 2 bad input. */
import { resolve } from 'node:path';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import {
  CSV_TABLE_NAMES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  IMPORT_KINDS,
  type CsvTableName,
  type ImportKind,
} from '../../../api/index.ts';
import { VENUES, type Venue } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import { packageVersion } from '../../files/package-root.ts';
import { restoreBackup } from '../../host/backups.ts';
import { exportTable, type ExportOptions } from './export.ts';
import { startOptionsOf, withPortFlags, type HostFlags } from './host-flags.ts';
import { importFile, type ImportFlags } from './import.ts';
import { openTerminal } from './open.ts';
import { compareDrills, runDrills, type RunOptions } from './run.ts';
import { serve } from './serve.ts';
import { verify } from './verify.ts';

const BAD_INPUT = 2;

function venueName(text: string): Venue {
  const venue = VENUES.find((each) => each === text.toLowerCase());
  if (venue) return venue;
  throw new InvalidArgumentError('A venue is phlx or mrx.');
}

function venueOrBoth(text: string): Venue | 'both' {
  const choice = [...VENUES, 'both' as const].find((each) => each === text.toLowerCase());
  if (choice) return choice;
  throw new InvalidArgumentError('Give phlx, mrx or both.');
}

function withColumn(text: string, columns: Record<string, string> = {}): Record<string, string> {
  const [, column, field] = /^(.+)=(.+)$/.exec(text) ?? [];
  if (column && field) return { ...columns, [column]: field };
  throw new InvalidArgumentError('Give a heading or a number, then its meaning: Lots=qty or 7=ignore.');
}

function withHostOptions(command: Command): Command {
  return withPortFlags(
    command
      .option('--data <file>', 'the workspace, created if missing (default: the one last opened on screen)')
      .option('--setup <setup>', 'for a new workspace: demo, practice or a set-up file (default: demo)')
      .option('--venue <venue>', 'for a new workspace: phlx (default) or mrx', venueName),
  );
}

const program = new Command('outcry')
  .description('An options terminal with a simulated exchange inside it. Not affiliated with Nasdaq.')
  .version(packageVersion())
  .helpCommand(true)
  .enablePositionalOptions()
  .exitOverride();

withHostOptions(program)
  .argument('[command]')
  .usage('[options] [command]')
  .action((unknown: string | undefined, flags: HostFlags) => {
    if (unknown === undefined) return openTerminal(startOptionsOf(flags));
    throw new InputError('unknown-command', `There is no command "${unknown}". See outcry --help.`);
  });

withHostOptions(program.command('serve'))
  .description('run the exchange with no window, and serve the terminal to a browser')
  .option('--json', 'print one JSON line once ready')
  .action(async (flags: HostFlags & { json?: boolean }) => {
    await serve({ ...startOptionsOf(flags), json: flags.json });
  });

program
  .command('run')
  .description('run drills')
  .argument('<files...>', 'drill files')
  .option('--json', 'print the results as JSON')
  .option('--junit <file>', 'also write a JUnit report')
  .option('--venue <venue>', "phlx or mrx in place of each drill's own, or both to compare them", venueOrBoth)
  .action(
    async (
      files: string[],
      { venue, ...options }: Omit<RunOptions, 'venue'> & { venue?: Venue | 'both' },
    ) => {
      process.exitCode =
        venue === 'both' ? await compareDrills(files, options) : runDrills(files, { ...options, venue });
    },
  );

program
  .command('import')
  .description("list a chain's series, or stage a basket's orders as tickets")
  .addArgument(new Argument('<kind>').choices(IMPORT_KINDS))
  .argument('<file>', 'a CSV or xlsx file, or for orders a text file with one on each line')
  .option('--data <file>', 'the workspace, created if missing (default: the one last opened on screen)')
  .option('--setup <setup>', 'for a new workspace: practice (default), demo, a date or a set-up file')
  .option('--venue <venue>', 'for a new workspace: phlx (default) or mrx', venueName)
  .option('--dry-run', 'print what was read as CSV, and change nothing')
  .option('--by <user>', 'whose tickets they are (default: the first Floor Broker)')
  .option('--basket <name>', "default: each row's own, else the file's name")
  .option('--column <column=field>', 'what a column means, or ignore; may be repeated', withColumn)
  .option('--sheet <name>', "a workbook's sheet (default: the first)")
  .addOption(new Option('--decimal <mark>', 'settles 1.234 and 1,234').choices(DECIMAL_MARKS))
  .addOption(new Option('--dates <order>', 'settles 03/04/2026').choices(DATE_ORDERS))
  .action(async (kind: ImportKind, file: string, flags: ImportFlags) => {
    process.exitCode = await importFile(kind, file, flags);
  });

program
  .command('export')
  .description('write a table of a workspace as CSV on standard output')
  .addArgument(new Argument('<table>').choices(CSV_TABLE_NAMES))
  .requiredOption('--data <file>', 'the workspace')
  .option('--date <date>', 'only this day; for profit and give-ups, as of this day')
  .option('--firm <id>', "only this firm's rows")
  .option('--member <id>', "in matched-trades and the give-ups tables, only this Clearing Member's numbers")
  .action((table: CsvTableName, options: ExportOptions) => exportTable(table, options));

program
  .command('verify')
  .description('check a workspace file and replay its commands')
  .requiredOption('--data <file>', 'the workspace')
  .action(({ data }: { data: string }) => {
    process.exitCode = verify(data);
  });

program
  .command('restore')
  .description("put a copy of a backup in a workspace's place, and keep the old file aside")
  .argument('<backup>', 'the backup, which is left as it is')
  .requiredOption('--data <file>', 'the workspace to replace')
  .showHelpAfterError('For example: outcry restore desk-backup-2026-03-02.outcry --data desk.outcry')
  .action(async (backup: string, { data }: { data: string }) => {
    const { path, keptAside } = await restoreBackup(resolve(backup), resolve(data));
    console.log(
      keptAside
        ? `Restored ${path} from ${resolve(backup)}.\nThe file that it replaced is kept as ${keptAside}.`
        : `There was no workspace at ${path}, so nothing was replaced. A copy of the backup is now there.`,
    );
  });

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`outcry: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import type { ImportKind, ImportOptions, LineProblem } from '../../../api/index.ts';
import {
  Exchange,
  fields,
  formatCount,
  instantOf,
  read,
  type Inspector,
  type Venue,
} from '../../../engine/index.ts';
import { FileError, formatPlace } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { readBytes } from '../../files/text-file.ts';
import { defaultWorkspace } from '../../host/workspace-paths.ts';
import { requireVenue, Workspace } from '../../host/workspace.ts';
import { Journal } from '../../journal/journal.ts';
import { explainFileError, openForReading } from '../../journal/workspace-file.ts';
import { setupNamed } from '../../simulation/setups/named-setup.ts';
import { applySetup, START_TIME, type Setup } from '../../simulation/setups/setup.ts';
import { csvOf } from '../../tools/imports/csv-rows.ts';
import { carryOut, countOf, type Plan } from '../../tools/imports/plan.ts';
import { byLine, readImport, type FileReading } from '../../tools/imports/reading.ts';
import { MAX_IMPORT_BYTES, readSheet } from '../../tools/imports/sheet.ts';

export interface ImportFlags extends Omit<ImportOptions, 'kind' | 'columns'> {
  readonly data?: string;
  readonly setup?: string;
  readonly venue?: Venue;
  readonly dryRun?: boolean;
  readonly column?: ImportOptions['columns'];
}

const names = z.object({ by: fields.memberId.optional(), basket: fields.displayName.optional() });

/** The exchange that a workspace holds, or would begin with. Looking changes nothing on disk. */
function peek(path: string, setup: () => Setup, venue: Venue | undefined): Inspector {
  if (!existsSync(path)) {
    const start = setup();
    const exchange = Exchange.create({ start: instantOf(start.date, START_TIME), venue: start.venue });
    applySetup(exchange, start);
    return exchange.inspect;
  }
  const db = openForReading(path);
  try {
    const journal = new Journal(db);
    if (venue) requireVenue(path, journal, venue);
    return Exchange.restore(journal.facts.all()).inspect;
  } catch (error) {
    throw explainFileError(path, error);
  } finally {
    db.close();
  }
}

function planFor(reading: FileReading, inspect: Inspector, by: string | undefined): Plan {
  const users = inspect.users();
  return reading.plan(inspect, by ?? (users.find(({ role }) => role === 'floor-broker') ?? users[0])?.id);
}

/** Lists the bad rows, and returns the exit code. */
function conclude(file: string, count: number, problems: readonly LineProblem[], plan?: Plan): number {
  for (const { line, text } of problems) console.error(`${formatPlace({ file, line })}: ${text}`);
  if (plan?.offeredDate)
    console.error(
      `To trade the expired series, import into a new workspace dated ${plan.offeredDate}: add --data NEW-FILE --setup ${plan.offeredSetup ?? plan.offeredDate}`,
    );
  if (count > 0) return problems.length > 0 ? 1 : 0;
  console.error(`${file}: There is nothing to import.`);
  return 2;
}

/** `outcry import`. Returns the exit code: 0 every row was good, 1 some were, 2 none was. */
export async function importFile(kind: ImportKind, file: string, flags: ImportFlags): Promise<number> {
  const { value: named, problem } = read(names, flags);
  if (problem) throw new InputError(problem.code, problem.text);
  const sheet = await readSheet(readBytes(file, MAX_IMPORT_BYTES), file, flags.sheet);
  const reading = await readImport(sheet, { ...flags, ...named, kind, columns: flags.column });
  if (reading.mappingProblem) throw new FileError({ file }, reading.mappingProblem);

  const path = resolve(flags.data ?? defaultWorkspace(undefined, flags.venue));
  const setup = (): Setup =>
    setupNamed(flags.setup ?? (flags.data ? 'practice' : 'demo'), process.cwd(), flags.venue);
  if (flags.dryRun) {
    // Written orders can be read only against listings, so they are tried where they would be staged.
    const against =
      flags.data || (sheet.isLines && !flags.setup)
        ? peek(path, setup, flags.venue)
        : flags.setup
          ? peek('', setup, flags.venue)
          : undefined;
    const plan = against && planFor(reading, against, named.by);
    const rows = reading.rows(plan);
    process.stdout.write(csvOf(rows));
    return conclude(file, rows.length - 1, plan?.problems ?? byLine(reading.table.problems), plan);
  }

  // An import that brings nothing leaves no new workspace behind.
  const trial = planFor(reading, peek(path, setup, flags.venue), named.by);
  if (countOf(trial) === 0) return conclude(file, 0, trial.problems, trial);
  const workspace = Workspace.open(path, setup);
  try {
    const plan = planFor(reading, workspace.exchange.inspect, named.by);
    const { imported, refusals } = await carryOut(plan.steps, workspace);
    console.log(
      `${kind === 'chain' ? 'Series listed' : 'Tickets staged'} in ${path}: ${formatCount(imported)}`,
    );
    if (refusals.length === 0) for (const note of plan.notes) console.log(note);
    return conclude(file, imported, byLine(plan.problems, refusals), plan);
  } finally {
    workspace.close();
  }
}

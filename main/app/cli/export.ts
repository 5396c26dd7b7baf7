import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import { z } from 'zod';
import type { CsvTableName } from '../../../api/index.ts';
import { Exchange, fields, read } from '../../../engine/index.ts';
import { codeOf, InputError } from '../../files/input-error.ts';
import { CSV_TABLES } from '../../journal/csv-tables.ts';
import { CSV_OPTIONS, type Cell } from '../../journal/csv.ts';
import { Journal } from '../../journal/journal.ts';
import { explainFileError, openForReading } from '../../journal/workspace-file.ts';

export type ExportOptions = { readonly data: string } & Partial<Record<'date' | 'firm' | 'member', string>>;

const filterKeys = z.object({
  date: fields.date.optional(),
  firm: fields.memberId.optional(),
  member: fields.memberId.optional(),
});

export async function exportTable(table: CsvTableName, options: ExportOptions): Promise<void> {
  const { value: filter, problem } = read(filterKeys, options);
  if (problem) throw new InputError(problem.code, problem.text);
  const path = resolve(options.data);
  const db = openForReading(path);
  let rows: Generator<Cell[]> | undefined;
  try {
    // One read transaction sees one state of the file, even while a host trades in it.
    db.exec('BEGIN');
    const journal = new Journal(db);
    const exchange = Exchange.restore(journal.facts.all());
    for (const firm of [filter.firm, filter.member]) {
      if (firm !== undefined && !exchange.inspect.firms().some(({ id }) => id === firm))
        throw new InputError('unknown-firm', `There is no firm ${firm}.`);
    }
    rows = CSV_TABLES[table]({ journal, exchange, marks: new Map() }, filter);
    await pipeline(rows, stringify(CSV_OPTIONS), process.stdout, { end: false });
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The program that reads our output, such as `head`, has closed the pipe. That is no error.
    if (codeOf(error) !== 'EPIPE') throw explainFileError(path, error);
  } finally {
    rows?.return(undefined);
    db.close();
  }
}

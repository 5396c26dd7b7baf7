/** A table as the file that the terminal saves. */
import { stringify } from 'csv-stringify/sync';
import { MAX_CSV_ROWS, type CsvTableName, type RecordFilter } from '../../api/index.ts';
import { dateOf, formatCount, type Mark } from '../../engine/index.ts';
import { InputError } from '../files/input-error.ts';
import { CSV_TABLES } from './csv-tables.ts';
import { CSV_OPTIONS, type Cell } from './csv.ts';
import type { WorkspaceReader } from './workspace-reader.ts';

export interface CsvRequest {
  readonly table: CsvTableName;
  readonly filter: RecordFilter;
  /** The live market's, by series, since quotes are not stored. */
  readonly marks: ReadonlyMap<string, Mark>;
}

export function csvFile(
  { journal, exchange, report }: WorkspaceReader,
  { table, filter, marks }: CsvRequest,
): { name: string; text: string } {
  const rows: Cell[][] = [];
  let seen = 0;
  const onRow = (): void => report(++seen, 0);
  for (const row of CSV_TABLES[table]({ journal, exchange, marks, onRow }, filter)) {
    // The first row is the header.
    if (rows.length > MAX_CSV_ROWS)
      throw new InputError(
        'too-many-rows',
        `That is more than ${formatCount(MAX_CSV_ROWS)} rows. Narrow the search, or use outcry export.`,
      );
    rows.push(row);
  }
  return {
    name: `${table}-${filter.date ?? dateOf(exchange.now)}.csv`,
    text: stringify(rows, { ...CSV_OPTIONS, bom: true }),
  };
}

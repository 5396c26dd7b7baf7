import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';
import { codeOf } from '../input-error.ts';
import { CSV_TABLES, type TableName } from '../journal/csv-tables.ts';
import { Journal } from '../journal/journal.ts';
import { explainFileError, openForReading } from '../journal/workspace-file.ts';

/** A spreadsheet would run text that begins like a formula. A leading apostrophe keeps it text. */
function asText(cell: string): string {
  return /^[=+\-@\t\r＝＋－＠]/.test(cell) ? `'${cell}` : cell;
}

export async function exportTable(table: TableName, data: string): Promise<void> {
  const path = resolve(data);
  const db = openForReading(path);
  const rows = CSV_TABLES[table](new Journal(db));
  try {
    await pipeline(rows, stringify({ cast: { string: asText } }), process.stdout, { end: false });
  } catch (error) {
    // The reader, such as `head`, has seen enough.
    if (codeOf(error) !== 'EPIPE') throw explainFileError(path, error);
  } finally {
    rows.return(undefined);
    db.close();
  }
}

/**
 * Files within the size limits that are costly to read, each with the outcome that it must have. Run as a program,
 * this reads those named, or all, and prints a line of JSON for each with its outcome and time.
 */
import { FileError } from '../../../main/files/file-error.ts';
import { textOfBytes } from '../../../main/files/text-file.ts';
import { parseYaml } from '../../../main/files/yaml.ts';
import { readSheet } from '../../../main/tools/imports/sheet.ts';
import { workbook, zip } from '../tools/imports/workbooks.ts';

const times = (count, each) => Array.from({ length: count }, (_, at) => each(at + 1)).join('');
const data = (rows) => `<sheetData>${rows}</sheetData>`;
const cell = (column, row) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;
const one = data(cell('A', 1));
const strings = (xml) => ({ 'xl/sharedStrings.xml': `<sst>${xml}</sst>` });
const shared = (row) => `<row r="${row}"><c r="A${row}" t="s"><v>0</v></c></row>`;
const wide = (row) =>
  `<row r="${row}">${[...'ABCDEFGHIJKLMNOPQRS'].map((column) => `<c r="${column}${row}"><v>1.5</v></c>`).join('')}</row>`;

/** These are refused before the costly work, or are small, so every run of the tests has them. */
export const QUICK = {
  'far cell.xlsx': [() => workbook([data(cell('ZZ', 99_999))]), '12,000,000 cells, reaching ZZ99999'],
  'four far cells.xlsx': [() => workbook(Array(4).fill(data(cell('ZZ', 99_999)))), 'reaching ZZ99999'],
  'far corners.xlsx': [() => workbook([data(cell('XFD', 1) + cell('A', 9999))]), 'XFD1 and A9999'],
  'single quotes.xlsx': [() => workbook([data(cell('ZZ', 99_999).replaceAll('"', "'"))]), 'ZZ99999'],
  'row 1e9.xlsx': [() => workbook([data('<row r="1e9"/>')]), 'not a sound xlsx'],
  'stray cell.xlsx': [() => workbook([data(cell('A', 1) + cell('H', 120_000))]), 'read 2'],
  'far format.xlsx': [
    () => workbook([data(`${cell('A', 1)}<row r="99999"><c r="XFD99999" s="1"/></row>`)]),
    'read 1',
  ],
  'dimension and merge.xlsx': [
    () =>
      workbook([
        `<dimension ref="A1:XFD1048576"/>${one}<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>`,
      ]),
    'read 1',
  ],
  'other parts.xlsx': [
    () =>
      workbook([data(shared(1))], {
        'customXml/item1.xml': Buffer.from(`\ufeff<query>${'x'.repeat(600_000)}</query>`, 'utf16le'),
        'xl/sharedStrings.xml':
          '\ufeff<?xml version="1.0"?>\r\n<x:sst xmlns:x="a"><x:si><x:t>a</x:t></x:si></x:sst>',
      }),
    'read 1',
  ],
  'many sheets.xlsx': [() => workbook(Array(201).fill(one)), 'limit of 200 sheets'],
  'many parts.xlsx': [
    () => zip(Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`${at}.xml`, '']))),
    '2,000 parts',
  ],
  'repeated string.xlsx': [
    () => workbook([data(times(2000, shared))], strings(`<si><t>${' '.repeat(30_000)}</t></si>`)),
    '32,000,000 characters',
  ],
  'commas.csv': [() => ','.repeat(15e6), '2,500,000 cells'],
  'long cell.csv': [() => `a,b\n${'x'.repeat(40_000)}`, ':2: A cell is longer than the limit of 32,767'],
  'accents.csv': [() => `a\nb${'\u0301\u0316'.repeat(1e6)}`, ':2: This is not plain text'],
  'small maps.yaml': [() => `[${'{a: 1},'.repeat(490_000)}]`, 'at most 750,000'],
  'documents.yaml': [() => '---\n'.repeat(199_000), 'at most 10,000 documents'],
};

/** These cost up to seconds each, so the tests have them only when OUTCRY_RUNS asks for a long run. */
export const SLOW = {
  'full.xlsx': [() => workbook([data(times(50_000, wide))]), 'read 50000'],
  'widest span.xlsx': [() => workbook([data(times(50_000, (row) => cell('GR', row)))]), 'read 50000'],
  'last row.xlsx': [() => workbook([data(cell('A', 1) + cell('G', 1_048_576))]), 'read 2'],
  'empty rows.xlsx': [() => workbook([data('<row/>'.repeat(2.9e6))]), '100,000 rows'],
  'most rows.xlsx': [() => workbook([data(times(100_000, (row) => cell('A', row)))]), '50,000 rows'],
  'low rows.xlsx': [() => workbook([data(times(50_000, (row) => cell('A', 900_000 + row)))]), '100,000 rows'],
  'too many empty rows.xlsx': [() => workbook([data('<row/>'.repeat(1e7))]), '5,000,000 XML tags'],
  'tiny rows.xlsx': [() => workbook([data(times(600_000, (row) => cell('A', row)))]), '100,000 rows'],
  'many strings.xlsx': [() => workbook([one], strings('<si/>'.repeat(4.9e6))), 'read 1'],
  'many styles.xlsx': [
    () =>
      workbook([one], {
        'xl/styles.xml': `<styleSheet><cellXfs>${'<xf/>'.repeat(4.9e6)}</cellXfs></styleSheet>`,
      }),
    'read 1',
  ],
  'many merges.xlsx': [() => workbook([one + '<mergeCell ref="A1:Z9"/>'.repeat(2.4e6)]), 'read 1'],
  'deep.xlsx': [() => workbook([one + '<a>'.repeat(2.4e6) + '</a>'.repeat(2.4e6)]), 'read 1'],
  'attributes.xlsx': [() => workbook([data(`<row ${times(3e6, (at) => `a${at}="" `)}/>`)]), 'tag or text'],
  'huge cell.xlsx': [
    () => workbook([data(shared(1))], strings(`<si><t>${'&amp;'.repeat(12e6)}</t></si>`)),
    'tag or text',
  ],
  'empty cells.csv': [() => `a${','.repeat(49)}\n`.repeat(50_000), 'read 50000'],
  'full.csv': [() => `${'12345,'.repeat(49)}x\n`.repeat(50_000), 'read 50000'],
  'one wide row.csv': [() => 'ab,'.repeat(2.4e6), '200 columns'],
  'ragged.csv': [() => `a,b\n${'a\n\n\n\n'.repeat(49_000)}`, 'read 49001'],
  'huge cell.csv': [() => `"${'""'.repeat(8e6)}"`, '32,767 characters'],
  'hard spaces.csv': [() => Buffer.from('a\xa0'.repeat(8e6), 'latin1'), '32,767 characters'],
  'line ends.csv': [() => '\n'.repeat(16e6), '200,000 lines'],
  'most maps.yaml': [() => `[${'{a: 1},'.repeat(107_000)}]`, 'read 1'],
  'wide list.yaml': [() => `[${'a,'.repeat(374_000)}]`, 'read 1'],
  'empty lists.yaml': [() => `[${'[],'.repeat(119_000)}]`, 'read 1'],
  'nested dashes.yaml': [
    () => `${'- '.repeat(30)}a\n`.repeat(3900) + `- [${'a,'.repeat(250_000)}]`,
    'read 1',
  ],
  'colons.yaml': [() => `[${':,'.repeat(374_000)}]`, 'at most 750,000'],
  'many keys.yaml': [() => times(149_000, (at) => `k${at}: 1\n`), 'read 1'],
  'deep and wide.yaml': [
    () => `[${`${'['.repeat(30)}a${']'.repeat(30)},`.repeat(12_000)}]`,
    'at most 120,000',
  ],
  'faults.yaml': [() => `[${','.repeat(740_000)}]`, 'not valid YAML'],
  'closers.yaml': [() => ']'.repeat(740_000), 'not valid YAML'],
  'tags.yaml': [() => `[${'!t a,'.repeat(180_000)}]`, 'read 1'],
  'bad escapes.yaml': [() => `"${'\\q'.repeat(2e6)}"`, 'backslashes'],
  'quoted.yaml': [() => `a: "${'x '.repeat(2e6)}"`, 'read 1'],
  'spaces.yaml': [() => `a: x${' '.repeat(4e6)}y\n  z`, 'read 1'],
  'quoted items.yaml': [() => `[${'"abcdefgh",'.repeat(340_000)}]`, 'read 1'],
  'folded.yaml': [() => `a: >\n${'  some words here\n'.repeat(199_000)}`, 'read 1'],
};

async function outcomeOf(name, bytes) {
  try {
    const read = name.endsWith('.yaml')
      ? parseYaml(textOfBytes(bytes, name), name)
      : (await readSheet(bytes, name)).rows;
    return `read ${read.length}`;
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
}

if (process.argv[1] === import.meta.filename) {
  const files = { ...QUICK, ...SLOW };
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(files)) {
    const bytes = Buffer.from(files[name][0]());
    const [began, cpu] = [performance.now(), process.cpuUsage()];
    const outcome = await outcomeOf(name, bytes);
    const cpuMs = Math.round(process.cpuUsage(cpu).user / 1000);
    console.log(JSON.stringify({ name, ms: Math.round(performance.now() - began), cpuMs, outcome }));
  }
}

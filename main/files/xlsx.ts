/** Reads a workbook's cells as text, once it is known to unpack to a bearable size. */
import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import readXlsxFile from 'read-excel-file/node';
import { FileError } from './file-error.ts';
import { MEGABYTE } from './text-file.ts';

export const MAX_UNPACKED_MB = 64;

const END_OF_DIRECTORY = Buffer.from('504b0506', 'hex');
const DEFLATED = 8;
/** The reader fills in every cell up to the farthest, so one stray cell could cost gigabytes. */
const FAR_CELL = /<(?:\w+:)?(?:c|row) [^<>]{0,200}?\br="(?:[A-Z]{3}\d|[A-Z]*\d{6})/;

export interface Worksheet {
  readonly name: string;
  readonly rows: string[][];
}

export const isZip = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === '504b0304';

/** The archive's entries, with the sizes that its directory claims. */
function entriesOf(zip: Buffer): { packed: Buffer; deflated: boolean; size: number }[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const entry = {
      packed,
      deflated: zip.readUInt16LE(at + 10) === DEFLATED,
      size: zip.readUInt32LE(at + 24),
    };
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    return entry;
  });
}

async function requireBearable(zip: Buffer, file: string): Promise<void> {
  const entries = entriesOf(zip);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_MB * MEGABYTE)
    throw new FileError({ file }, `The workbook unpacks to more than the limit of ${MAX_UNPACKED_MB} MB.`);
  for (const { packed, deflated, size } of entries) {
    // Throws if the entry is larger than it claims.
    const content = deflated ? await promisify(inflateRaw)(packed, { maxOutputLength: size + 1 }) : packed;
    if (FAR_CELL.test(content.toString('latin1')))
      throw new FileError({ file }, 'The workbook has cells beyond the limit of column ZZ and row 99,999.');
  }
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  // Sheds binary noise. A fourth decimal shows that 1.234 is not a thousand and more.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(14))).replace(/\.\d{3}$/, '$&0');
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

export async function readWorkbook(bytes: Buffer, file: string): Promise<Worksheet[]> {
  try {
    await requireBearable(bytes, file);
    const sheets = await readXlsxFile(bytes);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError({ file }, 'This is not a sound xlsx workbook. Save it again as xlsx or CSV.');
  }
}

/** Reads a workbook's cells as text, once it is known to unpack to a bearable size. */
import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { formatCount } from '../../engine/index.ts';
import { FileError } from './file-error.ts';
import { MEGABYTE } from './text-file.ts';
import { requireWithinLimits } from './workbook-limits.ts';

export const MAX_UNPACKED_MB = 64;
const MAX_PARTS = 2000;

const END_OF_DIRECTORY = Buffer.from('504b0506', 'hex');
const DEFLATED = 8;
/** Pictures and the like are never unpacked. */
const XML_PART = /\.xml(\.rels)?$/;
/** These hold no cells. Some are large or in UTF-16, which is no reason to refuse the workbook. */
const UNREAD_PART =
  /^(customXml\/|docProps\/|xl\/(calcChain|charts\/|drawings\/|externalLinks\/|pivot|theme\/))/;

export interface Worksheet {
  readonly name: string;
  /** Each ends at its last filled cell. */
  readonly rows: string[][];
}

export const isZip = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === '504b0304';

/** The archive's entries, with the sizes that its directory claims. */
function entriesOf(zip: Buffer): { name: string; packed: Buffer; deflated: boolean; size: number }[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const entry = {
      name: zip.toString('utf8', at + 46, at + 46 + zip.readUInt16LE(at + 28)),
      packed,
      deflated: zip.readUInt16LE(at + 10) === DEFLATED,
      size: zip.readUInt32LE(at + 24),
    };
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    return entry;
  });
}

/** A new archive of the parts that were measured, so that the reader cannot find others outside the directory. */
async function measuredArchive(zip: Buffer, file: string): Promise<Buffer> {
  const entries = entriesOf(zip).filter(({ name }) => XML_PART.test(name) && !UNREAD_PART.test(name));
  if (entries.length > MAX_PARTS)
    throw new FileError({ file }, `The workbook has more than the limit of ${formatCount(MAX_PARTS)} parts.`);
  const unpacked = entries.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0);
  if (unpacked > MAX_UNPACKED_MB * MEGABYTE)
    throw new FileError({ file }, `The workbook unpacks to more than the limit of ${MAX_UNPACKED_MB} MB.`);
  const parts: Record<string, Buffer> = {};
  for (const { name, packed, deflated, size } of entries) {
    // Throws if the entry is larger than it claims.
    parts[name] = deflated ? await promisify(inflateRaw)(packed, { maxOutputLength: size + 1 }) : packed;
  }
  requireWithinLimits(Object.values(parts).map(String), file);
  return Buffer.from(zipSync(parts, { level: 0 }).buffer);
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  // Rounds off floating-point error. 1.234 is written 1.2340, so that its point is not read as a thousands separator.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(14))).replace(/\.\d{3}$/, '$&0');
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

const textsOf = (row: readonly unknown[]): string[] =>
  row.slice(0, row.findLastIndex((cell) => cell !== null) + 1).map(textOf);

export async function readWorkbook(bytes: Buffer, file: string): Promise<Worksheet[]> {
  try {
    const sheets = await readXlsxFile(await measuredArchive(bytes, file));
    if (new Set(sheets.map(({ data }) => data)).size < sheets.length) throw new Error('Sheets share a part.');
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map(textsOf) }));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError({ file }, 'This is not a sound xlsx workbook. Save it again as xlsx or CSV.');
  }
}

/** The one place that reads users' text files, so that every reader forgives the same things. */
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { formatCount } from '../../engine/index.ts';
import { FileError, fileSystemError, IS_A_FOLDER } from './file-error.ts';

export const MEGABYTE = 1024 * 1024;
export const MAX_TEXT_BYTES = 4 * MEGABYTE;
export const MAX_LINES = 200_000;

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;

/** Zero-width characters come with pasted text, inner byte-order marks with joined files. */
const INVISIBLE = /[\u200b\u2060\ufeff]/;
const DOS_END_OF_FILE = '\x1a';
const CONTROL_CHARACTER = /(?![\t\f])\p{Cc}/u;
/** No script piles so many accents on one letter, and normalizing them takes quadratic time. */
const PILED_ACCENTS = /(?<!\p{M})\p{M}{32}/u;
/** Bytes that Windows-1252 lacks, or more accents and signs in a row than Western text has, other than a ruled line. */
const OTHER_CODE_PAGE = /\ufffd|([¡-ÿ])(?!\1{3})[¡-ÿ]{3}/;

/** The file's text with plain spaces, `\n` line ends and no trailing blanks. Lines keep their numbers. */
export function readTextFile(file: string): string {
  return textOfBytes(readBytes(file), file);
}

/** The same, for a file that was uploaded. */
export function textOfBytes(bytes: Buffer, file: string, maxBytes = MAX_TEXT_BYTES): string {
  return tidyText(decode(bytes, file), file, maxBytes);
}

/** What `readTextFile` does after decoding, for text that was typed or uploaded. */
export function tidyText(text: string, file: string, maxBytes = MAX_TEXT_BYTES): string {
  requireSmall(text.length, file, maxBytes);
  const pile = text.search(PILED_ACCENTS);
  if (pile >= 0)
    throw new FileError(
      { file, line: lineAt(text, pile) },
      'This is not plain text: it piles accents on one letter.',
    );
  const lines = (text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text)
    .normalize()
    // With millions of matches, splitting and joining is several times faster than replacing.
    .split(INVISIBLE)
    .join('')
    .split(/(?! )\p{Zs}/u)
    .join(' ')
    .split(/\r\r\n|\r\n|\r|\n/, MAX_LINES + 2)
    .map((line) => line.trimEnd());
  // A final line end leaves an empty last piece.
  if (lines.length - (lines.at(-1) === '' ? 1 : 0) > MAX_LINES) {
    throw new FileError({ file }, `The file is longer than the limit of ${formatCount(MAX_LINES)} lines.`);
  }
  const binary = lines.findIndex((line) => CONTROL_CHARACTER.test(line));
  if (binary < 0) return lines.join('\n');
  throw new FileError({ file, line: binary + 1 }, 'This is not plain text: it holds a control character.');
}

export function readBytes(file: string, maxBytes = MAX_TEXT_BYTES): Buffer {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw new FileError({ file }, IS_A_FOLDER);
    // A pipe or a device might never end.
    if (!stats.isFile()) throw new FileError({ file }, 'This is not a regular file.');
    requireSmall(stats.size, file, maxBytes);
    return readFileSync(file);
  } catch (error) {
    throw error instanceof FileError ? error : fileSystemError(file, error);
  }
}

export function requireSmall(bytes: number, file: string, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new FileError({ file }, `The file is larger than the limit of ${maxBytes / MEGABYTE} MB.`);
}

/** How often `sign` is in `text`. Counting stops just past `most`. */
export function occurrences(text: string, sign: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

const lineAt = (text: string, offset: number): number =>
  occurrences(text.slice(0, offset), '\n', Infinity) + 1;

function decode(bytes: Buffer, file: string): string {
  const head = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const encoding = marked ?? unmarkedEncoding(bytes);
  const text = iconv.decode(bytes, encoding);
  if (encoding === 'utf-8' && isUtf8(bytes)) return text;
  const damage = text.search(encoding === 'windows-1252' ? OTHER_CODE_PAGE : /\ufffd/);
  if (damage < 0) return text;
  const line = lineAt(text, damage);
  throw new FileError(
    { file, line },
    'This line is in an unknown or mixed encoding. Save the file as UTF-8.',
  );
}

/** Mostly Latin text in UTF-16 has a zero in every other byte, and no other text has zeros at all. */
function unmarkedEncoding(bytes: Buffer): string {
  const sample = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'utf-16le';
  if (zerosAt(0) > sample.length / 4) return 'utf-16be';
  // One well-formed multi-byte character shows that the file is UTF-8. Any invalid bytes in it are then damage.
  return isUtf8(bytes) || /[^\p{ASCII}\ufffd]/u.test(bytes.toString()) ? 'utf-8' : 'windows-1252';
}

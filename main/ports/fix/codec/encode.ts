/** Writes messages. Whatever a value holds, it stays one value of printable ASCII. */
import { BEGIN_STRING } from './dictionary.ts';
import { SOH, type FixBody } from './message.ts';

const UNPRINTABLE = /[^ -~]/;
/** `10=nnn` and its delimiter. */
export const TRAILER_BYTES = 7;

const PLAIN: Readonly<Record<string, string>> = { '§': 'Sec. ', '’': "'", '–': '-', '−': '-', '×': 'x' };

function printable(text: string): string {
  return UNPRINTABLE.test(text) ? text.replace(/[^ -~]/gu, (character) => PLAIN[character] ?? '?') : text;
}

export function encodeFields(body: FixBody): string {
  let text = '';
  for (const [tag, value] of body) {
    if (value === undefined || value === '') continue;
    text += `${tag}=${typeof value === 'string' ? printable(value) : value}${SOH}`;
  }
  return text;
}

export function checksum(bytes: Buffer, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += bytes[at] ?? 0;
  return sum % 256;
}

/** Puts BeginString, BodyLength and CheckSum round encoded fields, the first of which is MsgType. */
export function frame(fields: string): Buffer {
  const bytes = Buffer.from(`8=${BEGIN_STRING}${SOH}9=${fields.length}${SOH}${fields}10=000${SOH}`, 'latin1');
  const end = bytes.length - TRAILER_BYTES;
  bytes.write(String(checksum(bytes, 0, end)).padStart(3, '0'), end + '10='.length, 'latin1');
  return bytes;
}

let latest = { at: NaN, text: '' };

/** A UTCTimestamp with milliseconds. A burst of messages shares one, so the latest is kept. */
export function utcTimestamp(at: number): string {
  if (at !== latest.at)
    latest = { at, text: new Date(at).toISOString().replace(/[-Z]/g, '').replace('T', '-') };
  return latest.text;
}

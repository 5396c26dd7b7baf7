/** A FIX message as the application sees it, and as the Journal shows it. */
import type { DecodedMessage } from '../../../../api/index.ts';
import { DICTIONARIES, FIELDS, nameOfTag, TAG } from './dictionary.ts';

export const SOH = '\x01';

export interface FixFields {
  get(tag: number): string | undefined;
  /** The entries of a repeating group; none if it is absent. */
  group(countTag: number): FixFields[];
}

export interface FixMessage extends FixFields {
  readonly type: string;
  readonly seq: number;
  readonly possDup: boolean;
}

/** Tags in the order of sending. One that is undefined or empty is left out. */
export type FixBody = readonly (readonly [tag: number, value: string | number | undefined])[];

/** Reads any bytes, however garbled. */
export function describeFix(message: Buffer): DecodedMessage {
  const fields: [string, string][] = [];
  let name: string | undefined;
  for (const pair of message.toString('latin1').split(SOH)) {
    if (pair === '') continue;
    // A client that mistakes the delimiter leaves its password inside another field.
    const shown = pair.replace(/(?<!\d)554=.*/s, '554=(hidden)').replace(/[^ -~]/g, '?');
    const [, digits, value = shown] = /^(\d{1,9})=(.*)$/.exec(shown) ?? [];
    const tag = Number(digits);
    if (tag === TAG.MsgType) name ??= DICTIONARIES.fix.get(value)?.name ?? `Unknown type ${value}`;
    const meaning = FIELDS.get(tag)?.values?.get(value);
    fields.push([digits ? nameOfTag(tag) : 'Unreadable', meaning ? `${value} (${meaning})` : value]);
  }
  return { name: name ?? 'Garbled', fields };
}

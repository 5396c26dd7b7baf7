/** Reads a framed message, and checks it against the dictionary in the same pass. */
import { FIELDS, HEADER, nameOfTag, REJECT, TAG, type Dictionary, type MessageShape } from './dictionary.ts';
import { TRAILER_BYTES } from './encode.ts';
import type { TagDefinition, TagType } from './fields.ts';
import { SOH, type FixFields, type FixMessage } from './message.ts';

/** What a session-level Reject says. FIX 4.2 has no reason for a repeated tag. */
export interface SessionProblem {
  readonly reason: number | undefined;
  readonly tag: number | undefined;
  readonly text: string;
}

const DECIMAL = /^-?(\d{1,15}(\.\d{0,15})?|\.\d{1,15})$/;
const COUNT = /^\d{1,15}$/;
const TEXT = /^[ -~]+$/;
const DATE = '\\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])';

const FORMATS: Readonly<Record<TagType, readonly [pattern: RegExp, words: string]>> = {
  STRING: [TEXT, 'printable ASCII'],
  MULTIPLEVALUESTRING: [TEXT, 'printable ASCII'],
  CHAR: [/^[ -~]$/, 'one character'],
  BOOLEAN: [/^[YN]$/, 'Y or N'],
  INT: [/^-?\d{1,15}$/, 'a whole number'],
  LENGTH: [COUNT, 'a count'],
  NUMINGROUP: [COUNT, 'a count'],
  QTY: [DECIMAL, 'a number'],
  PRICE: [DECIMAL, 'a number'],
  FLOAT: [DECIMAL, 'a number'],
  UTCTIMESTAMP: [
    new RegExp(`^${DATE}-([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)(\\.\\d{1,9})?$`),
    'a time such as 20261221-14:30:00.000',
  ],
  LOCALMKTDATE: [new RegExp(`^${DATE}$`), 'a date such as 20261221'],
};

class Fields implements FixFields {
  readonly values = new Map<number, string>();
  groups: Map<number, Fields[]> | undefined;

  get(tag: number): string | undefined {
    return this.values.get(tag);
  }

  group(countTag: number): FixFields[] {
    return this.groups?.get(countTag) ?? [];
  }
}

export class ParsedMessage extends Fields implements FixMessage {
  type = '';
  /** 0 if it has none that can be used. */
  seq = 0;
  possDup = false;
  /** The first thing wrong. The header is read in spite of it. */
  problem: SessionProblem | undefined;
}

/** Of a type that the dictionary lacks, only the header is read. */
export function parseFix(bytes: Buffer, dictionary: Dictionary): ParsedMessage {
  return new Parser(bytes.toString('latin1', 0, bytes.length - TRAILER_BYTES)).parse(dictionary);
}

const END = -1;
const NO_TAG = 0;
const MOST_TAG_DIGITS = 9;
const [ZERO, EQUALS] = [0x30, 0x3d];

class Parser {
  private readonly text: string;
  private readonly message = new ParsedMessage();
  private next = 0;
  private tag = NO_TAG;
  private value = '';

  constructor(text: string) {
    this.text = text;
  }

  parse(dictionary: Dictionary): ParsedMessage {
    const { message } = this;
    this.advance();
    while (HEADER.tags.has(this.tag)) this.take(message, HEADER);
    message.type = message.get(TAG.MsgType) ?? '';
    const layout = dictionary.get(message.type);
    while (this.tag !== END) {
      if (layout?.tags.has(this.tag)) this.take(message, layout);
      else if (HEADER.tags.has(this.tag)) this.take(message, HEADER);
      else if (layout) this.refuseTag();
      else this.advance();
    }
    this.require(message, HEADER);
    if (layout) this.require(message, layout);
    const seq = message.get(TAG.MsgSeqNum) ?? '';
    message.seq = COUNT.test(seq) ? Number(seq) : 0;
    message.possDup = message.get(TAG.PossDupFlag) === 'Y';
    return message;
  }

  private advance(): void {
    const { text, next: start } = this;
    const end = text.indexOf(SOH, start);
    if (end < 0) {
      this.tag = END;
      return;
    }
    let at = start;
    let tag = 0;
    for (; at < start + MOST_TAG_DIGITS; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (!(digit >= 0 && digit <= 9)) break;
      tag = tag * 10 + digit;
    }
    this.tag = text.charCodeAt(at) === EQUALS ? tag : NO_TAG;
    this.value = text.slice(at + 1, end);
    this.next = end + 1;
  }

  private take(into: Fields, layout: MessageShape): void {
    const { tag } = this;
    if (into.values.has(tag)) this.fail(undefined, tag, 'appears more than once');
    else into.values.set(tag, this.checked(FIELDS.get(tag), this.value));
    this.advance();
    const group = layout.groups.get(tag);
    if (!group) return;
    const entries = this.entries(group);
    (into.groups ??= new Map()).set(tag, entries);
    const count = Number(into.get(tag));
    if (entries.length !== count)
      this.fail(REJECT.value, tag, `is ${count}, but the group has ${entries.length}`);
    else if (count === 0 && layout.required.includes(tag)) this.fail(REJECT.value, tag, 'must be at least 1');
  }

  /** Whichever member comes first begins every entry, since versions of the dialect differ on that. */
  private entries(group: MessageShape): Fields[] {
    const entries: Fields[] = [];
    const first = this.tag;
    while (this.tag === first && group.tags.has(first)) {
      const entry = new Fields();
      do this.take(entry, group);
      while (this.tag !== first && group.tags.has(this.tag));
      if (!this.isAtStranger()) this.require(entry, group);
      entries.push(entry);
    }
    return entries;
  }

  /** An unknown tag cuts a group short, and is the better thing to report. */
  private isAtStranger(): boolean {
    if (this.tag === END || FIELDS.has(this.tag)) return false;
    this.refuseTag();
    return true;
  }

  private checked(field: TagDefinition | undefined, value: string): string {
    if (!field) return value;
    const { tag, type, values } = field;
    if (values?.has(value)) return value;
    if (value === '') this.fail(REJECT.empty, tag, 'has no value');
    else if (!FORMATS[type][0].test(value)) this.fail(REJECT.format, tag, `must be ${FORMATS[type][1]}`);
    else if (values) {
      // FIX lets a whole number have leading zeros.
      const plain = type === 'INT' ? String(Number(value)) : value;
      const words = type === 'MULTIPLEVALUESTRING' ? plain.split(' ') : [plain];
      if (words.every((word) => values.has(word))) return plain;
      this.fail(REJECT.value, tag, `must be one of ${[...values.keys()].join(', ')}`);
    }
    return value;
  }

  private refuseTag(): void {
    const { tag } = this;
    if (tag === NO_TAG)
      this.message.problem ??= {
        reason: REJECT.invalidTag,
        tag: undefined,
        text: 'A field has no tag number.',
      };
    else if (FIELDS.has(tag)) this.fail(REJECT.notInMessage, tag, 'does not belong here');
    else this.fail(REJECT.undefinedTag, tag, 'is not in the dictionary');
    this.advance();
  }

  private require(fields: Fields, { required }: MessageShape): void {
    for (const tag of required) if (!fields.values.has(tag)) this.fail(REJECT.missing, tag, 'is required');
  }

  private fail(reason: number | undefined, tag: number, predicate: string): void {
    this.message.problem ??= { reason, tag, text: `${nameOfTag(tag)} ${predicate}.` };
  }
}

/** Binary messages as tables. A layout lists its fields in the specification's order, and offsets follow from that. */
import type { DecodedMessage } from '../../../api/index.ts';
import { CENT, formatPrice, type Price } from '../../../engine/index.ts';

export interface BinaryField<Value> {
  readonly size: number;
  read(buffer: Buffer, at: number): Value;
  /** With no value, the field's blank: spaces or zeros. */
  write(buffer: Buffer, at: number, value: Value | undefined): void;
  show(value: Value): string;
}

/** Space-padded on the right, and cut to fit. */
export const text = (size: number): BinaryField<string> => ({
  size,
  read: (buffer, at) => buffer.toString('latin1', at, at + size).replace(/ +$/, ''),
  write: (buffer, at, value = '') =>
    void buffer.write(value.replace(/[^ -~]/g, '?').padEnd(size), at, size, 'latin1'),
  show: String,
});

/** One character. A space reads as the empty string. */
export const char = text(1);

/** Unsigned and big-endian. Eight bytes are exact up to 2^53; use `bytes` for a value that is only echoed. */
export const uint = (size: 1 | 2 | 4 | 8): BinaryField<number> => ({
  size,
  read: (buffer, at) => (size === 8 ? Number(buffer.readBigUInt64BE(at)) : buffer.readUIntBE(at, size)),
  write(buffer, at, value = 0) {
    if (size === 8) buffer.writeBigUInt64BE(BigInt(value), at);
    else buffer.writeUIntBE(value, at, size);
  },
  show: String,
});

/** Opaque, and given as hexadecimal. */
export const bytes = (size: number): BinaryField<string> => ({
  size,
  read: (buffer, at) => buffer.toString('hex', at, at + size),
  write: (buffer, at, value = '') => void buffer.write(value, at, size, 'hex'),
  show: String,
});

/** Zeros, ignored on receipt. */
export const reserved = (size: number): BinaryField<undefined> => ({
  size,
  read: () => undefined,
  write: () => undefined,
  show: () => '',
});

/** Prices are given in the engine's units. One that is finer reads as a fraction, which the engine refuses. */
export const price8: BinaryField<Price> = {
  size: 8,
  read: (buffer, at) => Number(buffer.readBigInt64BE(at)) / 100,
  write: (buffer, at, value = 0) => void buffer.writeBigInt64BE(BigInt(value * 100), at),
  show: formatPrice,
};

export const price4: BinaryField<Price> = {
  size: 4,
  read: (buffer, at) => buffer.readInt32BE(at),
  write: (buffer, at, value = 0) => void buffer.writeInt32BE(value, at),
  show: formatPrice,
};

export const price2: BinaryField<Price> = {
  size: 2,
  read: (buffer, at) => buffer.readUInt16BE(at) * CENT,
  write: (buffer, at, value = 0) => void buffer.writeUInt16BE(value / CENT, at),
  show: formatPrice,
};

/** An ISO date, packed as (year mod 100) × 512 + month × 32 + day. */
export const date16: BinaryField<string> = {
  size: 2,
  read(buffer, at) {
    const packed = buffer.readUInt16BE(at);
    const parts = [packed >> 9, (packed >> 5) & 15, packed & 31];
    return packed === 0 ? '' : `20${parts.map((part) => String(part).padStart(2, '0')).join('-')}`;
  },
  write(buffer, at, value = '') {
    const [year = 0, month = 0, day = 0] = value.split('-').map(Number);
    buffer.writeUInt16BE((year % 100) * 512 + month * 32 + day, at);
  },
  show: String,
};

export type Fields = Readonly<Record<string, BinaryField<unknown>>>;
export type Values<Of extends Fields> = { readonly [Name in keyof Of]: ReturnType<Of[Name]['read']> };

class Row<Of extends Fields> {
  readonly size: number;
  private readonly fields: readonly (readonly [string, BinaryField<unknown>])[];

  constructor(fields: Of) {
    this.fields = Object.entries(fields);
    this.size = this.fields.reduce((sum, [, { size }]) => sum + size, 0);
  }

  read(buffer: Buffer, start: number): Values<Of> {
    const values: Record<string, unknown> = {};
    let at = start;
    for (const [name, field] of this.fields) {
      values[name] = field.read(buffer, at);
      at += field.size;
    }
    return values as Values<Of>;
  }

  write(buffer: Buffer, start: number, values: Partial<Values<Of>>): void {
    let at = start;
    for (const [name, field] of this.fields) {
      field.write(buffer, at, values[name]);
      at += field.size;
    }
  }

  show(values: Values<Of>, prefix = ''): DecodedMessage['fields'] {
    return this.fields
      .filter(([name]) => values[name] !== undefined)
      .map(([name, field]) => [prefix + name, field.show(values[name])]);
  }
}

/** Entries that follow the fixed part, as many as its field `count` says. */
export interface Repeating<Of extends Fields, Entry extends Fields> {
  readonly count: keyof Of & string;
  readonly entry: Entry;
}

export type Message<Type extends string, Of extends Fields, Entry extends Fields> = Values<Of> & {
  readonly type: Type;
  readonly entries: readonly Values<Entry>[];
};

export class Layout<
  const Type extends string = string,
  Of extends Fields = Fields,
  Entry extends Fields = Fields,
> {
  /** The one or two letters that begin the message. */
  readonly type: Type;
  readonly name: string;
  /** Without any entries. */
  readonly size: number;
  private readonly fixed: Row<Of>;
  private readonly entry: Row<Entry>;
  private readonly count: string | undefined;

  constructor(type: Type, name: string, fields: Of, repeating?: Repeating<Of, Entry>) {
    this.type = type;
    this.name = name;
    this.fixed = new Row(fields);
    this.entry = new Row(repeating?.entry ?? ({} as Entry));
    this.count = repeating?.count;
    this.size = type.length + this.fixed.size;
  }

  /** Fields that are left out are blank, and the count is filled in. */
  encode(values: Partial<Values<Of>>, entries: readonly Partial<Values<Entry>>[] = []): Buffer {
    const { type, count, size, entry } = this;
    const buffer = Buffer.allocUnsafe(size + entries.length * entry.size).fill(0);
    buffer.write(type, 'latin1');
    this.fixed.write(
      buffer,
      type.length,
      count === undefined ? values : { ...values, [count]: entries.length },
    );
    entries.forEach((each, index) => entry.write(buffer, size + index * entry.size, each));
    return buffer;
  }

  /** Nothing if the message is of another type, or not of the length that this layout gives it. */
  decode(buffer: Buffer): Message<Type, Of, Entry> | undefined {
    const { type, count, size, entry } = this;
    if (buffer.length < size || buffer.toString('latin1', 0, type.length) !== type) return undefined;
    const values = this.fixed.read(buffer, type.length);
    const length = count === undefined ? 0 : Number(values[count]);
    if (buffer.length !== size + length * entry.size) return undefined;
    const entries = Array.from({ length }, (_, index) => entry.read(buffer, size + index * entry.size));
    return Object.assign(values, { type, entries });
  }

  describe(buffer: Buffer): DecodedMessage | undefined {
    const message = this.decode(buffer);
    if (!message) return undefined;
    const entries = message.entries.flatMap((each, index) => this.entry.show(each, `${index + 1}. `));
    return { name: this.name, fields: [...this.fixed.show(message), ...entries] };
  }
}

/** What a layout decodes to; of several layouts, the union. */
export type MessageOf<Each extends Pick<Layout, 'decode'>> = NonNullable<ReturnType<Each['decode']>>;

type Readable = Pick<Layout, 'type' | 'describe'> & { decode(buffer: Buffer): unknown };

/** The messages that go one way on a port. Their types are all of one length. */
export class MessageSet<Each extends Readable> {
  private readonly byType: ReadonlyMap<string, Each>;
  private readonly typeLength: number;

  constructor(layouts: readonly Each[]) {
    this.byType = new Map(layouts.map((layout) => [layout.type, layout]));
    this.typeLength = layouts[0]?.type.length ?? 1;
  }

  typeOf(buffer: Buffer): string {
    return buffer.toString('latin1', 0, this.typeLength);
  }

  decode(buffer: Buffer): NonNullable<ReturnType<Each['decode']>> | 'unknown type' | 'wrong length' {
    const layout = this.byType.get(this.typeOf(buffer));
    if (!layout) return 'unknown type';
    return (layout.decode(buffer) as NonNullable<ReturnType<Each['decode']>> | undefined) ?? 'wrong length';
  }

  describe(buffer: Buffer): DecodedMessage {
    const known = this.byType.get(this.typeOf(buffer))?.describe(buffer);
    return known ?? { name: 'Unreadable message', fields: [['Bytes', buffer.toString('hex', 0, 64)]] };
  }
}

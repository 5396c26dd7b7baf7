import type { z } from 'zod';
import { fields, read, type Problem } from '../../engine/index.ts';
import { FileError, type Place } from './file-error.ts';

export type YamlContent = string | YamlNode[] | Map<string, YamlNode>;

/** A value of a user's YAML file that knows its line. Every scalar is text: 1.20 and 0500 stay as typed. */
export class YamlNode implements Place {
  readonly file: string;
  /** For a map's value, the line of its key. */
  readonly line: number;
  /** How a message refers to it, such as `"steps"`. */
  readonly label: string;
  readonly content: YamlContent;

  constructor({ file, line }: Required<Place>, label: string, content: YamlContent) {
    this.file = file;
    this.line = line;
    this.label = label;
    this.content = content;
  }

  get isText(): boolean {
    return typeof this.content === 'string';
  }

  fail(text: string): never {
    throw new FileError(this, text);
  }

  /** Fails at the line of the key that the problem blames. */
  failWith({ text, field = '', rule }: Problem): never {
    const blamed = field.split('.').reduce<YamlNode>((node, key) => node.get(key) ?? node, this);
    return blamed.fail(rule === undefined ? text : `${text} (${rule})`);
  }

  /** A map's value by key, or a list's item by index. */
  get(key: string): YamlNode | undefined {
    const { content } = this;
    if (typeof content === 'string' || key === '') return undefined;
    return Array.isArray(content) ? content[Number(key)] : content.get(key);
  }

  require(key: string): YamlNode {
    return this.get(key) ?? this.fail(`"${key}" is missing.`);
  }

  /** Strings, arrays and objects, for a schema to read. */
  plain(): unknown {
    const { content } = this;
    if (typeof content === 'string') return content;
    if (Array.isArray(content)) return content.map((item) => item.plain());
    return Object.fromEntries([...content].map(([key, node]) => [key, node.plain()]));
  }

  read<Value>(schema: z.ZodType<Value>): Value {
    const { value, problem } = read(schema, this.plain());
    if (!problem) return value;
    return this.failWith({ ...problem, text: problem.text.replace(/^This(?= must)/, () => this.label) });
  }

  entries(): [string, YamlNode][] {
    return this.content instanceof Map ? [...this.content] : this.failShape('a map of keys');
  }

  items(): readonly YamlNode[] {
    return Array.isArray(this.content) ? this.content : this.failShape('a list');
  }

  /** The items of a list; anything else is a list of one. */
  oneOrMore(): readonly YamlNode[] {
    return Array.isArray(this.content) ? this.content : [this];
  }

  /** The values of a map that may have these keys and no others. */
  keys<Key extends string>(allowed: readonly Key[]): Partial<Record<Key, YamlNode>> {
    const entries = this.entries();
    for (const [key, node] of entries) {
      if (allowed.some((each) => each === key)) continue;
      node.fail(`There is no key ${fields.quoteValue(key)} here. The keys are ${allowed.join(', ')}.`);
    }
    return Object.fromEntries(entries) as Partial<Record<Key, YamlNode>>;
  }

  private failShape(shape: string): never {
    const found = typeof this.content === 'string' || Array.isArray(this.content) ? this.content : {};
    return this.fail(`${this.label} must be ${shape}, not ${fields.quoteValue(found)}.`);
  }
}

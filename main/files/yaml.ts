/** Parses YAML into nodes that know their lines, within limits that keep any file cheap to refuse. */
import {
  Composer,
  CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  type Alias,
  type ErrorCode,
  type ParsedNode,
  type YAMLMap,
} from 'yaml';
import { fields, formatCount } from '../../engine/index.ts';
import { FileError } from './file-error.ts';
import { occurrences } from './text-file.ts';
import { YamlNode, type YamlContent } from './yaml-node.ts';

export const MAX_NESTING = 32;
/** An alias counts as everything that it stands for. */
export const MAX_VALUES = 500_000;
/** The parser keeps an object for each word, sign, run of spaces and line end, so these set its time and memory. */
const MAX_TOKENS = 750_000;
/** Each of these may open a list or a map, which costs several times what another token does. */
const OPENERS = new Set('[{-?');
const MAX_OPENERS = 120_000;
/**
 * The parser makes an error for each wrong escape, so escapes are limited too, although a quoted value is one
 * token.
 */
const MAX_BACKSLASHES = 100_000;
const MAX_DOCUMENTS = 10_000;

const SYNTAX_PROBLEMS: Readonly<Partial<Record<ErrorCode, string>>> = {
  TAB_AS_INDENT: 'This line is indented with a tab. YAML takes only spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation here, and put quotes around any text that holds ": ".',
};

const BRACES_HINT = 'Inside braces, a colon needs a space after it, and a value with a comma needs quotes.';

/** The documents of tidied text, without the empty ones. */
export function parseYaml(text: string, file: string): YamlNode[] {
  if (text.startsWith('```')) {
    throw new FileError({ file, line: 1 }, 'Remove the Markdown fence (```) around the YAML.');
  }
  if (occurrences(text, '\\', MAX_BACKSLASHES) > MAX_BACKSLASHES) {
    throw new FileError({ file }, `A file may hold at most ${formatCount(MAX_BACKSLASHES)} backslashes.`);
  }
  // The library makes an Error for every problem in a document, and their stack traces are most of the cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return new YamlReader(file).documents(text);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

class YamlReader {
  private readonly file: string;
  private readonly lines = new LineCounter();
  private readonly anchors = new Map<string, { content: YamlContent; values: number }>();
  private values = 0;

  constructor(file: string) {
    this.file = file;
  }

  documents(text: string): YamlNode[] {
    // The library's own search for duplicate keys is quadratic.
    const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false });
    const roots: YamlNode[] = [];
    let documents = 0;
    for (const { errors, contents, range } of composer.compose(this.tokens(text), true, text.length)) {
      if (++documents > MAX_DOCUMENTS)
        this.fail(range[0], `A file may hold at most ${formatCount(MAX_DOCUMENTS)} documents.`);
      const [error] = errors;
      if (error) {
        // The parser reports an unclosed bracket or quote past the last line.
        const offset = Math.min(error.pos[0], text.trimEnd().length);
        this.fail(offset, SYNTAX_PROBLEMS[error.code] ?? `This is not valid YAML: ${error.message}.`);
      }
      this.anchors.clear();
      if (contents && !isEmpty(contents)) roots.push(this.node(contents, contents.range[0], 'The document'));
    }
    return roots;
  }

  /** Drives the parser by hand, to stop at a limit before the rest of the text is parsed. */
  private *tokens(text: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    let [tokens, openers] = [0, 0];
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      const { stack } = parser;
      if (stack.length > MAX_NESTING && stack.filter((token) => 'items' in token).length > MAX_NESTING) {
        this.fail(parser.offset, `Lists and maps may be nested at most ${MAX_NESTING} deep.`);
      }
      if (OPENERS.has(lexeme) && ++openers > MAX_OPENERS) {
        this.fail(
          parser.offset,
          `A file may hold at most ${formatCount(MAX_OPENERS)} opening brackets, braces and list dashes.`,
        );
      }
      // The lexer announces each plain value with a mark that is not in the text.
      if (lexeme !== CST.SCALAR && ++tokens > MAX_TOKENS) {
        this.fail(
          parser.offset,
          `A file may hold at most ${formatCount(MAX_TOKENS)} values, signs, spaces and line ends.`,
        );
      }
    }
    yield* parser.end();
  }

  private node(source: ParsedNode, offset: number, label: string): YamlNode {
    const before = this.values;
    const content = this.contentOf(source, label);
    this.requireFew(++this.values, offset);
    if (source.anchor) this.anchors.set(source.anchor, { content, values: this.values - before });
    return new YamlNode({ file: this.file, line: this.lineAt(offset) }, label, content);
  }

  private contentOf(source: ParsedNode, label: string): YamlContent {
    if (isAlias(source)) return this.resolve(source);
    if (isScalar(source)) return String(source.value);
    if (isMap(source)) return this.mapOf(source);
    const itemLabel = `An item of ${label.replace(/^[AT]/, (letter) => letter.toLowerCase())}`;
    return source.items.map((item) => {
      const [offset] = item.range;
      return isEmpty(item) ? this.fail(offset, `${itemLabel} is empty.`) : this.node(item, offset, itemLabel);
    });
  }

  /** Shares the anchor's content, so that nothing is expanded before it has been counted. */
  private resolve({ source: name, range }: Alias.Parsed): YamlContent {
    const anchor =
      this.anchors.get(name) ?? this.fail(range[0], `No anchor &${name} ends before this alias.`);
    this.values += anchor.values - 1;
    return anchor.content;
  }

  private mapOf(source: YAMLMap.Parsed): Map<string, YamlNode> {
    const map = new Map<string, YamlNode>();
    for (const { key, value } of source.items) {
      const [offset] = key.range;
      if (!isScalar(key)) this.fail(offset, 'A key must be plain text.');
      const name = String(key.value);
      const label = fields.quoteValue(name);
      // Schemas silently ignore this key, so it has to be refused here.
      if (name === '__proto__') this.fail(offset, `There is no key ${label} here.`);
      const first = map.get(name);
      if (first) this.fail(offset, `The key ${label} is given twice; the first is on line ${first.line}.`);
      if (value === null) this.fail(offset, `${label} has no value. ${BRACES_HINT}`);
      if (isEmpty(value)) this.fail(offset, `${label} has no value.`);
      map.set(name, this.node(value, offset, label));
    }
    return map;
  }

  private requireFew(values: number, offset: number): void {
    if (values <= MAX_VALUES) return;
    this.fail(
      offset,
      `A file may hold at most ${formatCount(MAX_VALUES)} values, with aliases counted in full.`,
    );
  }

  private lineAt(offset: number): number {
    return this.lines.linePos(offset).line;
  }

  private fail(offset: number, text: string): never {
    throw new FileError({ file: this.file, line: this.lineAt(offset) }, text);
  }
}

/** `price:` is empty. `price: ""` has a value, which its reader will judge. */
function isEmpty(node: ParsedNode): boolean {
  return isScalar(node) && node.type === 'PLAIN' && node.source === '';
}

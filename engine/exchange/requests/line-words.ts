/** What the readers of an order line share: the listings, the words not yet read, and the questions that they ask. */
import type { Series } from '../../model/series.ts';
import type { IsoDate } from '../../model/time.ts';

export const LONGEST_LINE = 1000;

/** What shorthand is read against. */
export interface LineListings {
  readonly today: IsoDate;
  readonly hasFloor: boolean;
  readonly classes: readonly { readonly symbol: string; readonly expirations: readonly IsoDate[] }[];
  /** A class's series. Where they are not known, strikes are left for the exchange to check. */
  readonly series?: (symbol: string) => readonly Series[] | undefined;
  /** The ids of the firm's customers. */
  readonly customers?: readonly string[];
}

interface Lister {
  readonly risk: { venue(): { readonly mechanisms: readonly string[] } };
  day(): { readonly date: IsoDate };
  classes(): readonly { readonly symbol: string }[];
  expirations(symbol: string): readonly IsoDate[];
  listedSeries(symbol: string): readonly Series[];
}

/** The listings of an exchange, from its inspector. */
export function listingsOf(inspect: Lister): LineListings {
  const series = new Map<string, readonly Series[]>();
  return {
    today: inspect.day().date,
    hasFloor: inspect.risk.venue().mechanisms.includes('floor'),
    classes: inspect.classes().map(({ symbol }) => ({ symbol, expirations: inspect.expirations(symbol) })),
    series(symbol) {
      if (!series.has(symbol)) series.set(symbol, inspect.listedSeries(symbol));
      return series.get(symbol);
    },
  };
}

export interface LineQuestion {
  readonly text: string;
  /** Each answer, with the whole line as it would then stand. */
  readonly choices: readonly { readonly label: string; readonly line: string }[];
}

/** A phrase that was read, with its pattern's groups in capitals. */
export interface Phrase {
  readonly at: number;
  readonly text: string;
  readonly parts: readonly (string | undefined)[];
}

/** What stands in for each character that has been read, so that the rest keep their places and their neighbours. */
export const READ = '¦';
export const NUMBER = String.raw`(?:\d[\d,]*\.?\d*|\.\d+)`;
const MOST_CHOICES = 8;

/** A pattern that matches only whole words. */
export const phrase = (pattern: string): RegExp =>
  new RegExp(`(?<![^ ${READ}])(?:${pattern})(?![^ ${READ}])`, 'g');

/** A line whose phrases are struck out as they are read. Whatever is left at the end is asked about. */
export class LineWords {
  readonly questions: LineQuestion[] = [];
  readonly line: string;
  private unread: string;

  constructor(line: string) {
    this.line = line;
    this.unread = line.replace(/[a-z]+/g, (letters) => letters.toUpperCase()).replaceAll(READ, '?');
  }

  find(pattern: RegExp): Phrase[] {
    return [...this.unread.matchAll(pattern)].map((match) => ({
      at: match.index,
      text: this.line.slice(match.index, match.index + match[0].length),
      parts: match.slice(1),
    }));
  }

  strike({ at, text }: Phrase): void {
    this.unread = this.unread.slice(0, at) + READ.repeat(text.length) + this.unread.slice(at + text.length);
  }

  take(pattern: RegExp): Phrase[] {
    const found = this.find(pattern);
    for (const each of found) this.strike(each);
    return found;
  }

  ask(text: string, choices: LineQuestion['choices'] = []): void {
    this.questions.push({ text, choices: choices.slice(0, MOST_CHOICES) });
  }

  /** The one value that the line gives for `what`. Two that differ are a question. */
  only<Value extends string | number>(what: string, values: readonly Value[]): Value | undefined {
    const [first, second] = new Set(values);
    if (second !== undefined) this.ask(`The line gives more than one ${what}. Which is meant?`);
    return first;
  }

  replacing({ at, text }: Phrase, words: string): string {
    return this.line.slice(0, at) + words + this.line.slice(at + text.length);
  }

  adding(words: string): string {
    return this.line.replace(/ \/\/.*|$/, (note) => ` ${words}${note}`);
  }
}

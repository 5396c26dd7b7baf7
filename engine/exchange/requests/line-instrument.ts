/** What an order line trades: a series, a strategy by its name, or legs that are written out. */
import { isStock, parseLeg, type Leg } from '../../model/legs.ts';
import { parsePrice, type Price } from '../../model/price.ts';
import {
  formatStrike,
  parseRoot,
  parseSeries,
  parseSeriesName,
  seriesName,
  type Right,
  type SeriesName,
} from '../../model/series.ts';
import type { IsoDate } from '../../model/time.ts';
import { listedDate, MONTH, takeNamedDates, takeNumericDates } from './line-expirations.ts';
import {
  CALENDAR,
  RISK_REVERSAL,
  SHAPES,
  SINGLE,
  strikeCount,
  VERTICAL,
  type Shape,
  type ShapeLeg,
} from './line-strategies.ts';
import { LineWords, LONGEST_LINE, phrase, READ, type LineListings, type Phrase } from './line-words.ts';

type Listed = LineListings['classes'][number];

export interface Instrument {
  /** What buying one unit does. A series is one leg. */
  readonly legs: readonly Leg[];
  /** The name of what its buyer always pays for. A credit then contradicts the side. */
  readonly paidFor?: string;
}

/** A symbol as it was written, with its class. */
export interface Root {
  readonly root: string;
  readonly listed: Listed;
}

const STRIKE = String.raw`\$?(?:\d+(?:\.\d+)?)`;
const RIGHT = 'CALLS?|PUTS?|CS|PS|C|P';
const SHAPE_WORDS = SHAPES.map(({ words }) => words).join('|');
const KEYWORD = new RegExp(
  `^(?:${RIGHT}|${MONTH}|${SHAPE_WORDS}|B|S|X|AT|FOR|TO|DAY|GTC|AON|NH|DB|CR|OPEN|PAY|ON|VS|D|A)$`,
);

/** An adjusted or weekly root, such as `WID1` or `IDXW`, belongs to the class whose symbol it extends. */
export function classOf(root: string, { classes }: LineListings): Listed | undefined {
  const named = (symbol: string): Listed | undefined => classes.find((each) => each.symbol === symbol);
  return named(root) ?? named(root.replace(/[\dW]$/, ''));
}

/** Takes the symbol. One that is also a word of the language, such as `C` or `MAR`, must come just before its expiration. */
export function takeRoot(words: LineWords, listings: LineListings): Root | undefined {
  const found = words.find(phrase(String.raw`\$?([A-Z][A-Z\d./]{0,6})`)).flatMap((each) => {
    const root = parseRoot(each.parts[0] ?? '') ?? '';
    const listed = classOf(root, listings);
    return listed ? [{ each, root, listed }] : [];
  });
  const plain = found.filter(({ root }) => !KEYWORD.test(root));
  const beforeDate = new RegExp(String.raw`^ (?:${MONTH}(?![A-Z])|\d\d?/\d|\d{4}-|100 \d\d? ${MONTH})`, 'i');
  const dated = found.filter(({ each }) => beforeDate.test(words.line.slice(each.at + each.text.length)));
  const chosen = plain.length > 0 ? (dated.find((each) => plain.includes(each)) ?? plain[0]) : dated[0];
  if (chosen) words.strike(chosen.each);
  return chosen;
}

/** Takes legs that are written out, in brackets or joined by slashes, or one series as a packed symbol. */
export function takeSpeltLegs(words: LineWords, listings: LineListings): Instrument | 'unclear' | undefined {
  const signed = String.raw`[+-]\d+ [A-Z][A-Z\d]*(?: \d{4}-\d\d-\d\d [\d.]+ [CP])?`;
  const [list] = [
    ...words.take(/\(((?:BUY |SELL |[+-]\d)[^()]*)\)/g),
    ...words.take(phrase(`(${signed}(?: / ${signed})+)`)),
  ].filter((each, index) => index === 0 || (words.ask(`"${each.text}" is a second list of legs.`), false));
  if (list) {
    const legs = (list.parts[0] ?? '').split(/ \/ |[;,] ?(?=BUY|SELL|[+-])/).map((text) => {
      const [, sized = '', rest = ''] = /^((?:BUY |SELL |[+-])\d+) (.*)$/.exec(text.trim()) ?? [];
      const leg = parseLeg(`${sized} ${readSeries(rest, listings) ?? rest}`);
      if (!leg) words.ask(`"${text.trim()}" is no leg. Write one like buy 1 XYZ Mar 50 C.`);
      return leg;
    });
    return legs.every((leg) => leg !== undefined) ? { legs } : 'unclear';
  }
  const [packed] = words.find(phrase(String.raw`\.?[A-Z][A-Z\d]{0,5} ?\d{6}[CP][\d.]+`));
  const series = packed && parseSeriesName(packed.text);
  if (!series) return undefined;
  words.strike(packed);
  return { legs: [{ side: 'buy', ratio: 1, series }], paidFor: SINGLE.name };
}

/** Strikes are numbers joined by slashes, or else the number before `call` or a strategy's name, or after the month. */
function takeStrikes(words: LineWords): Phrase | undefined {
  const start = String.raw`(?<![\d.,/'$])`;
  const notDate = String.raw`(?!\d*(?:ST|ND|RD|TH)? ?${MONTH})`;
  for (const pattern of [
    String.raw`${start}(${STRIKE}(?:[/-]${STRIKE})+)(?![\d./])${notDate}`,
    String.raw`${start}(${STRIKE})(?= ?(?:${RIGHT}|STRIKE|${SHAPE_WORDS})(?![A-Z\d]))`,
    String.raw`(?<=(?<![A-Z])[CP])(${STRIKE})(?![^ ])`,
    String.raw`(?<=(?<![A-Z])(?:CALL|PUT|C|P)S? )(${STRIKE})(?![^ ])`,
    String.raw`(?<=(?:${MONTH.replace('(', '(?:')}\d*(?: \d+)?|${READ}) )(\d+(?:\.5)?)(?![^ ])(?! \d+(?![^ ]))`,
  ]) {
    const [found] = words.find(new RegExp(pattern, 'g'));
    if (found) {
      words.strike(found);
      return found;
    }
  }
  return undefined;
}

interface Named {
  readonly shape: Shape;
  readonly right?: Right;
  readonly ratio?: readonly number[];
  /** The bought leg of a risk reversal. */
  readonly over?: string;
}

/** Buying a vertical is its debit side: the lower call, or the higher put. */
function shapeLegs(words: LineWords, { shape, right, ratio, over }: Named): readonly ShapeLeg[] | undefined {
  if (shape === RISK_REVERSAL) {
    if (over) return shape.legs.map(([size, ...rest]) => [over === 'CALL' ? size : -size, ...rest]);
    words.ask('Which leg does the buyer of the risk reversal buy?', [
      { label: 'The call', line: words.adding('calls over') },
      { label: 'The put', line: words.adding('puts over') },
    ]);
    return undefined;
  }
  if (shape !== VERTICAL) return shape.legs;
  const [bought = 1, sold = 1] = ratio ?? [];
  const near = right === 'P' ? 1 : 0;
  return [
    [bought, near],
    [-sold, 1 - near],
  ];
}

function takeName(
  words: LineWords,
  strikes: number,
  expirations: number,
  ratio: Named['ratio'],
  over: Named['over'],
): Named {
  const shapes = SHAPES.filter((each) => words.take(phrase(each.words)).length > 0);
  const bothRights = words.take(phrase('CALL/PUT|PUT/CALL')).length > 0;
  const rights = words.take(phrase(`(${RIGHT})`)).map(({ parts }) => parts[0] ?? '');
  words.only(
    'strategy',
    shapes.map(({ name }) => name),
  );
  const isSpread = rights.some((each) => /^[CP]S$/.test(each)) || ratio !== undefined;
  const said = shapes[0] ?? (isSpread ? VERTICAL : SINGLE);
  const shape = expirations > 1 && strikes === 1 && said === VERTICAL ? CALENDAR : said;
  const right = words.only(
    'of call and put',
    rights.map((each): Right => (each.startsWith('C') ? 'C' : 'P')),
  );
  const needsRight = shape.legs.some(([, , own]) => own === undefined);
  if (needsRight && (!right || bothRights))
    words.ask(
      'Call or put?',
      ['call', 'put'].map((word) => ({ label: word === 'call' ? 'Call' : 'Put', line: words.adding(word) })),
    );
  if (!needsRight && right)
    words.ask(`The ${shape.name} has both calls and puts. Leave out "call" or "put".`);
  if (over && shape !== RISK_REVERSAL) words.ask('"Over" goes only with a risk reversal.');
  const isOwnRatio = ratio?.join() === shape.legs.map(([size]) => Math.abs(size)).join();
  const [bought = 0, sold = 0, third] = ratio ?? [];
  if (ratio && !isOwnRatio && !(shape === VERTICAL && third === undefined && bought < sold))
    words.ask(`Which legs does ${ratio.join('x')} buy? Write them out in brackets.`);
  return { shape, right, ratio, over };
}

export const takeRatio = (words: LineWords): number[] | undefined =>
  words
    .only(
      'ratio',
      words.take(phrase(String.raw`([1-9](?:(?:X| X | BY |:)[1-9])+)`)).map(({ parts }) => parts[0] ?? ''),
    )
    ?.match(/\d/g)
    ?.map(Number);

/** Reads the expirations, strikes and strategy that go with a symbol. The size and a marked price must have been taken. */
export function takeNamedLegs(
  words: LineWords,
  symbol: Root | undefined,
  listings: LineListings,
  ratio?: readonly number[],
): Instrument | undefined {
  const asked = words.questions.length;
  const { today } = listings;
  const expirations = symbol?.listed.expirations ?? [];
  const over = words.only(
    'bought leg',
    words.take(phrase('(CALL|PUT)S? OVER')).map(({ parts }) => parts[0] ?? ''),
  );
  const numeric = takeNumericDates(words, today, expirations);
  const written = takeStrikes(words);
  const spoken = [...numeric, ...takeNamedDates(words, today)].sort((a, b) => a.phrase.at - b.phrase.at);
  const strikes = (written?.text.split(/[/-]/) ?? []).map((text) => parsePrice(text) ?? 0);
  const named = takeName(words, strikes.length, spoken.length, ratio, over);
  const { shape } = named;
  if (!symbol) {
    words.ask('Which symbol? The line names no listed class.');
    return undefined;
  }
  const dates = spoken.map((each) => listedDate(words, each, symbol.root, expirations));
  if (dates.length === 0)
    words.ask(
      'Which expiration?',
      expirations.map((label) => ({ label, line: words.adding(label) })),
    );
  else if (shape === CALENDAR ? dates.length !== 2 || (dates[0] && dates[0] === dates[1]) : dates.length > 1)
    words.ask(
      shape === CALENDAR
        ? 'A calendar has two expirations, as in Mar/Sep. Which?'
        : 'The line has more than one expiration. Is it a calendar?',
    );
  const isDiagonal = shape === CALENDAR && strikes.length === 2;
  const wanted = strikeCount(shape);
  if (strikes.length === 0) words.ask(wanted === 1 ? 'Which strike?' : 'Which strikes?');
  else if (!isDiagonal && (strikes.length !== wanted || new Set(strikes).size !== wanted))
    words.ask(
      shape === SINGLE
        ? `Which strategy is ${written?.text ?? ''}? Name it, as in "call spread".`
        : `The ${shape.name} takes ${wanted === 1 ? 'one strike' : `${wanted} different strikes`}. Which?`,
    );
  const plan = shapeLegs(words, named);
  if (!plan || words.questions.length > asked) return undefined;

  const leg = (
    size: number,
    expiration: IsoDate = '',
    strike: Price = 0,
    right: Right = named.right ?? 'C',
  ): Leg => ({
    side: size > 0 ? 'buy' : 'sell',
    ratio: Math.abs(size),
    series: seriesName({ root: symbol.root, expiration, strike, right }),
  });
  if (shape === CALENDAR) {
    const later = (dates[0] ?? '') > (dates[1] ?? '') ? 0 : 1;
    const legs = [later, 1 - later].map((at) =>
      leg(at === later ? 1 : -1, dates[at], strikes[at] ?? strikes[0]),
    );
    return { legs, paidFor: isDiagonal ? undefined : shape.name };
  }
  const sorted = strikes.toSorted((a, b) => a - b);
  const gap = (at: number): Price => (sorted.at(at + 1) ?? 0) - (sorted.at(at) ?? 0);
  const isBrokenWing = !shape.name.startsWith('iron') && sorted.length > 2 && gap(0) !== gap(-2);
  const mayBeCredit = shape === RISK_REVERSAL || (shape === VERTICAL && ratio !== undefined) || isBrokenWing;
  return {
    legs: plan.map(([size, rank, right]) => leg(size, dates[0], sorted[rank], right)),
    paidFor: mayBeCredit ? undefined : shape.name,
  };
}

/** Asks about each leg that is not listed, and names the nearest strikes that are. */
export function requireListed(words: LineWords, legs: readonly Leg[], listings: LineListings): void {
  for (const leg of legs) {
    const wanted = parseSeries(leg.series);
    const listed = classOf(wanted?.root ?? leg.series, listings);
    if (listed && isStock(leg)) continue;
    const all = listed ? listings.series?.(listed.symbol) : [];
    const alike = all?.filter(
      ({ root, expiration, right }) =>
        root === wanted?.root && expiration === wanted.expiration && right === wanted.right,
    );
    if (wanted && (!alike || alike.some(({ strike }) => strike === wanted.strike))) continue;
    const away = (strike: Price): number => Math.abs(strike - (wanted?.strike ?? 0));
    const nearest = (alike ?? [])
      .map(({ strike }) => strike)
      .sort((a, b) => away(a) - away(b))
      .slice(0, 2);
    const hint =
      nearest.length > 0 ? ` The nearest strikes are ${nearest.map(formatStrike).join(' and ')}.` : '';
    words.ask(`${leg.series} is not a listed series.${hint}`);
  }
}

/** A series in any spelling, shorthand such as `XYZ Mar 50 C` included. Undefined if it leaves anything open. */
export function readSeries(text: string, listings: LineListings): SeriesName | undefined {
  const spelt = parseSeriesName(text);
  if (spelt !== undefined || text.length > LONGEST_LINE) return spelt;
  const words = new LineWords(text.trim().replace(/\s+/g, ' '));
  const [leg, second] = takeNamedLegs(words, takeRoot(words, listings), listings)?.legs ?? [];
  const isWhole = words.find(new RegExp(`[^ ${READ}]`, 'g')).length === 0;
  return isWhole && !second ? leg?.series : undefined;
}

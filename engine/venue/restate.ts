/**
 * Turns finished PHLX text into MRX's. Version 0.1 worded MRX this way and exported these functions, so they stay for
 * programs that call them. Outcry itself builds its text with `cite` and `VENUE_WORDS`.
 */
import { RENUMBERED } from '../model/citations.ts';
import { VENUE_WORDS, type Venue, type VenueWords } from '../model/venues.ts';

function phrasesOf({ directed, ...words }: VenueWords): string[] {
  const directedThings = ['Market Maker', 'Order', 'entitlement'].map((thing) => `${directed} ${thing}`);
  return [...Object.values(words), ...directedThings];
}

const MRX_PHRASES = phrasesOf(VENUE_WORDS.mrx);
const PHRASES = new Map(phrasesOf(VENUE_WORDS.phlx).map((phrase, index) => [phrase, MRX_PHRASES[index]]));
PHRASES.set('member organization', VENUE_WORDS.mrx.member);
const PHLX_PHRASES = [...PHRASES.keys()];
const PHLX_PHRASE = new RegExp(`(?<!Limit )(?:${PHLX_PHRASES.join('|')})`, 'g');

const MRX_NUMBERS: ReadonlyMap<string, string> = new Map(Object.entries(RENUMBERED));

/** MRX uses these numbers for something else. Only in a reason with one of the codes do they mean PHLX's paragraph. */
const PHLX_CODES: ReadonlyMap<string, readonly string[]> = new Map([
  ...[...MRX_NUMBERS.values()].map((rule): [string, string[]] => [rule, []]),
  ['Options 3 §7(b)(3)', ['combination', 'not-open', 'port']],
  ['Options 3 §7(g)(5)', ['refreshed']],
  ['Options 3 §7(k)(3)', ['legging', 'legging-order']],
  ['Options 3 §7, Supp. .02', ['corporateAction']],
  ['Options 3 §8(i)', ['with-trade']],
  ['Options 3 §15(b)(1)(A)', ['trade-range']],
]);

/**
 * A PHLX citation as the venue numbers it. `code` is that of the reason that gives it.
 * @deprecated Use `cite`.
 */
export function citationOn(venue: Venue, rule: string, code = ''): string {
  return venue === 'mrx' ? mrxNumber(rule, code) : rule;
}

/**
 * A sentence or label in the venue's words. It must hold no text that a user wrote.
 * @deprecated Use `VENUE_WORDS` or `VENUE_LABELS`.
 */
export function wordsOn(venue: Venue, text: string): string {
  return venue === 'mrx' ? mrxText(text) : text;
}

/**
 * The sentence that `write` makes of `subject`, in the venue's words. The subject's own text is kept.
 * @deprecated Use `describeOrderOn`, `describeRiskSettingOn`, `explainAllocationOn` or `describeEvent`.
 */
export function sentenceOn<Subject>(
  venue: Venue,
  subject: Subject,
  write: (subject: Subject) => string,
): string {
  return venue === 'mrx' ? mrxSentence(subject, write) : write(subject);
}

const SENTENCE_KEYS: ReadonlySet<string> = new Set(['text', 'label', 'protection']);

/**
 * Every reason, problem and notice in `value`, in the venue's words. What a user wrote in it or in `request` is kept.
 * @deprecated An exchange's events and answers are already in its venue's words.
 */
export function restate<Value>(venue: Venue, value: Value, request?: unknown): Value {
  if (venue === 'phlx') return value;
  const usersText: string[] = [];
  mapStrings([value, request], (text, key) => {
    if (!SENTENCE_KEYS.has(key) && mrxText(text) !== text) usersText.push(text);
    return text;
  });
  return mapStrings(value, (text, key, { code }) => {
    if (key === 'rule') return mrxNumber(text, typeof code === 'string' ? code : '');
    if (!SENTENCE_KEYS.has(key)) return text;
    const kept = [...(text.match(/"[^"]*"/g) ?? []), ...usersText];
    return mrxSentence(kept, (hidden) =>
      kept.reduce((sentence, own, index) => sentence.split(own).join(hidden[index]), text),
    );
  });
}

function mrxNumber(rule: string, code: string): string {
  const isPhlxNumber = PHLX_CODES.get(rule)?.includes(code) ?? true;
  return isPhlxNumber ? (MRX_NUMBERS.get(rule) ?? rule) : rule;
}

function mrxText(text: string): string {
  return text.replace(PHLX_PHRASE, (phrase) => PHRASES.get(phrase) ?? phrase);
}

function mrxSentence<Subject>(subject: Subject, write: (subject: Subject) => string): string {
  const text = write(mapStrings(subject, (each) => each.replace(PHLX_PHRASE, standIn)));
  return PHLX_PHRASES.reduce(
    (sentence, phrase) => sentence.replaceAll(standIn(phrase), phrase),
    mrxText(text),
  );
}

/** A private-use character, which holds the place of a user's phrase while the rest is translated. */
function standIn(phrase: string): string {
  return String.fromCodePoint(0x10_0000 + PHLX_PHRASES.indexOf(phrase));
}

type Fields = Readonly<Record<string, unknown>>;

/** Copies only the arrays and plain objects in which a string changes. */
function mapStrings<Value>(
  value: Value,
  change: (text: string, key: string, owner: Fields) => string,
): Value {
  if (typeof value !== 'object' || value === null) return value;
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const owner = value as Fields;
  let copy: object | undefined;
  for (const [key, before] of Object.entries(owner)) {
    const after = typeof before === 'string' ? change(before, key, owner) : mapStrings(before, change);
    if (Object.is(after, before)) continue;
    copy ??= isList ? Array.from(value) : { ...owner };
    Reflect.set(copy, key, after);
  }
  return (copy ?? value) as Value;
}

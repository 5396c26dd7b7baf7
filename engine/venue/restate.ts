/** Applies a venue's vocabulary to whatever leaves the engine. On PHLX, each function returns what it was given. */
import type { Venue } from '../model/facts.ts';
import { citationOn, hasPhlxWords, shield, unshield, wordsOn } from './vocabulary.ts';

type Fields = Readonly<Record<string, unknown>>;
type Change = (text: string, key: string, owner: Fields) => string;

/** Copies only the arrays and plain objects in which a string changes. */
function mapStrings<Value>(value: Value, change: Change): Value {
  if (typeof value !== 'object' || value === null) return value;
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const owner = value as Fields;
  let copy: object | undefined;
  for (const key of Object.keys(owner)) {
    const before = owner[key];
    const after = typeof before === 'string' ? change(before, key, owner) : mapStrings(before, change);
    if (Object.is(after, before)) continue;
    copy ??= isList ? Array.from(value) : { ...owner };
    Reflect.set(copy, key, after);
  }
  return (copy ?? value) as Value;
}

/** The ids and names in `source` that happen to hold one of PHLX's words. */
function usersTextIn(source: unknown): Set<string> {
  const found = new Set<string>();
  mapStrings(source, (text, key) => {
    if (!ENGINES_OWN.has(key) && hasPhlxWords(text)) found.add(text);
    return text;
  });
  return found;
}

const ENGINES_OWN: ReadonlySet<string> = new Set(['text', 'label', 'protection']);

/** Every reason, problem and notice in `value`, restated. What a user wrote in it or in `request` is kept. */
export function restate<Value>(venue: Venue, value: Value, request?: unknown): Value {
  return venue === 'phlx' ? value : inWordsOf(venue, value, request);
}

/** Apart from `restate`, which would otherwise allocate this closure's variables for every command on PHLX too. */
function inWordsOf<Value>(venue: Venue, value: Value, request: unknown): Value {
  let usersText: Set<string> | undefined;
  return mapStrings(value, (text, key, { code }) => {
    if (key === 'rule') return citationOn(venue, text, typeof code === 'string' ? code : undefined);
    if (!ENGINES_OWN.has(key) || !hasPhlxWords(text)) return text;
    usersText ??= usersTextIn([value, request]);
    let shielded = text.replace(/"[^"]*"/g, shield);
    for (const own of usersText) shielded = shielded.split(own).join(shield(own));
    return unshield(wordsOn(venue, shielded));
  });
}

/** The sentence that `write` makes of `subject`, with only the words that `write` adds restated. */
export function sentenceOn<Subject>(
  venue: Venue,
  subject: Subject,
  write: (subject: Subject) => string,
): string {
  if (venue === 'phlx') return write(subject);
  return unshield(wordsOn(venue, write(mapStrings(subject, shield))));
}

/** An inspector whose every answer is restated. */
export function answeringOn<Inspector extends object>(venue: Venue, inspector: Inspector): Inspector {
  if (venue === 'phlx') return inspector;
  return new Proxy(inspector, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function') return member;
      return (...question: unknown[]): unknown =>
        restate<unknown>(venue, member.apply(target, question), question);
    },
  });
}

/**
 * MRX's words and paragraph numbers for what the engine writes in PHLX's. Nothing here changes what is already in
 * MRX's terms, so a reason may be written for MRX directly, and restating twice is harmless.
 */
import type { Venue } from '../model/facts.ts';

const MRX_WORDS: Readonly<Record<string, string>> = {
  'Public Customer': 'Priority Customer',
  'Lead Market Maker': 'Primary Market Maker',
  'Directed Market Maker': 'Preferred Market Maker',
  'Directed Order': 'Preferred Order',
  'Directed entitlement': 'Preferred entitlement',
  'Directed to': 'Preferenced to',
  'member organization': 'Member',
  'member firm': 'Member',
  'Order Price Protection': 'Limit Order Price Protection',
  'Rapid Fire': 'Automated Quotation Adjustment',
  'Multi-Trigger': 'Market-Wide Parameter',
};

const PHLX_WORD = new RegExp(`(?<!Limit )(?:${Object.keys(MRX_WORDS).join('|')})`, 'g');

/** Where MRX uses the number for something else, `codes` names the reasons that mean PHLX's paragraph. */
type Counterpart = string | { readonly rule: string; readonly codes: readonly string[] };

const QUOTES = 'Options 3 §15(b)(3)(B)';

export const MRX_CITATIONS: Readonly<Record<string, Counterpart>> = {
  'Options 1 §1(b)(29)': 'Options 1 §1(a)(20)',
  'Options 2 §4(c)(1)': 'Options 2 §4(b)(4)',
  'Options 2 §5': 'Options 2 §5(c)',
  'Options 2 §10': 'Options 3 §10, Supp. .03(a)',
  'Options 2 §12': 'Options 2 §3(b)',
  'Options 3 §3, Supp. .03': 'Options 3 §3, Supp. .02',
  'Options 3 §4(b)': 'Options 2 §5(b)',
  'Options 3 §4(b)(6)': 'Options 3 §15(a)',
  'Options 3 §5(d)': 'Options 3 §15(a)',

  'Options 3 §7(b)(3)': { rule: 'Options 3 §7(b)(5)', codes: ['combination', 'not-open', 'port'] },
  'Options 3 §7(f)': 'Options 3 §7, Supp. .02',
  'Options 3 §7(g)(5)': { rule: 'Options 3 §7(g)(4)', codes: ['refreshed'] },
  'Options 3 §7(g)(6)': 'Options 3 §7(g)(5)',
  'Options 3 §7(k)(2)(vi)': 'Options 3 §7(k)',
  'Options 3 §7(k)(3)': { rule: 'Options 3 §7(k)(2)', codes: ['legging', 'legging-order'] },
  'Options 3 §7(k)(4)(i)': 'Options 3 §7(k)(3)(i)',
  'Options 3 §7(k)(4)(ii)': 'Options 3 §7(k)(3)(ii)',
  'Options 3 §7(k)(4)(iii)': 'Options 3 §7(k)(3)(iii)',
  'Options 3 §7(k)(4)(iv)': 'Options 3 §7(k)(3)(iv)',
  'Options 3 §7(k)(4)(vi)': 'Options 3 §7(k)',
  'Options 3 §7(k)(4)(vii)': 'Options 3 §7(k)(3)(i)',
  'Options 3 §7, Supp. .02': { rule: 'Options 3 §7(r)', codes: ['corporateAction'] },
  'Options 3 §7, Supp. .02(a)': 'Options 3 §7(l)',
  'Options 3 §7, Supp. .02(b)': 'Options 3 §7(r)',
  'Options 3 §7, Supp. .02(c)': 'Options 3 §7(p)',
  'Options 3 §7, Supp. .02(d)': 'Options 3 §7(b)(3)',
  'Options 3 §7, Supp. .02(e)': 'Options 3 §7(o)',
  'Options 3 §7, Supp. .03(C)': 'Options 3 §7, Supp. .03(c)',

  'Options 3 §8(b)(i)': 'Options 3 §8(b)(1)(i)',
  'Options 3 §8(d)': 'Options 3 §8(c)',
  'Options 3 §8(f)': 'Options 3 §8(e)',
  'Options 3 §8(i)': { rule: 'Options 3 §8(h)', codes: ['with-trade'] },
  'Options 3 §8(k)': 'Options 3 §8(j)',
  'Options 3 §8(k)(A)': 'Options 3 §8(j)(1)',
  'Options 3 §8(k)(B)': 'Options 3 §8(j)(2)',
  'Options 3 §8(k)(C)(3)(i)': 'Options 3 §8(j)(3)(iii)(A)',
  'Options 3 §8(k)(C)(3)(ii)': 'Options 3 §8(j)(3)(iii)(B)',
  'Options 3 §8(k)(C)(3)(iii)': 'Options 3 §8(j)(3)(iii)(C)',
  'Options 3 §8(k)(C)(4)': 'Options 3 §8(j)(4)',
  'Options 3 §8(k)(C)(5)': 'Options 3 §8(j)(5)',
  'Options 3 §8(k)(D)': 'Options 3 §8(j)(6)(i)',
  'Options 3 §9(f)': 'Options 3 §9(a)',

  'Options 3 §10(a)': 'Options 3 §10(e)',
  'Options 3 §10(a)(1)(A)': 'Options 3 §10(d)',
  'Options 3 §10(a)(1)(B)': 'Options 3 §10, Supp. .01(b)',
  'Options 3 §10(a)(1)(C)': 'Options 3 §10, Supp. .03(c)',
  'Options 3 §10(a)(1)(D)': 'Options 3 §10, Supp. .01(c)',
  'Options 3 §10(a)(1)(E)': 'Options 3 §10, Supp. .01(a)',
  'Options 3 §10(a)(1)(F)': 'Options 3 §10, Supp. .01(a)',

  'Options 3 §15(a)(1)(A)': 'Options 3 §15(b)(1)(A)',
  'Options 3 §15(a)(1)(B)': 'Options 3 §15(b)(1)(A)',
  'Options 3 §15(a)(1)(B)(i)': 'Options 3 §15(b)(1)(A)',
  'Options 3 §15(a)(1)(B)(ii)': 'Options 3 §15(b)(1)(A)',
  'Options 3 §15(a)(2)': 'Options 3 §15(b)(1)(B)',
  'Options 3 §15(a)(3)': 'Options 3 §15(b)(1)(D)',
  'Options 3 §15(a)(3)(A)': 'Options 3 §15(b)(1)(D)(i)',
  'Options 3 §15(a)(3)(B)': 'Options 3 §15(b)(1)(D)(ii)',
  'Options 3 §15(a)(3)(C)': 'Options 3 §15(b)(1)(D)(iii)',
  'Options 3 §15(b)(1)(A)': { rule: 'Options 3 §15(b)(2)(A)', codes: ['trade-range'] },
  'Options 3 §15(b)(2)': 'Options 3 §15(b)(1)(C)',
  'Options 3 §15(c)(1)': 'Options 3 §15(b)(3)(A)',
  'Options 3 §15(c)(2)': QUOTES,
  'Options 3 §15(c)(2)(A)': `${QUOTES}(i)`,
  'Options 3 §15(c)(2)(A)(i)': `${QUOTES}(i)(a)`,
  'Options 3 §15(c)(2)(A)(ii)': `${QUOTES}(i)(b)`,
  'Options 3 §15(c)(2)(A)(iii)': `${QUOTES}(i)(c)`,
  'Options 3 §15(c)(2)(A)(iv)': `${QUOTES}(i)(d)`,
  'Options 3 §15(c)(2)(C)': `${QUOTES}(vi)`,
  'Options 3 §15(c)(2)(E)': `${QUOTES}(iii)`,
  'Options 3 §15(c)(2)(F)': `${QUOTES}(iv)`,
  'Options 3 §15(c)(2)(G)': `${QUOTES}(v)`,
};

/** One of the engine's citations, as the venue numbers it. `code` is that of the reason that gives it. */
export function citationOn(venue: Venue, rule: string, code = ''): string {
  const counterpart = venue === 'mrx' && Object.hasOwn(MRX_CITATIONS, rule) ? MRX_CITATIONS[rule] : rule;
  if (typeof counterpart === 'string') return counterpart;
  return counterpart?.codes.includes(code) ? counterpart.rule : rule;
}

export function hasPhlxWords(text: string): boolean {
  return text.search(PHLX_WORD) >= 0;
}

/** The program's own sentence or label in the venue's words. It must hold no text that a user wrote. */
export function wordsOn(venue: Venue, text: string): string {
  return venue === 'mrx' ? text.replace(PHLX_WORD, (word) => MRX_WORDS[word] ?? word) : text;
}

/** Users' text is printable, so it never holds this. */
const SHIELD = '\0';

/** Hides a user's text from `wordsOn` until `unshield`. */
export function shield(text: string): string {
  return text.replace(PHLX_WORD, (word) => word.charAt(0) + SHIELD + word.slice(1));
}

export function unshield(text: string): string {
  return text.replaceAll(SHIELD, '');
}

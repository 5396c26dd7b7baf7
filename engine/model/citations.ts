/**
 * Every paragraph that Outcry cites, and where it stands in each venue's rulebook.
 *
 * A rule's id is its PHLX citation, or its MRX citation if only MRX has it. To cite a new paragraph, add it to one of
 * the lists below. A rule in `RENUMBERED` must then go through `cite(venue, rule)`, and any other is written as it
 * is. The compiler refuses both a paragraph that is in no list and a renumbered one that skips `cite`.
 */
import type { Venue } from './venues.ts';

/** A section or paragraph, and everything inside it. */
type Within<Rule extends string> = Rule | `${Rule}(${string}` | `${Rule}, Supp. .${string}`;

/** Both venues have these under the same number. MRX adopts PHLX's routing rules. */
type Same =
  | 'Options 2 §6(a)'
  | Within<'Options 3 §1'>
  | 'Options 3 §3'
  | Within<'Options 3 §6'>
  | 'Options 3 §7'
  | `Options 3 §7${'(a)' | '(b)(2)' | '(c)' | '(d)' | '(e)' | '(g)' | '(g)(4)' | '(k)' | '(k)(1)' | '(n)' | '(u)'}`
  | 'Options 3 §7, Supp. .03'
  | `Options 3 §8${'(a)' | '(b)'}`
  | 'Options 3 §9'
  | Within<'Options 3 §9(d)'>
  | 'Options 3 §10(b)'
  | Within<`Options 3 §${11 | 12 | 13 | 14 | 16 | 17 | 18 | 20 | 22}`>
  | `Options ${5 | 6} §${string}`
  // PHLX's rule on closing-only series. MRX's feeds mark such series too, and its own rule was not available.
  | 'Rule 1010(a)';

/** Only PHLX has these, so only code that MRX never reaches may cite them. */
type OnlyOnPhlx =
  | 'Options 3 §7, Supp. .04'
  | 'Options 3 §8(l)'
  | `Options 3 §15${'(b)(1)(B)' | '(c)(2)(B)' | '(c)(3)'}`
  | Within<'Options 3 §28'>
  | `Options ${7 | 8} §${string}`;

/** Only MRX has these, or only MRX divides the rule so finely. */
type OnlyOnMrx =
  | `Options 3 §7${'(b)(6)' | '(m)' | '(s)'}`
  | `Options 3 §8${'(a)(7)' | '(c)(1)' | '(c)(2)' | '(j)(3)(ii)' | '(j)(6)(i)'}`
  | 'Options 3 §10, Supp. .03'
  | 'Options 3 §15(b)(2)(A)(iii)';

/** Both venues have these under different numbers: PHLX's on the left, and MRX's on the right. */
export const RENUMBERED = {
  'Options 1 §1(b)(29)': 'Options 1 §1(a)(20)',
  'Options 2 §4(c)(1)': 'Options 2 §4(b)(4)',
  'Options 2 §5': 'Options 2 §5(c)',
  'Options 2 §10': 'Options 3 §10, Supp. .03(a)',
  'Options 2 §12': 'Options 2 §3(b)',
  'Options 3 §3, Supp. .03': 'Options 3 §3, Supp. .02',
  'Options 3 §4(b)': 'Options 2 §5(b)',
  'Options 3 §4(b)(6)': 'Options 3 §15(a)',
  'Options 3 §5(d)': 'Options 3 §15(a)',

  'Options 3 §7(b)(3)': 'Options 3 §7(b)(5)',
  'Options 3 §7(f)': 'Options 3 §7, Supp. .02',
  'Options 3 §7(g)(5)': 'Options 3 §7(g)(4)',
  'Options 3 §7(g)(6)': 'Options 3 §7(g)(5)',
  'Options 3 §7(k)(2)(vi)': 'Options 3 §7(k)',
  'Options 3 §7(k)(3)': 'Options 3 §7(k)(2)',
  'Options 3 §7(k)(4)(i)': 'Options 3 §7(k)(3)(i)',
  'Options 3 §7(k)(4)(ii)': 'Options 3 §7(k)(3)(ii)',
  'Options 3 §7(k)(4)(iii)': 'Options 3 §7(k)(3)(iii)',
  'Options 3 §7(k)(4)(iv)': 'Options 3 §7(k)(3)(iv)',
  'Options 3 §7(k)(4)(vi)': 'Options 3 §7(k)',
  'Options 3 §7(k)(4)(vii)': 'Options 3 §7(k)(3)(i)',
  'Options 3 §7, Supp. .02': 'Options 3 §7(r)',
  'Options 3 §7, Supp. .02(a)': 'Options 3 §7(l)',
  'Options 3 §7, Supp. .02(b)': 'Options 3 §7(r)',
  'Options 3 §7, Supp. .02(c)': 'Options 3 §7(p)',
  'Options 3 §7, Supp. .02(d)': 'Options 3 §7(b)(3)',
  'Options 3 §7, Supp. .02(e)': 'Options 3 §7(o)',
  'Options 3 §7, Supp. .03(C)': 'Options 3 §7, Supp. .03(c)',

  'Options 3 §8(b)(i)': 'Options 3 §8(b)(1)(i)',
  'Options 3 §8(d)': 'Options 3 §8(c)',
  'Options 3 §8(f)': 'Options 3 §8(e)',
  'Options 3 §8(i)': 'Options 3 §8(h)',
  'Options 3 §8(j)': 'Options 3 §8(i)',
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
  'Options 3 §15(b)(1)(A)': 'Options 3 §15(b)(2)(A)',
  'Options 3 §15(b)(2)': 'Options 3 §15(b)(1)(C)',
  'Options 3 §15(c)(1)': 'Options 3 §15(b)(3)(A)',
  'Options 3 §15(c)(2)': 'Options 3 §15(b)(3)(B)',
  'Options 3 §15(c)(2)(A)': 'Options 3 §15(b)(3)(B)(i)',
  'Options 3 §15(c)(2)(A)(i)': 'Options 3 §15(b)(3)(B)(i)(a)',
  'Options 3 §15(c)(2)(A)(ii)': 'Options 3 §15(b)(3)(B)(i)(b)',
  'Options 3 §15(c)(2)(A)(iii)': 'Options 3 §15(b)(3)(B)(i)(c)',
  'Options 3 §15(c)(2)(A)(iv)': 'Options 3 §15(b)(3)(B)(i)(d)',
  'Options 3 §15(c)(2)(C)': 'Options 3 §15(b)(3)(B)(vi)',
  'Options 3 §15(c)(2)(E)': 'Options 3 §15(b)(3)(B)(iii)',
  'Options 3 §15(c)(2)(F)': 'Options 3 §15(b)(3)(B)(iv)',
  'Options 3 §15(c)(2)(G)': 'Options 3 §15(b)(3)(B)(v)',
} as const;

export type RenumberedRule = keyof typeof RENUMBERED;

/** A rule whose number does not depend on the venue. */
export type FixedRule = Same | OnlyOnPhlx | OnlyOnMrx;

export type Rule = FixedRule | RenumberedRule;

/** The listed paragraphs of a section, without its number: `(k)(1)` is one of `Options 3 §7`. */
export type ParagraphOf<Section extends string, Id = Rule> = Id extends `${Section}${infer Paragraph}`
  ? Paragraph
  : never;

/** A paragraph as the venue in hand numbers it. Only `cite` can make one from a renumbered rule. */
export type Citation = FixedRule | (string & { readonly numberedForVenue: true });

const ON_MRX: ReadonlyMap<string, string> = new Map(Object.entries(RENUMBERED));

export function cite(venue: Venue, rule: Rule): Citation {
  return (venue === 'mrx' ? (ON_MRX.get(rule) ?? rule) : rule) as Citation;
}

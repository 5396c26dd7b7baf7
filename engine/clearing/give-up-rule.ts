/** Options 6 §1 as pure functions of the filings, so that any date can be asked about. */
import type { ClearingNumber, LetterOfGuarantee, RestrictionForm } from '../model/clearing.ts';
import type { Firm } from '../model/participants.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { IsoDate } from '../model/time.ts';

export interface Permission extends Reason {
  readonly allowed: boolean;
}

export function formOn({ forms }: ClearingNumber, date: IsoDate): RestrictionForm | undefined {
  return forms.findLast(({ effective }) => effective <= date);
}

/** A filing or revocation takes effect at once, so on its own date the answer is the state at the end of that day. */
export function isInForce({ filed = '', revoked }: LetterOfGuarantee, date: IsoDate): boolean {
  return filed <= date && (revoked === undefined || date < revoked);
}

export function mayGiveUp(
  firm: Firm,
  letters: readonly LetterOfGuarantee[],
  number: ClearingNumber,
  date: IsoDate,
): Permission {
  const { occ, member } = number;
  const yes = (code: string, paragraph: string, text: string): Permission => ({
    allowed: true,
    ...reason(code, `Options 6 §1${paragraph}`, text),
  });
  if (occ === firm.occ) return yes('default', '(c)', `${occ} is ${firm.id}'s default number.`);
  if (member === firm.id) return yes('own', '(a)', `${occ} is ${firm.id}'s own number.`);
  const authorized = formOn(number, date)?.authorized;
  if (!authorized) return yes('unrestricted', '(b)', `${occ} is not restricted on ${date}.`);
  if (authorized.includes(firm.id))
    return yes('authorized', '(b)(ii)', `${member} has authorized ${firm.id} to Give Up ${occ}.`);
  if (letters.some((letter) => letter.occ === occ && isInForce(letter, date)))
    return yes('guaranteed', '(d)', `${firm.id} has a Letter of Guarantee for ${occ}.`);
  const text = `${occ} is restricted, and ${member} has not authorized ${firm.id}.`;
  return { allowed: false, ...reason('unauthorized', 'Options 6 §1(c)', text) };
}

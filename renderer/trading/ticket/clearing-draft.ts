import type { ClearingInstructions, PositionEffect } from '../../../engine/index.ts';

/** Clearing instructions as typed. The defaults apply to any that is left empty. */
export interface ClearingDraft {
  giveUp: string;
  cmta: string;
  subAccount: string;
  position: PositionEffect | '';
  /** The firm's customer, on a ticket that offers the choice. Its defaults include the capacity. */
  customer?: string;
}

export function clearingDraft({
  giveUp = '',
  cmta = '',
  subAccount = '',
  position,
}: ClearingInstructions = {}): ClearingDraft {
  return { giveUp, cmta, subAccount, position: position ?? '' };
}

export function clearingInstructions({
  giveUp,
  cmta,
  subAccount,
  position,
}: ClearingDraft): ClearingInstructions {
  return {
    ...(giveUp.trim() !== '' && { giveUp: giveUp.trim() }),
    ...(cmta.trim() !== '' && { cmta: cmta.trim() }),
    ...(subAccount.trim() !== '' && { subAccount: subAccount.trim() }),
    ...(position !== '' && { position }),
  };
}

/** Clearing instructions are for one order. Left in place, they would send the next one to the wrong account. */
export function emptyClearing(...drafts: ClearingDraft[]): void {
  for (const draft of drafts) Object.assign(draft, clearingDraft(), { customer: undefined });
}

const typedBy = new WeakMap<ClearingDraft, string>();

/** Empties a draft that another user typed. */
export function claimClearing(draft: ClearingDraft, user: string): void {
  if ((typedBy.get(draft) ?? user) !== user) emptyClearing(draft);
  typedBy.set(draft, user);
}

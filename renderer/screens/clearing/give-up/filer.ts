import { acting } from '../../../state/acting.ts';

/** Whether the acting user files for this Clearing Member. With none named, only Market Operations does. */
export function actsFor(member: string | undefined): boolean {
  return acting.user === undefined || acting.user.firm === member;
}

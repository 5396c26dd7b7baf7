/** Why trading stopped, in the user's terms. */
import { messageOf } from '../files/input-error.ts';
import { NoLongerOwner } from '../journal/ownership.ts';
import { isDamage, storageFailure } from '../journal/workspace-file.ts';

const SAVED = 'Everything acknowledged is saved.';
const AWAITS_ROOM = 'Free some space on it; while Outcry is running, trading then resumes by itself.';

export function explainStoppage(error: unknown): string {
  const cause = storageFailure(error);
  if (cause !== undefined) return `Trading has stopped because ${cause}. ${SAVED} ${AWAITS_ROOM}`;
  if (error instanceof NoLongerOwner)
    return `Trading has stopped because ${error.message}. Nothing has been acknowledged here since. To go on in this Outcry, open the workspace again.`;
  if (isDamage(error))
    return `Trading has stopped because the workspace file is damaged (${messageOf(error)}). Open a backup, or restore one, in Operations.`;
  return `Trading has stopped because the journal could not be brought up to date: ${messageOf(error)}. ${SAVED} Mend the cause, then open the workspace again.`;
}

/** Any other stoppage may be a fault in the engine, which a person should see before trading goes on. */
export function awaitsRoom(failure: string | undefined): boolean {
  return failure?.endsWith(AWAITS_ROOM) ?? false;
}

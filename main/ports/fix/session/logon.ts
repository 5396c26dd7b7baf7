/** The Logon, a connection's first message, and how its HeartBtInt becomes the time-out of Options 3 §18(d) and (g). */
import type { Link } from '../../wire/link.ts';
import { BEGIN_STRING, TAG } from '../codec/dictionary.ts';
import type { ParsedMessage } from '../codec/parse.ts';
import type { FixAcceptor } from './acceptor.ts';
import type { SessionAccount } from './account.ts';

/** The bounds of §18(g), in seconds. */
const HEARTBEAT_BOUNDS = { least: 1, most: 30 };
/** A heartbeat that leaves on time arrives a little late, so the logoff waits this long past the time-out. */
export const GRACE_MS = 500;
/** This far into the grace, a Test Request gives a live client its last chance. */
export const TEST_REQUEST_MS = 100;

export const asksForReset = (logon: ParsedMessage): boolean => logon.get(TAG.ResetSeqNumFlag) === 'Y';

export const heartbeatMsOf = (logon: ParsedMessage): number => Number(logon.get(TAG.HeartBtInt)) * 1000;

export const tooLow = (expected: number, seq: number): string =>
  `MsgSeqNum too low, expecting ${expected} but received ${seq}.`;

/** The account, or why the link closes unanswered: a reply would inform a stranger, or take a live session's number. */
export function identify(acceptor: FixAcceptor, link: Link, logon: ParsedMessage): SessionAccount | string {
  if (logon.type !== 'A') return 'Its first message was not a Logon.';
  if (logon.get(TAG.BeginString) !== BEGIN_STRING) return `BeginString (8) must be ${BEGIN_STRING}.`;
  if (logon.get(TAG.TargetCompID) !== acceptor.compId) return `TargetCompID (56) must be ${acceptor.compId}.`;
  const user = logon.get(TAG.SenderCompID) ?? '';
  if (!link.authenticates(user, logon.get(TAG.Password)))
    return 'SenderCompID (49) is not a user, or the password is wrong.';
  const account = acceptor.accountOf(user);
  return account.link ? `${user} is already logged on.` : account;
}

/** Why a known user's Logon gets a Logout. */
export function problemInLogon(account: SessionAccount, logon: ParsedMessage): string | undefined {
  if (logon.problem) return logon.problem.text;
  const { least, most } = HEARTBEAT_BOUNDS;
  const seconds = Number(logon.get(TAG.HeartBtInt));
  if (seconds < least || seconds > most) return `HeartBtInt (108) must be from ${least} to ${most} seconds.`;
  if (asksForReset(logon)) return logon.seq === 1 ? undefined : 'A Logon that resets must have MsgSeqNum 1.';
  return logon.seq < account.expected ? tooLow(account.expected, logon.seq) : undefined;
}

export function answerLogon(
  account: SessionAccount,
  link: Link,
  logon: ParsedMessage,
  heartbeatMs: number,
): void {
  const resets = asksForReset(logon);
  account.attach(
    link,
    [
      [TAG.EncryptMethod, 0],
      [TAG.HeartBtInt, heartbeatMs / 1000],
      [TAG.ResetSeqNumFlag, resets ? 'Y' : undefined],
    ],
    resets,
  );
  if (logon.seq === account.expected) account.expect(logon.seq + 1);
}

/** What follows a Logon: the client's messages are put in sequence, and the session's own are answered. */
import type { Link } from '../../wire/link.ts';
import { BEGIN_STRING, DICTIONARIES, nameOfTag, REJECT, TAG } from '../codec/dictionary.ts';
import type { ParsedMessage, SessionProblem } from '../codec/parse.ts';
import type { FixAcceptor } from './acceptor.ts';
import type { SessionAccount } from './account.ts';
import { answerLogon, asksForReset, tooLow } from './logon.ts';

/** The types that FIX 4.2 defines, with the U series that it leaves to each venue. */
const FIX_TYPES = /^([0-9A-HJ-NP-TV-Za-m]|U\w+)$/;
const UNSUPPORTED_TYPE = 3;

export class Conversation {
  readonly account: SessionAccount;
  readonly heartbeatMs: number;
  private readonly acceptor: FixAcceptor;
  private readonly link: Link;
  /** The latest Resend Request: the number that showed the gap, and when its answer last made progress. */
  private gap: { through: number; expected: number; at: number } | undefined;

  constructor(acceptor: FixAcceptor, account: SessionAccount, link: Link, heartbeatMs: number) {
    this.acceptor = acceptor;
    this.account = account;
    this.link = link;
    this.heartbeatMs = heartbeatMs;
  }

  take(message: ParsedMessage): void {
    const { account } = this;
    const { type, seq } = message;
    if (!this.belongs(message)) return;
    if (type === '4' && message.get(TAG.GapFillFlag) !== 'Y') return this.handle(message);
    if (type === 'A' && seq === 1 && asksForReset(message) && !message.problem && !message.possDup) {
      this.gap = undefined;
      return answerLogon(account, this.link, message, this.heartbeatMs);
    }
    if (seq > account.expected) return this.takeEarly(message);
    if (seq < account.expected) return message.possDup ? undefined : this.end(tooLow(account.expected, seq));
    account.expect(seq + 1);
    this.handle(message);
  }

  /** Asks for everything from the gap on. It asks once, unless the answer stalls for a heartbeat interval. */
  askAgain(through: number): void {
    const { gap, account } = this;
    const { expected } = account;
    const at = performance.now();
    if (gap && expected <= gap.through) {
      if (expected !== gap.expected) this.gap = { ...gap, expected, at };
      if (expected !== gap.expected || at - gap.at < this.heartbeatMs) return;
    }
    this.gap = { through, expected, at };
    account.send('2', [
      [TAG.BeginSeqNo, expected],
      [TAG.EndSeqNo, 0],
    ]);
  }

  end(why: string): void {
    this.account.logOut(this.link, why);
    this.link.close(why);
  }

  /** Ends the session if the header is not this session's. */
  private belongs(message: ParsedMessage): boolean {
    if (message.get(TAG.BeginString) !== BEGIN_STRING) this.end(`BeginString (8) must be ${BEGIN_STRING}.`);
    else if (message.seq === 0 && message.type !== '4')
      this.end('MsgSeqNum (34) must be a number from 1 up.');
    else
      return (
        this.names(message, TAG.SenderCompID, this.account.user) &&
        this.names(message, TAG.TargetCompID, this.acceptor.compId)
      );
    return false;
  }

  private names(message: ParsedMessage, tag: number, compId: string): boolean {
    if (message.get(tag) === compId) return true;
    const why = `${nameOfTag(tag)} must be ${compId}.`;
    if (message.seq === this.account.expected) this.account.expect(message.seq + 1);
    this.account.reject(message, REJECT.compId, tag, why);
    this.end(why);
    return false;
  }

  /**
   * A message past a gap will be resent, so it is dropped. A Resend Request or Logout is handled at once, or both
   * sides could wait for ever.
   */
  private takeEarly(message: ParsedMessage): void {
    if ((message.type === '2' || message.type === '5') && !message.problem) this.handle(message);
    if (this.link.ending === undefined) this.askAgain(message.seq);
  }

  private handle(message: ParsedMessage): void {
    const { account, link } = this;
    const problem = message.problem ?? problemInDuplicate(message);
    if (problem) return account.reject(message, problem.reason, problem.tag, problem.text);
    switch (message.type) {
      case '0':
      case '3':
        return;
      case '1':
        return account.send('0', [[TAG.TestReqID, message.get(TAG.TestReqID)]]);
      case '2':
        return this.resend(message);
      case '4':
        return this.skipTo(message);
      case '5':
        account.logOut(link, undefined);
        return link.close('It logged out.');
      case 'A':
        return account.reject(message, undefined, undefined, `${account.user} is already logged on.`);
      default:
        return this.deliver(message);
    }
  }

  private resend(message: ParsedMessage): void {
    const { account } = this;
    const first = Number(message.get(TAG.BeginSeqNo));
    const last = Number(message.get(TAG.EndSeqNo)) || Infinity;
    if (first < 1 || first > account.lastSent) {
      const text = `BeginSeqNo (7) must be from 1 to ${account.lastSent}.`;
      account.reject(message, REJECT.value, TAG.BeginSeqNo, text);
    } else if (last < first)
      account.reject(message, REJECT.value, TAG.EndSeqNo, `EndSeqNo (16) must be 0, or at least ${first}.`);
    else account.resend(first, last);
  }

  private skipTo(message: ParsedMessage): void {
    const { account } = this;
    const next = Number(message.get(TAG.NewSeqNo));
    if (next >= account.expected) account.expect(next);
    else
      account.reject(
        message,
        REJECT.value,
        TAG.NewSeqNo,
        `NewSeqNo (36) must be at least ${account.expected}.`,
      );
  }

  private deliver(message: ParsedMessage): void {
    const { account, acceptor } = this;
    const { type } = message;
    const dictionary = DICTIONARIES[acceptor.port];
    if (dictionary.get(type)?.from === 'client') return acceptor.application.receive(account, message);
    // Rejecting a reject could go on for ever.
    if (type === 'j') return;
    const text = `This port does not take messages of type ${type}.`;
    if (!dictionary.has('j') || !FIX_TYPES.test(type))
      return account.reject(message, REJECT.messageType, TAG.MsgType, text);
    account.send('j', [
      [TAG.RefSeqNum, message.seq],
      [TAG.RefMsgType, type],
      [TAG.BusinessRejectReason, UNSUPPORTED_TYPE],
      [TAG.Text, text],
    ]);
  }
}

/** Engines differ on whether a gap fill has an OrigSendingTime, so it needs none. */
function problemInDuplicate(message: ParsedMessage): SessionProblem | undefined {
  if (!message.possDup || message.type === '4') return undefined;
  const tag = TAG.OrigSendingTime;
  const original = message.get(tag);
  if (original === undefined)
    return { reason: REJECT.missing, tag, text: 'OrigSendingTime (122) is required with PossDupFlag (43).' };
  const sent = message.get(TAG.SendingTime) ?? '';
  if (original.slice(0, sent.length) <= sent) return undefined;
  return { reason: REJECT.sendingTime, tag, text: 'OrigSendingTime (122) is later than SendingTime (52).' };
}

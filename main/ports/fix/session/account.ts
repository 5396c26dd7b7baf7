/** One user's FIX session for the day: both sequence numbers and every message sent. It outlasts connections. */
import type { MessageStream, StoredMap } from '../../../journal/port-store.ts';
import type { Link } from '../../wire/link.ts';
import { SESSION_TYPES, TAG } from '../codec/dictionary.ts';
import { encodeFields, frame, TRAILER_BYTES, utcTimestamp } from '../codec/encode.ts';
import { SOH, type FixBody, type FixMessage } from '../codec/message.ts';

export interface FixAccount {
  readonly user: string;
  readonly link: Link | undefined;
  /** Numbered and stored even while the client is away. */
  send(type: string, body: FixBody): void;
  /** A session-level Reject. `reason` is one of `REJECT`. */
  reject(message: FixMessage, reason: number | undefined, tag: number | undefined, text: string): void;
}

type Range = [first: number, last: number];

export interface SessionState {
  hasLoggedOn: boolean;
  /** The client's next MsgSeqNum. */
  expected: number;
  /** Messages that no connection has carried. */
  owed: Range[];
}

const MESSAGES_PER_READ = 1000;
/** Gap fills are too small for the backlog to slow them, so a flood of Resend Requests needs a bound of its own. */
const READS_PER_TICK = 2;
const STORED = new RegExp(`${SOH}35=(\\w+)${SOH}.*?${SOH}52=(.*?)${SOH}(.*)`);

function unframe(stored: Buffer): { type: string; sentAt: string; fields: string } {
  const text = stored.toString('latin1', 0, stored.length - TRAILER_BYTES);
  const [, type = '', sentAt = '', fields = ''] = STORED.exec(text) ?? [];
  return { type, sentAt, fields };
}

export class SessionAccount implements FixAccount {
  readonly user: string;
  link: Link | undefined;
  private readonly compIds: string;
  private readonly sent: MessageStream;
  private readonly states: StoredMap<SessionState>;
  private readonly state: SessionState;
  /** What is left of a Resend Request. */
  private resending: Range | undefined;
  /** The first new message that the link has not had. New messages wait behind a resend. */
  private unwritten = 0;
  private readsLeft = READS_PER_TICK;

  constructor(user: string, compId: string, sent: MessageStream, states: StoredMap<SessionState>) {
    this.user = user;
    this.compIds = encodeFields([
      [TAG.SenderCompID, compId],
      [TAG.TargetCompID, user],
    ]);
    this.sent = sent;
    this.states = states;
    this.state = states.get(user) ?? { hasLoggedOn: false, expected: 1, owed: [] };
  }

  get hasLoggedOn(): boolean {
    return this.state.hasLoggedOn;
  }

  get expected(): number {
    return this.state.expected;
  }

  get lastSent(): number {
    return this.sent.next - 1;
  }

  expect(seq: number): void {
    this.state.expected = seq;
    this.save();
  }

  send(type: string, body: FixBody): void {
    const seq = this.sent.next;
    const message = this.store(type, encodeFields(body));
    if (!this.link) return this.owe(seq, seq);
    if (this.resending || this.unwritten !== seq) return;
    this.link.write(message);
    this.unwritten++;
  }

  reject(message: FixMessage, reason: number | undefined, tag: number | undefined, text: string): void {
    this.send('3', [
      [TAG.RefSeqNum, message.seq],
      [TAG.RefTagID, tag],
      [TAG.RefMsgType, message.type],
      [TAG.SessionRejectReason, reason],
      [TAG.Text, text],
    ]);
  }

  /** Writes a Logout ahead of anything that waits. The link need not be the attached one. */
  logOut(link: Link, text: string | undefined): void {
    if (this.link === link) this.detach();
    link.write(this.store('5', encodeFields([[TAG.Text, text]])));
    this.save();
  }

  /** Answers a Logon. A reset would lose the reports that are owed, so they follow under new numbers. */
  attach(link: Link, logon: FixBody, resets: boolean): void {
    this.detach();
    const owed = resets
      ? this.state.owed.flatMap(([first, last]) => this.sent.read(first, last - first + 1))
      : [];
    if (resets) this.reset();
    this.link = link;
    this.readsLeft = READS_PER_TICK;
    this.unwritten = this.sent.next;
    this.state.hasLoggedOn = true;
    this.save();
    this.send('A', logon);
    for (const { type, fields } of owed.map(unframe)) if (!SESSION_TYPES.has(type)) this.store(type, fields);
    this.catchUp();
  }

  detach(): void {
    if (this.link && this.unwritten <= this.lastSent) this.owe(this.unwritten, this.lastSent);
    this.link = undefined;
    this.resending = undefined;
  }

  /** Both sides number from 1 again. */
  reset(): void {
    this.sent.reset();
    this.state.owed = [];
    this.expect(1);
  }

  resend(first: number, last: number): void {
    const [otherFirst, otherLast] = this.resending ?? [first, last];
    const end = Math.min(Math.max(last, otherLast), this.unwritten - 1);
    if (first <= end) this.resending = [Math.min(first, otherFirst), end];
    this.catchUp();
  }

  tick(): void {
    this.readsLeft = READS_PER_TICK;
    this.catchUp();
  }

  /** Writes what waits, as far as the reader has room. */
  private catchUp(): void {
    const { link } = this;
    while (link?.hasRoom && this.readsLeft > 0 && (this.resending || this.unwritten <= this.lastSent)) {
      this.readsLeft--;
      if (this.resending) this.resendSome(link, this.resending);
      else {
        const messages = this.sent.read(this.unwritten, MESSAGES_PER_READ);
        for (const message of messages) link.write(message);
        this.unwritten += messages.length;
      }
    }
  }

  /** A run of session messages becomes one gap fill. A Reject is the only one worth repeating. */
  private resendSome(link: Link, [first, last]: Range): void {
    const end = Math.min(last, first + MESSAGES_PER_READ - 1);
    let next = first;
    const fillGapTo = (seq: number): void => {
      if (next === seq) return;
      const fields = encodeFields([
        [TAG.GapFillFlag, 'Y'],
        [TAG.NewSeqNo, seq],
      ]);
      link.write(this.repeat('4', next, utcTimestamp(Date.now()), fields));
      next = seq;
    };
    for (const [index, stored] of this.sent.read(first, end - first + 1).entries()) {
      const { type, sentAt, fields } = unframe(stored);
      // QuickFIX has already seen the Logon, and ignores any gap fill that starts at its number, so end this one there.
      if (type === 'A') fillGapTo(first + index + 1);
      if (SESSION_TYPES.has(type) && type !== '3') continue;
      fillGapTo(first + index);
      link.write(this.repeat(type, first + index, sentAt, fields));
      next = first + index + 1;
    }
    fillGapTo(end + 1);
    this.resending = end < last ? [end + 1, last] : undefined;
    // A client that asks from `first` has everything before it.
    this.state.owed = this.state.owed
      .filter(([, to]) => to > end)
      .map(([from, to]) => [Math.max(from, end + 1), to]);
    this.save();
  }

  private repeat(type: string, seq: number, sentAt: string, fields: string): Buffer {
    const now = utcTimestamp(Date.now());
    // Clients reject an OrigSendingTime after SendingTime, which a clock that was put back would give.
    return this.encode(type, seq, `43=Y${SOH}122=${sentAt < now ? sentAt : now}${SOH}${fields}`, now);
  }

  private store(type: string, fields: string): Buffer {
    const message = this.encode(type, this.sent.next, fields);
    this.sent.append(message);
    return message;
  }

  private encode(type: string, seq: number, fields: string, now = utcTimestamp(Date.now())): Buffer {
    return frame(`35=${type}${SOH}34=${seq}${SOH}${this.compIds}52=${now}${SOH}${fields}`);
  }

  private owe(first: number, last: number): void {
    const latest = this.state.owed.at(-1);
    if (latest?.[1] === first - 1) latest[1] = last;
    else this.state.owed.push([first, last]);
    this.save();
  }

  private save(): void {
    this.states.set(this.user, this.state);
  }
}

/** One socket's part in a FIX session: framing, the Logon and heartbeats. */
import type { Link, Peer } from '../../wire/link.ts';
import { DICTIONARIES, TAG } from '../codec/dictionary.ts';
import { utcTimestamp } from '../codec/encode.ts';
import { FrameReader, MOST_BODY_BYTES, type Frame } from '../codec/framing.ts';
import { parseFix, type ParsedMessage } from '../codec/parse.ts';
import type { FixAcceptor } from './acceptor.ts';
import { Conversation } from './conversation.ts';
import { answerLogon, GRACE_MS, heartbeatMsOf, identify, problemInLogon, TEST_REQUEST_MS } from './logon.ts';

export class FixPeer implements Peer {
  private readonly acceptor: FixAcceptor;
  private readonly link: Link;
  private readonly reader = new FrameReader();
  private conversation: Conversation | undefined;
  private isTesting = false;

  constructor(acceptor: FixAcceptor, link: Link) {
    this.acceptor = acceptor;
    this.link = link;
  }

  receive(chunk: Buffer): void {
    this.isTesting = false;
    for (const frame of this.reader.read(chunk)) {
      this.link.received(frame.bytes);
      this.take(frame);
      if (this.link.ending !== undefined) return;
    }
  }

  tick(): void {
    const { link, conversation } = this;
    if (!conversation) return;
    const { account, heartbeatMs } = conversation;
    account.tick();
    if (!this.isTesting && link.quietMs >= link.timeoutMs - GRACE_MS + TEST_REQUEST_MS) {
      this.isTesting = true;
      account.send('1', [[TAG.TestReqID, utcTimestamp(Date.now())]]);
    } else if (link.idleMs >= heartbeatMs && link.hasRoom) account.send('0', []);
  }

  timedOut(): void {
    const seconds = (this.link.timeoutMs - GRACE_MS) / 1000;
    this.conversation?.account.logOut(this.link, `No heartbeat came within the time-out of ${seconds} s.`);
  }

  closed(): void {
    const account = this.conversation?.account;
    if (account?.link === this.link) account.detach();
  }

  private take({ kind, bytes }: Frame): void {
    const { link, conversation } = this;
    if (kind === 'whole') {
      const message = parseFix(bytes, DICTIONARIES[this.acceptor.port]);
      if (conversation) conversation.take(message);
      else this.logOn(message);
    } else if (!conversation) link.close('Its first message was garbled or too long.');
    else if (kind === 'too-long') conversation.end(`BodyLength (9) may be at most ${MOST_BODY_BYTES}.`);
    // A garbled message is ignored. The next sound one shows the gap, and both are asked for again.
  }

  private logOn(logon: ParsedMessage): void {
    const { acceptor, link } = this;
    const account = identify(acceptor, link, logon);
    if (typeof account === 'string') return link.close(account);
    const heartbeatMs = heartbeatMsOf(logon);
    const refusal =
      problemInLogon(account, logon) ?? acceptor.application.logOn(link, account.user, heartbeatMs);
    if (refusal !== undefined) {
      account.logOut(link, refusal);
      return link.close(refusal);
    }
    link.timeoutMs += GRACE_MS;
    this.conversation = new Conversation(acceptor, account, link, heartbeatMs);
    answerLogon(account, link, logon, heartbeatMs);
    if (logon.seq > account.expected) this.conversation.askAgain(logon.seq);
    acceptor.admit(account);
  }
}

/** The five feeds' MoldUDP64 sessions. Nothing leaves until the turn that caused it has been committed. */
import { randomInt } from 'node:crypto';
import type { IsoDate } from '../../../engine/index.ts';
import { answerRequest, MoldSession } from './mold.ts';
import { FEEDS, type Feed, type Outlet } from './outlet.ts';

const LETTERS: Readonly<Record<Feed, string>> = { top: 'Q', depth: 'D', order: 'O', trade: 'T', spread: 'S' };
const SERIALS = 36 ** 3;

type Sessions = ReadonlyMap<Feed, MoldSession>;

export class Channels implements Outlet {
  private readonly transmit: (feed: Feed, packet: Buffer) => void;
  /** The sessions that receivers have been told of. */
  private live: Sessions = new Map();
  /** Begun in the current turn. A jump of the clock can begin several. */
  private begun: Sessions[] = [];
  /** Starts anywhere, so that a restart on the same day is very unlikely to repeat a session's name. */
  private serial = randomInt(SERIALS);
  private readonly busy = new Set<Feed>();

  constructor(transmit: (feed: Feed, packet: Buffer) => void) {
    this.transmit = transmit;
  }

  begin(date: IsoDate): void {
    const serial = (this.serial++ % SERIALS).toString(36).toUpperCase().padStart(3, '0');
    const suffix = date.replaceAll('-', '').slice(2) + serial;
    this.begun.push(new Map(FEEDS.map((feed) => [feed, new MoldSession(LETTERS[feed] + suffix)])));
  }

  send(feed: Feed, message: Buffer): void {
    (this.begun.at(-1) ?? this.live).get(feed)?.hold(message);
  }

  committed(): void {
    this.release();
    for (const sessions of this.begun.splice(0)) {
      this.end();
      this.live = sessions;
      this.release();
    }
  }

  /** A heartbeat on each feed that has sent nothing since the last call. */
  beat(): void {
    for (const [feed, session] of this.live)
      if (!this.busy.has(feed)) this.transmit(feed, session.heartbeat());
    this.busy.clear();
  }

  /** Whatever has not been committed is dropped. */
  end(): void {
    for (const [feed, session] of this.live) this.transmit(feed, session.ending());
    this.live = new Map();
    this.begun = [];
  }

  answer(request: Buffer): Buffer | undefined {
    return answerRequest(request, [...this.live.values()]);
  }

  private release(): void {
    for (const [feed, session] of this.live) {
      for (const packet of session.release()) {
        this.busy.add(feed);
        this.transmit(feed, packet);
      }
    }
  }
}

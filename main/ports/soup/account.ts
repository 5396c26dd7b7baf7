/** One user's day on a SoupBinTCP port: its sequenced messages, and the link that is reading them, if any. */
import type { MessageStream } from '../../journal/port-store.ts';
import type { Link } from '../wire/link.ts';
import { END_OF_SESSION, packet } from './packets.ts';

const REPLAY_STEP = 1000;

export class SoupAccount {
  readonly user: string;
  link: Link | undefined;
  private readonly stream: MessageStream;
  /** The number of the next message that the link is owed. */
  private cursor = 0;

  constructor(user: string, stream: MessageStream) {
    this.user = user;
    this.stream = stream;
  }

  get next(): number {
    return this.stream.next;
  }

  /** Stored, and so replayed to a client that is away. */
  publish(message: Buffer): void {
    const isCaughtUp = this.stream.append(message) === this.cursor;
    if (!this.link || !isCaughtUp) return;
    this.link.write(packet(message, 'S'));
    this.cursor++;
  }

  /** Best effort, in SoupBinTCP 4.10. */
  sendUnsequenced(message: Buffer): void {
    this.link?.write(packet(message, 'U'));
  }

  attach(link: Link, from: number): void {
    this.link = link;
    this.cursor = from;
    this.replay();
  }

  /** As far as the reader has room for. */
  replay(): void {
    while (this.link?.hasRoom && this.cursor < this.stream.next) {
      const messages = this.stream.read(this.cursor, REPLAY_STEP);
      if (messages.length === 0) throw new Error(`Message ${this.cursor} is missing from the journal.`);
      for (const message of messages) this.link.write(packet(message, 'S'));
      this.cursor += messages.length;
    }
  }

  endSession(): void {
    this.link?.write(packet(END_OF_SESSION.encode({})));
    this.link?.close('The session ended at midnight.');
    this.stream.reset();
  }
}

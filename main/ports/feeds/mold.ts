/** MoldUDP64 1.00: one session's numbered messages, the packets that carry them, and requests for those missed. */
import { Layout, text, uint } from '../wire/layout.ts';

/** It begins every packet, and is the whole of a request. */
export const MOLD_HEADER = new Layout('', 'MoldUDP64', {
  Session: text(10),
  SequenceNumber: uint(8),
  MessageCount: uint(2),
});
const END_OF_SESSION = 0xffff;
/** Leaves room for the IP and UDP headers in an Ethernet frame. */
export const LARGEST_PACKET = 1400;
const MESSAGES_KEPT = 100_000;
const LENGTH_BYTES = 2;

export class MoldSession {
  readonly name: string;
  private readonly kept: number;
  /** A ring of the latest released messages, by sequence number. */
  private readonly history: Buffer[] = [];
  private held: Buffer[] = [];
  private next = 1;

  constructor(name: string, kept = MESSAGES_KEPT) {
    this.name = name;
    this.kept = kept;
  }

  /** Nobody can see the message, even on request, until `release`. */
  hold(message: Buffer): void {
    this.held.push(message);
  }

  /** Numbers the held messages, and returns their packets. */
  release(): Buffer[] {
    const { held, next: first } = this;
    this.held = [];
    for (const message of held) this.history[(this.next++ - 1) % this.kept] = message;
    const packets: Buffer[] = [];
    for (let from = first; from < this.next;) {
      const { packet, count } = this.pack(from, this.next, (number) => held[number - first]);
      packets.push(packet);
      from += count;
    }
    return packets;
  }

  heartbeat(): Buffer {
    return this.header(this.next, 0);
  }

  ending(): Buffer {
    return this.header(this.next, END_OF_SESSION);
  }

  /** As many of the messages as one packet holds. Nothing if the first is not yet sent, or is forgotten. */
  resend(from: number, count: number): Buffer | undefined {
    const { next, kept, history } = this;
    if (count === 0 || from >= next || from < Math.max(1, next - kept)) return undefined;
    return this.pack(from, Math.min(from + count, next), (number) => history[(number - 1) % kept]).packet;
  }

  private pack(
    from: number,
    end: number,
    messageAt: (number: number) => Buffer | undefined,
  ): { packet: Buffer; count: number } {
    const packet = Buffer.allocUnsafe(LARGEST_PACKET);
    let [at, count] = [MOLD_HEADER.size, 0];
    for (; from + count < end; count++) {
      const message = messageAt(from + count);
      if (!message || at + LENGTH_BYTES + message.length > LARGEST_PACKET) break;
      at = packet.writeUInt16BE(message.length, at);
      at += message.copy(packet, at);
    }
    this.header(from, count).copy(packet);
    return { packet: packet.subarray(0, at), count };
  }

  private header(SequenceNumber: number, MessageCount: number): Buffer {
    return MOLD_HEADER.encode({ Session: this.name, SequenceNumber, MessageCount });
  }
}

/** The protocol has no reject, so a request that is malformed or cannot be met gets no answer. */
export function answerRequest(request: Buffer, sessions: readonly MoldSession[]): Buffer | undefined {
  const wanted = MOLD_HEADER.decode(request);
  const session = sessions.find(({ name }) => name === wanted?.Session);
  return wanted && session?.resend(wanted.SequenceNumber, wanted.MessageCount);
}

/** Finds messages in a stream of bytes, however TCP has split or joined them. */
import { checksum, TRAILER_BYTES } from './encode.ts';
import { SOH } from './message.ts';

/** The largest BodyLength. A cross with ten legs needs about a fifth of it. */
export const MOST_BODY_BYTES = 8192;

export interface Frame {
  /** Nothing follows one that is too long. */
  readonly kind: 'whole' | 'garbled' | 'too-long';
  readonly bytes: Buffer;
}

const START = Buffer.from('8=FIX');
const OPENING = new RegExp(`^8=FIX[T.\\d]{1,6}${SOH}9=(\\d{1,12})${SOH}35=`);
const OPENING_BYTES = 30;
const CLOSING = new RegExp(`^${SOH}10=(\\d{3})${SOH}$`);

export class FrameReader {
  private held: Buffer = Buffer.alloc(0);

  read(chunk: Buffer): Frame[] {
    const bytes = this.held.length === 0 ? chunk : Buffer.concat([this.held, chunk]);
    const frames: Frame[] = [];
    let at = 0;
    while (at < bytes.length) {
      const found = endOfMessage(bytes, at);
      if (found === 'incomplete') break;
      const kind = typeof found === 'number' ? 'whole' : found;
      const end =
        typeof found === 'number' ? found : found === 'garbled' ? nextStart(bytes, at) : bytes.length;
      // The Journal keeps these, so each is a bounded copy and not a view of the whole read.
      const kept = Math.min(end, at + MOST_BODY_BYTES + OPENING_BYTES + TRAILER_BYTES);
      // One entry stands for a run of noise, which could otherwise crowd everyone else out of it.
      if (kind !== 'garbled' || frames.at(-1)?.kind !== kind)
        frames.push({ kind, bytes: Buffer.from(bytes.subarray(at, kept)) });
      at = end;
    }
    this.held = bytes.subarray(at);
    return frames;
  }
}

function endOfMessage(bytes: Buffer, start: number): number | 'incomplete' | 'garbled' | 'too-long' {
  const head = bytes.toString('latin1', start, start + OPENING_BYTES);
  const opening = OPENING.exec(head);
  if (!opening) return head.length < OPENING_BYTES && mayStart(bytes, start) ? 'incomplete' : 'garbled';
  const length = Number(opening[1]);
  if (length > MOST_BODY_BYTES) return 'too-long';
  const trailer = start + opening[0].length - '35='.length + length;
  const end = trailer + TRAILER_BYTES;
  if (end > bytes.length) return 'incomplete';
  const closing = CLOSING.exec(bytes.toString('latin1', trailer - 1, end));
  return closing && Number(closing[1]) === checksum(bytes, start, trailer) ? end : 'garbled';
}

function mayStart(bytes: Buffer, at: number): boolean {
  const length = Math.min(START.length, bytes.length - at);
  return bytes.compare(START, 0, length, at, at + length) === 0;
}

/** The read may end part of the way through the next message's `8=FIX`. */
function nextStart(bytes: Buffer, after: number): number {
  const found = bytes.indexOf(START, after + 1);
  if (found >= 0) return found;
  let at = Math.max(after + 1, bytes.length - START.length);
  while (at < bytes.length && !mayStart(bytes, at)) at++;
  return at;
}

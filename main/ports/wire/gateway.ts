/**
 * What a protocol is to the host. A gateway translates, and holds no trading rule.
 *
 * Every method here runs inside a turn of the sequencer. What it stores is committed with that turn's commands,
 * and what it writes to a link leaves only after the commit.
 */
import type { DecodedMessage } from '../../../api/index.ts';
import type { Command, Exchange, ExchangeEvent, Instant, IsoDate } from '../../../engine/index.ts';
import type { Journal } from '../../journal/journal.ts';
import type { Instruments } from './instruments.ts';
import type { Link } from './link.ts';

export interface PortContext {
  readonly journal: Journal;
  readonly instruments: Instruments;
  /** For questions only. Its blotters in the journal are not up to date until the turn commits. */
  readonly exchange: Exchange;
  /** The turn's exchange time. */
  readonly now: Instant;
  /** The New York date of the session in hand. */
  readonly date: IsoDate;
  /** Nanoseconds since that date's midnight. */
  timestamp(at: Instant): number;
  /** Carries out a command. Every gateway's `report` has seen the events by the time that it returns. */
  apply(command: Command): readonly ExchangeEvent[];
}

/** The protocol's end of one socket. If a method throws, only that socket is closed. */
export interface Peer {
  receive(chunk: Buffer): void;
  /** Called many times a second, for heartbeats and for a replay that has waited for the reader. */
  tick(): void;
  /** The client has been silent past its time-out. The link closes next, so this is the last chance to say why. */
  timedOut?(): void;
  closed(): void;
}

export interface Reporter {
  /** The events of one command, from whatever source, whether or not any client is connected. It may not `apply`. */
  report(events: readonly ExchangeEvent[], command: Command): void;
  /** Midnight has passed on the exchange clock, and `context.date` is the new date. */
  newDay(): void;
  /** The turn has been committed. */
  committed?(): void;
}

export interface Gateway extends Reporter {
  accept(link: Link): Peer;
  /** Reads a message that a link has logged. */
  decode(message: Buffer, direction: 'in' | 'out'): DecodedMessage;
}

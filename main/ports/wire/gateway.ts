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
import type { Link, Peer } from './link.ts';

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

/** What the host is to a gateway, during a turn of the sequencer. */
export interface PortContext {
  readonly journal: Journal;
  readonly instruments: Instruments;
  /** For questions only. Its blotters in the journal are not up to date until the turn commits. */
  readonly exchange: Exchange;
  /** The turn's exchange time. */
  readonly now: Instant;
  /** The New York date of the current session. */
  readonly date: IsoDate;
  /** Nanoseconds since that date's midnight. */
  timestamp(at: Instant): number;
  /** Carries out a command. Every gateway's `report` has seen the events by the time that it returns. */
  apply(command: Command): readonly ExchangeEvent[];
}

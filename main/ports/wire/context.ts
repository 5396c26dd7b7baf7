import type { Command, Exchange, ExchangeEvent, Instant, IsoDate } from '../../../engine/index.ts';
import type { Journal } from '../../journal/journal.ts';
import type { Instruments } from './instruments.ts';

/** What the host is to a gateway, during a turn of the sequencer. */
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

import type { Command, ExchangeEvent, Problem } from '../../../../engine/index.ts';
import type { PortContext } from '../../wire/gateway.ts';
import type { FixMessage } from '../codec/message.ts';
import type { FixAccount } from '../session/acceptor.ts';
import type { Sender } from './read-order.ts';
import type { Reports } from './reports.ts';

/** Sees each event of a request's command before it is reported. Returns the OrigClOrdID if the event is the answer. */
export type Watcher = (event: ExchangeEvent) => string | undefined;

/** One application message, and what its handler may do. */
export interface Request {
  readonly context: PortContext;
  readonly reports: Reports;
  readonly account: FixAccount;
  readonly message: FixMessage;
  readonly sender: Sender;
  /** Throws `Untranslatable` if the engine refuses the command. */
  apply(command: Command, watcher: Watcher): void;
}

export interface Handler {
  carryOut(request: Request): void;
  /** Sends this kind of message's own reject. */
  reject(request: Request, problem: Problem): void;
}

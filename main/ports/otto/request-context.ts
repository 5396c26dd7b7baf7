import type { Command, ExchangeEvent } from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Directory } from './directory.ts';
import type { Sender } from './fields.ts';
import type { FillReports } from './fill-reports.ts';
import type { OrderStore } from './order-store.ts';
import type { Outlet } from './outlet.ts';
import type { RejectCause } from './rejects.ts';
import type { InHand } from './requests.ts';

/** What the handler of one request works with. */
export interface RequestContext {
  readonly context: PortContext;
  readonly outlet: Outlet;
  readonly orders: OrderStore;
  readonly fills: FillReports;
  readonly directory: Directory;
  readonly sender: Sender;
  /** The accept or reject has gone out by the time that it returns. */
  readonly apply: (command: Command, cancelReason?: InHand['cancelReason']) => readonly ExchangeEvent[];
  readonly sendReject: (cause: RejectCause) => void;
}

export const wasRefused = (events: readonly ExchangeEvent[]): boolean =>
  events.some(({ type }) => type === 'refused');

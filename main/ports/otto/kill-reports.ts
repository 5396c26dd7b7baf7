/** Kill Switch Notifications. Each goes to an account whose own orders are blocked, or no longer are. */
import { MARKET_WIDE_COUNTS, type Command, type ExchangeEvent, type Instant } from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import { KILL_SWITCH_NOTIFICATION } from './messages.ts';
import type { Outlet } from './outlet.ts';
import { idOf, type InHand } from './requests.ts';
import { firmIdOf } from './values.ts';

const BLOCKS_ORDERS: readonly string[] = ['kill-switch', 'market-wide'];
const COUNTS_ORDERS: readonly string[] = MARKET_WIDE_COUNTS;

export class KillReports {
  private readonly context: PortContext;
  private readonly outlet: Outlet;

  constructor(context: PortContext, outlet: Outlet) {
    this.context = context;
    this.outlet = outlet;
  }

  /** Comes after the command's cancels. */
  report(events: readonly ExchangeEvent[], command: Command, inHand: InHand | undefined): void {
    for (const event of events) {
      if (event.type === 'tripped' && COUNTS_ORDERS.includes(event.counter)) {
        const cancels = events.some(
          (each) => each.type === 'cancelled' && each.reason.code === 'market-wide',
        );
        for (const user of event.users) this.send(user, event.at, cancels ? 'A' : 'B');
      } else if (event.type === 'reentered' && BLOCKS_ORDERS.includes(event.lockOut.cause)) {
        if (!this.isBlocked(event.user, BLOCKS_ORDERS)) this.send(event.user, event.at, 'R');
      }
    }
    if (command.type !== 'killSwitch') return;
    const told = events.flatMap((each) =>
      each.type === 'notice' && each.kind === 'kill-switch' ? each.to : [],
    );
    for (const user of new Set(told)) {
      if (!this.isBlocked(user, ['kill-switch'])) continue;
      this.send(user, this.context.now, 'A', inHand?.user === user ? idOf(inHand.request) : '');
    }
  }

  private isBlocked(user: string, causes: readonly string[]): boolean {
    return this.context.exchange.inspect
      .lockOuts()
      .some((each) => each.user === user && causes.includes(each.cause));
  }

  /** With no `ClRequestId`, the notice says that the exchange acted, and not the client. */
  private send(user: string, at: Instant, KillAction: string, ClRequestId?: string): void {
    const firm = firmIdOf(this.context.exchange.inspect.users().find(({ id }) => id === user)?.firm ?? '');
    const FirmId = ClRequestId === undefined ? '' : firm;
    this.outlet.send(user, at, KILL_SWITCH_NOTIFICATION, {
      FirmId,
      ClRequestId,
      TargetFirmId: firm,
      KillAction,
    });
  }
}

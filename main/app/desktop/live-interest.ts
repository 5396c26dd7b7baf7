/** What stopping the exchange would take from people. Simulated members come back by themselves, so they do not count. */
import { formatCount } from '../../../engine/index.ts';
import type { Host } from '../../host/host.ts';
import type { Workspace } from '../../host/workspace.ts';

export function loggedOnClients({ workspace }: Host): number {
  return [...workspace.ports.links].filter(({ user, ending }) => user !== undefined && ending === undefined)
    .length;
}

/** Mirrors the engine's `restart` command, which ends what was in flight and loses every connection. */
function interestIn({
  exchange: { inspect },
  journal,
}: Workspace): Record<'quotes' | 'elected' | 'inFlight', number> {
  const simulated = new Set(journal.meta('simulation')?.users);
  const cancelling = inspect.risk
    .connections()
    .filter(
      ({ user, state, cancelOnDisconnect }) =>
        cancelOnDisconnect && state !== 'logged-off' && !simulated.has(user),
    );
  const badges = new Set(cancelling.filter(({ port }) => port === 'sqf').map(({ user }) => user));
  const orderConnections = new Set(cancelling.filter(({ port }) => port !== 'sqf').map(({ id }) => id));

  const interest = { quotes: 0, elected: 0, inFlight: 0 };
  for (const { symbol } of inspect.classes())
    for (const badge of badges) interest.quotes += inspect.quoteCount(badge, symbol);
  const exposed = new Set(inspect.complex.exposures().map(({ exposure }) => exposure));
  for (const { orderId, order } of inspect.openOrders()) {
    if (simulated.has(order.by)) continue;
    if (order.mechanism !== undefined || order.respondsTo !== undefined || exposed.has(orderId))
      interest.inFlight++;
    else if (order.connection !== undefined && orderConnections.has(order.connection)) interest.elected++;
  }
  return interest;
}

/** A line for each kind of loss that a quit would cause now. */
export function lossesOnQuit(host: Host): string[] {
  // Nothing is live once trading has stopped, and the engine may be ahead of the journal.
  if (host.ownWorkspace.sequencer.failure !== undefined) return [];
  const { quotes, elected, inFlight } = interestIn(host.ownWorkspace);
  const line = (verb: string, count: number, noun: string, rest = ''): string[] =>
    count === 0 ? [] : [`${verb} ${formatCount(count)} ${noun}${count === 1 ? '' : 's'}${rest}`];
  return [
    ...line('cancel', quotes, 'quote'),
    ...line('cancel', elected, 'order', ' set to cancel on disconnect'),
    ...line('cancel', inFlight, 'order', ' in a running auction, cross or exposure'),
    ...line('disconnect', loggedOnClients(host), 'logged-on client'),
  ];
}

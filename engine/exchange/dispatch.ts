/** Hands each command to the mechanism that carries it out. */
import type { AppointCommand, Command, ListSeriesCommand, UserCommand } from '../model/commands.ts';
import { reason, refuse } from '../model/reason.ts';
import type { RiskCommand } from '../model/risk-commands.ts';
import { pullKillSwitch } from '../risk/kill-switch.ts';
import type { Mechanisms } from './mechanisms.ts';

export function dispatch(parts: Mechanisms, command: Command): void {
  switch (command.type) {
    case 'order':
      return parts.orders.enter(command);
    case 'cancel':
      return parts.orders.cancel(command);
    case 'replace':
      return parts.orders.replace(command);
    case 'massCancel':
      return parts.orders.massCancel(command);
    case 'quotes':
      return parts.quotes.enter(command);
    case 'purge':
      return parts.protections.purgeOnRequest(command);
    case 'quoting':
      return parts.elections.elect(command);
    case 'killSwitch':
      return pullKillSwitch(parts, command);
    case 'reenable':
      return parts.lockOuts.reenable(command);
    case 'awayQuotes':
      return parts.away.update(command);
    case 'underlying':
      return parts.listings.quoteUnderlying(command);
    case 'firm':
      return parts.members.admitFirm(command);
    case 'user':
      return addUser(parts, command);
    case 'appoint':
      return appoint(parts, command);
    case 'listClass':
      return parts.listings.listClass(command);
    case 'listSeries':
      return listSeries(parts, command);
    case 'settings':
      return parts.settings.change(command);
    case 'advance':
      return;
    default:
      return dispatchRisk(parts, command);
  }
}

function dispatchRisk(parts: Mechanisms, command: RiskCommand): void {
  switch (command.type) {
    case 'rapidFire':
      return parts.protections.setRapidFire(command);
    case 'contractLimit':
      return parts.protections.setContractLimit(command);
    case 'decrement':
      return parts.protections.decrement(command);
    case 'reentry':
      return parts.protections.reenter(command);
    case 'quoteProtection':
      return parts.protections.switchProtection(command);
    case 'multiTrigger':
      return parts.multiTriggers.set(command);
    case 'marketWideRisk':
      return parts.marketWide.set(command);
    case 'optionalLimits':
      return parts.firmLimits.set(command);
    case 'lodge':
      return parts.connections.lodge(command);
    case 'connect':
      return parts.connections.connect(command);
    case 'silence':
    case 'heartbeat':
    case 'drop':
      return parts.connections.signal(command);
    case 'restart':
      return parts.connections.loseAll();
    default:
      return refuseUnknown(command);
  }
}

function addUser({ members, marketWide }: Mechanisms, command: UserCommand): void {
  members.addUser(command);
  marketWide.userAdded(members.user(command.id));
}

function appoint({ members, listings, quotes }: Mechanisms, command: AppointCommand): void {
  members.appoint(command);
  if (command.as !== 'none') return;
  const why = reason(
    'not-appointed',
    'Options 3 §7, Supp. .03(C)',
    `${command.firm}'s appointment has ended.`,
  );
  quotes.removeAll(listings.class(command.class), why, (user) => user.firm === command.firm);
}

function listSeries({ listings, quotingTime }: Mechanisms, command: ListSeriesCommand): void {
  for (const book of listings.listSeries(command)) quotingTime.review(book);
}

/** Takes `never`, so that a command with no case fails to compile. */
function refuseUnknown(command: never): never {
  const { type } = command as { type: unknown };
  return refuse('unknown-command', `There is no command "${String(type)}".`, 'type');
}

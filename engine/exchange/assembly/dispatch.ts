/** Hands each command to the mechanism that carries it out. */
import { byName } from '../../book/series-book.ts';
import { NARROWEST_VALID_WIDTH } from '../../market/opening/valid-width.ts';
import type { Entry } from '../../mechanisms/auctions/auction-handler.ts';
import { cite } from '../../model/citations.ts';
import type { GiveUpCommand, GuaranteeCommand } from '../../model/clearing.ts';
import type {
  AppointCommand,
  Command,
  ListSeriesCommand,
  OrderCommand,
  SettingsCommand,
  UnderlyingCommand,
  UserCommand,
} from '../../model/commands.ts';
import type { RespondCommand } from '../../model/complex.ts';
import type { CorrectionCommand } from '../../model/corrections.ts';
import type { CrossCommand } from '../../model/cross.ts';
import { isFlexCommand } from '../../model/flex.ts';
import { reason, refuse } from '../../model/reason.ts';
import type { RiskCommand } from '../../model/risk-commands.ts';
import type { SessionCommand } from '../../model/session-commands.ts';
import type { StagingCommand } from '../../model/staging.ts';
import { extendKillSwitch, pullKillSwitch } from '../../risk/kill-switch.ts';
import type { Mechanisms } from './parts.ts';

export function dispatch(parts: Mechanisms, command: Exclude<Command, StagingCommand>): void {
  switch (command.type) {
    case 'order':
      return isBlockOrder(command)
        ? parts.auctions.readBlock(command).carryOut()
        : parts.orders.enter(command);
    case 'cancel':
      return parts.orders.cancel(command);
    case 'replace':
      return parts.orders.replace(command);
    case 'massCancel':
      return parts.orders.massCancel(command);
    case 'complexOrder':
      return parts.complex.entry.enter(command);
    case 'respond':
      return readResponse(parts, command).carryOut();
    case 'cross':
      return readCross(parts, command).carryOut();
    case 'snapshot':
    case 'cancelSnapshot':
      return parts.floor.carryOut(command);
    case 'complexClass':
      parts.complex.classes.change(command);
      return reviewStrategies(parts, command.class);
    case 'shortSaleTest':
      parts.halts.setShortSaleTest(command);
      return reviewStrategies(parts, command.class);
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
      return quoteUnderlying(parts, command);
    case 'firm':
      parts.clearing.records.forget();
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
      return changeSettings(parts, command);
    case 'clearingNumber':
    case 'restrict':
    case 'unrestrict':
    case 'guarantee':
    case 'revokeGuarantee':
    case 'authorizeBroker':
    case 'revokeAuthorization':
    case 'clearingDefaults':
    case 'customer':
    case 'savedSplit':
    case 'ports':
    case 'allocate':
    case 'allocateOrder':
    case 'changeGiveUp':
    case 'review':
    case 'reviewSpan':
    case 'appeal':
    case 'decideAppeal':
    case 'bust':
    case 'adjust':
      return dispatchClearing(parts, command);
    case 'advance':
      return;
    default:
      if (isFlexCommand(command)) return parts.flex.carryOut(command);
      return dispatchSession(parts, command);
  }
}

function dispatchSession(parts: Mechanisms, command: SessionCommand | RiskCommand): void {
  switch (command.type) {
    case 'halt':
      return parts.halts.halt(command);
    case 'resume':
      return parts.halts.resume(command);
    case 'luld':
      parts.halts.setLuld(command);
      return reviewStrategies(parts, command.class);
    case 'fastMarket':
      return parts.halts.setFast(command);
    case 'closingOnly':
      return parts.halts.setClosingOnly(command);
    case 'corporateAction':
      return parts.halts.corporateAction(command);
    case 'awayMarket':
      return parts.away.setBehaviour(command);
    case 'orderHandling':
      return parts.elections.electHandling(command);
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
      return restart(parts);
    default:
      return refuseUnknown(command);
  }
}

function dispatchClearing(parts: Mechanisms, command: GiveUpCommand | CorrectionCommand): void {
  const { giveUps, records, customers, allocations, corrections, ports } = parts.clearing;
  records.forget();
  switch (command.type) {
    case 'clearingNumber':
      return giveUps.register(command);
    case 'restrict':
    case 'unrestrict':
      return giveUps.file(command);
    case 'guarantee':
    case 'revokeGuarantee':
      return changeGuarantee(parts, command);
    case 'authorizeBroker':
    case 'revokeAuthorization':
      return parts.clearing.authorizations.carryOut(command);
    case 'clearingDefaults':
      return records.setDefaults(command);
    case 'ports':
      return ports.set(command);
    case 'allocate':
      return allocations.carryOut([allocations.planFill(command)]);
    case 'allocateOrder':
      return allocations.carryOut(allocations.planOrder(command).fills);
    case 'changeGiveUp':
      return allocations.carryOut(allocations.planGiveUp(command));
    case 'customer':
      return customers.set(command);
    case 'savedSplit':
      return customers.saveSplit(command);
    case 'review':
      return corrections.review(command);
    case 'reviewSpan':
      return corrections.reviewSpan(command);
    case 'appeal':
      return parts.clearing.appeals.file(command);
    case 'decideAppeal':
      return parts.clearing.appeals.decide(command);
    case 'bust':
    case 'adjust':
      return corrections.agree(command);
  }
}

/** A Market Maker with no Letter of Guarantee left may not trade, so its orders and quotes are cancelled. */
function changeGuarantee({ clearing, members, open, quotes }: Mechanisms, command: GuaranteeCommand): void {
  clearing.giveUps.guarantee(command);
  const rejection = clearing.giveUps.guaranteeRejection(command);
  if (!rejection) return;
  for (const user of members.usersOf(command.firm)) {
    for (const order of open.ofUser(user.id)) if (order.leaves > 0) order.handler.cancel(order, rejection);
    quotes.removeEverywhere(user, rejection);
  }
}

export const isBlockOrder = ({ auction, hide }: OrderCommand): boolean =>
  auction !== undefined || hide !== undefined;

export function readCross({ floor, auctions }: Mechanisms, command: CrossCommand): Entry {
  const { mechanism } = command;
  if (mechanism !== 'floor') return auctions.readCross(command, mechanism);
  return { rejection: floor.read(command).rejection, carryOut: () => floor.submit(command) };
}

/** A response is to an auction, or else to a Complex Order Exposure. */
export function readResponse({ auctions, complex }: Mechanisms, command: RespondCommand): Entry {
  const auction = auctions.running.named(command.to);
  if (auction) return auctions.readResponse(command, auction);
  return { rejection: complex.entry.check(command), carryOut: () => complex.entry.enter(command) };
}

function reviewStrategies({ listings, complex }: Mechanisms, symbol: string): void {
  complex.uncrossing.classChanged(listings.class(symbol));
}

function addUser(parts: Mechanisms, command: UserCommand): void {
  const { members, marketWide } = parts;
  members.addUser(command);
  marketWide.userAdded(members.user(command.id));
  extendKillSwitch(parts, members.user(command.id));
}

function appoint({ members, listings, quotes, opening }: Mechanisms, command: AppointCommand): void {
  members.appoint(command);
  opening.reviewClass(listings.class(command.class));
  if (command.as !== 'none') return;
  const why = reason(
    'not-appointed',
    cite(listings.class(command.class).venue, 'Options 3 §7, Supp. .03(C)'),
    `${command.firm}'s appointment has ended.`,
  );
  quotes.removeAll(listings.class(command.class), why, (user) => user.firm === command.firm);
}

/** A series that is listed while its class trades has no interest to open with, and opens at once. */
function listSeries({ listings, states, opening }: Mechanisms, command: ListSeriesCommand): void {
  const books = listings.listSeries(command);
  for (const book of books) {
    const trading = states.stateOfClass(book.class) === 'open' && book.class.conditions.luld === 'normal';
    if (trading) states.markOpened(book);
    else states.refresh(book);
  }
  opening.expect(books);
}

function quoteUnderlying(
  { listings, opening, complex, clearing }: Mechanisms,
  command: UnderlyingCommand,
): void {
  const listed = listings.class(command.class);
  const before = listed.underlying ?? command;
  const earlier = listed.underlying;
  listings.quoteUnderlying(command);
  clearing.history.underlyingQuoted(listed.definition.symbol, earlier, command);
  complex.uncrossing.classChanged(listed, true);
  // Only a wide underlying can change which quotes are of valid width.
  if ([before, command].some(({ bid, ask }) => ask - bid > NARROWEST_VALID_WIDTH))
    opening.reviewClass(listed);
}

/** Changes the settings, and restarts the opening timers of series in pre-open so that they use the new values. */
function changeSettings(
  { settings, listings, opening, complex }: Mechanisms,
  command: SettingsCommand,
): void {
  settings.change(command);
  for (const listed of listings.allClasses()) {
    opening.expect(byName([...listed.books].filter(({ state }) => state === 'pre-open')));
    opening.reviewClass(listed);
    complex.uncrossing.classChanged(listed);
  }
}

/**
 * After a restart the quotes are gone, so Opening Sweeps are cancelled too. Exposures end, and Legging Orders are
 * made afresh.
 */
function restart({ listings, connections, sweeps, opening, complex, held }: Mechanisms): void {
  held.cancelRestored();
  connections.loseAll();
  complex.entry.cancelExposures();
  for (const listed of listings.allClasses()) complex.uncrossing.classChanged(listed);
  for (const book of byName(sweeps.books())) opening.queueReview(book);
}

/** Takes `never`, so that a command with no case fails to compile. */
function refuseUnknown(command: never): never {
  const { type } = command as { type: unknown };
  return refuse('unknown-command', `There is no command "${String(type)}".`, 'type');
}

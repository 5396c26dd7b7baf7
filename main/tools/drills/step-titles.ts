import {
  byVenue,
  formatDuration,
  formatInstant,
  VENUE_WORDS,
  type Command,
  type Venue,
} from '../../../engine/index.ts';
import type { Step } from './drill.ts';

/** What the sender does. A command that is not here is named by its own words. */
const DEEDS = byVenue<Readonly<Partial<Record<Command['type'], string>>>>((venue) => ({
  order: 'sends an order',
  replace: 'replaces an order',
  cancel: 'cancels an order',
  massCancel: 'sends a mass cancel',
  quotes: 'quotes',
  purge: 'purges its quotes',
  quoting: 'changes its quoting elections',
  killSwitch: 'pulls the Kill Switch',
  reenable: 'enables re-entry',
  awayQuotes: "sets an away market's quotes",
  underlying: 'moves the underlying',
  firm: 'admits a firm',
  user: 'adds a user',
  appoint: 'changes an appointment',
  listClass: 'lists a class',
  listSeries: 'lists series',
  settings: "changes the exchange's settings",
  reviewSpan: 'reviews a span of trades',
  appeal: 'appeals a ruling',
  decideAppeal: "records the panel's decision on an appeal",
  rapidFire: `sets ${VENUE_WORDS[venue].rapidFire}`,
  contractLimit: 'sets a Contract Limit',
  decrement: 'decrements its Limit Counter',
  reentry: 'sends the re-entry indicator',
  quoteProtection: 'chooses its quote protection',
  multiTrigger: `sets ${VENUE_WORDS[venue].multiTrigger}`,
  marketWideRisk: 'sets Market Wide Risk Protection',
  optionalLimits: 'sets optional limits',
  lodge: "lodges a port's elections",
  connect: 'connects',
  orderHandling: 'changes its order elections',
}));

const SIGNALS = { silence: 'falls silent', heartbeat: 'resumes its heartbeats', drop: 'drops' };

const LULD_CHANGES = {
  limit: 'enters a Limit State',
  straddle: 'enters a Straddle State',
  normal: 'leaves its Limit or Straddle State',
};

/** The trading day's commands name what they act on. */
function sessionTitle(command: Command): string | undefined {
  switch (command.type) {
    case 'halt':
    case 'resume':
      return `Market Operations ${command.type}s ${command.series ?? command.class ?? 'the whole market'}`;
    case 'luld':
      return `The ${command.class} underlying ${LULD_CHANGES[command.state]}`;
    case 'fastMarket':
      return `Market Operations ${command.fast ? 'declares a' : 'ends the'} fast market in ${command.class}`;
    case 'closingOnly':
      return `Market Operations ${command.on ? 'restricts' : 'no longer restricts'} ${command.series ?? command.class ?? ''} to closing transactions`;
    case 'corporateAction':
      return `Market Operations records a corporate action in ${command.class}`;
    case 'awayMarket':
      return `Away market ${command.market} is set to fill ${command.fillPercent}% of each routed order`;
    default:
      return undefined;
  }
}

export function stepTitle(command: Command, venue: Venue = 'phlx'): string {
  if (command.type === 'silence' || command.type === 'heartbeat' || command.type === 'drop') {
    return `Connection ${command.id} ${SIGNALS[command.type]}`;
  }
  const isFirms =
    command.type === 'marketWideRisk' ||
    command.type === 'optionalLimits' ||
    command.type === 'orderHandling';
  const deed = DEEDS[venue][command.type] ?? `sends ${command.type.replace(/[A-Z]/g, ' $&').toLowerCase()}`;
  const sender = 'by' in command ? command.by : isFirms ? command.firm : 'Market Operations';
  return sessionTitle(command) ?? `${sender} ${deed}`;
}

export function titleOf(step: Step, venue?: Venue): string {
  if (step.cue) return `Prompt for ${step.cue.role ?? 'Market Operations'}: ${step.cue.prompt}`;
  switch (step.kind) {
    case 'send':
      return stepTitle(step.command, venue);
    case 'refusedOnReading':
      return `A request is refused, as it should be: ${step.problem.text}`;
    case 'wait':
      return `The clock runs for ${formatDuration(step.ms)}`;
    case 'at':
      return `The clock runs to ${formatInstant(step.at).slice(0, 19)}`;
    case 'expect':
      return 'Check';
  }
}

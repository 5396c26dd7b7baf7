import { formatDuration, formatInstant, type Command } from '../../engine/index.ts';
import type { Step } from '../drills/drill.ts';

/** What the sender does. A command that is not here is named by its own words. */
const DEEDS: Readonly<Partial<Record<Command['type'], string>>> = {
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
  rapidFire: 'sets Rapid Fire',
  contractLimit: 'sets a Contract Limit',
  decrement: 'decrements its Limit Counter',
  reentry: 'sends the re-entry indicator',
  quoteProtection: 'chooses its quote protection',
  multiTrigger: 'sets Multi-Trigger',
  marketWideRisk: 'sets Market Wide Risk Protection',
  optionalLimits: 'sets optional limits',
  lodge: "lodges a port's elections",
  connect: 'connects',
};

const SIGNALS = { silence: 'falls silent', heartbeat: 'resumes its heartbeats', drop: 'drops' };

export function stepTitle(command: Command): string {
  if (command.type === 'silence' || command.type === 'heartbeat' || command.type === 'drop') {
    return `Connection ${command.id} ${SIGNALS[command.type]}`;
  }
  const isFirms = command.type === 'marketWideRisk' || command.type === 'optionalLimits';
  const sender = 'by' in command ? command.by : isFirms ? command.firm : 'Market Operations';
  return `${sender} ${DEEDS[command.type] ?? `sends ${command.type.replace(/[A-Z]/g, ' $&').toLowerCase()}`}`;
}

export function titleOf(step: Step): string {
  if (step.turn) return `Prompt for ${step.turn.role ?? 'Market Operations'}: ${step.turn.prompt}`;
  switch (step.kind) {
    case 'send':
      return stepTitle(step.command);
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

/**
 * Puts a workspace's members and settings under a drill. They are copied as commands, so its orders, counters
 * and lock-outs cannot come along. The drill keeps its own date.
 */
import { isDeepStrictEqual } from 'node:util';
import { terminalConnectionId, type SettingsUsed } from '../../../api/index.ts';
import {
  DEFAULT_TIMEOUTS_MS,
  describeEvent,
  describeRiskSettingOn,
  Exchange,
  formatDuration,
  instantOf,
  PORT_LABELS,
  settingsCommand,
  VENUE_SETTINGS,
  type ClassSummary,
  type Command,
  type ConnectCommand,
  type Firm,
  type Inspector,
  type IsoDate,
  type PortElections,
  type Venue,
} from '../../../engine/index.ts';
import { workspaceName } from '../../host/workspace-paths.ts';
import type { Workspace } from '../../host/workspace.ts';
import { START_TIME, type Setup } from '../../simulation/setups/setup.ts';
import type { Drill, Step } from '../drills/drill.ts';
import { stepTitle } from '../drills/step-titles.ts';
import { badgeSettings, clearingSettings, memberCommands, orderSettings } from '../firms/firm-settings.ts';

interface Timeouts {
  readonly scriptedMs: number;
  readonly actualMs: number;
}

/** Follows a drill's silent connections, so that a wait written to outlast one time-out also outlasts a longer one. */
class Silences {
  private readonly timeouts = new Map<string, Timeouts>();
  /** What is left of the time-outs of each connection that is silent. */
  private readonly left = new Map<string, Timeouts>();

  connect(id: string, scriptedMs: number, actualMs: number): void {
    this.timeouts.set(id, { scriptedMs, actualMs });
    this.left.delete(id);
  }

  observe(command: Command): void {
    if (command.type === 'heartbeat' || command.type === 'drop') this.left.delete(command.id);
    if (command.type !== 'silence') return;
    const timeouts = this.timeouts.get(command.id);
    if (timeouts) this.left.set(command.id, timeouts);
  }

  /** How long the drill's next wait has to be. */
  lengthen(ms: number): number {
    const ending = [...this.left.values()].filter(({ scriptedMs }) => scriptedMs <= ms);
    const needed = Math.max(ms, ...ending.map(({ actualMs }) => actualMs));
    for (const [id, { scriptedMs, actualMs }] of this.left) {
      if (scriptedMs <= ms) this.left.delete(id);
      else this.left.set(id, { scriptedMs: scriptedMs - ms, actualMs: actualMs - needed });
    }
    return needed;
  }
}

const RISK_SETTINGS = [
  'rapidFire',
  'contractLimit',
  'quoteProtection',
  'multiTrigger',
  'marketWideRisk',
  'optionalLimits',
  'lodge',
] as const;

type SettingCommand = Extract<Command, { type: (typeof RISK_SETTINGS)[number] }>;
const isRiskSetting = (command: Command): command is SettingCommand =>
  RISK_SETTINGS.some((type) => type === command.type);
const isSetting = (command: Command): boolean =>
  isRiskSetting(command) || ['quoting', 'orderHandling', 'settings'].includes(command.type);
/** Steps of these kinds make up the incident that the drill rehearses, so they still run. */
const isClearing = ({ type }: Command): boolean =>
  ['guarantee', 'revokeGuarantee', 'clearingDefaults'].includes(type);

type Notes = Record<'applied' | 'skipped' | 'added', string[]>;

export class WorkspaceSettings {
  private readonly name: string;
  private readonly inspect: Inspector;
  private readonly drillText: string;
  private readonly adapted = new Map<Setup, Setup>();
  private readonly notes = new Map<Setup, Notes>();

  constructor(workspace: Pick<Workspace, 'path' | 'exchange'>, drillText: string) {
    this.name = workspaceName(workspace.path);
    this.inspect = workspace.exchange.inspect;
    this.drillText = drillText.toUpperCase();
  }

  /** The workspace's members, listings and settings, with whatever else the drill's set-up has. */
  adapt(setup: Setup): Setup {
    const known = this.adapted.get(setup);
    if (known) return known;
    const { inspect } = this;
    const notes: Notes = { applied: [], skipped: [], added: [] };
    const trial = Exchange.create({ start: instantOf(setup.date, START_TIME), venue: setup.venue });
    const commands: Command[] = [];
    const take = (command: Command, noted = false): void => {
      const events = trial.apply(command);
      const refused = events.find((event) => event.type === 'refused');
      if (!refused) commands.push(command);
      if (!noted) return;
      if (refused) notes.applied.push(`Could not be applied: ${stepTitle(command)}. ${refused.problem.text}`);
      else if (events[0]) notes.applied.push(describeEvent(events[0], setup.venue).text);
    };

    for (const command of memberCommands(inspect)) take(command);
    for (const listed of inspect.classes()) {
      for (const command of this.listingCommands(listed, setup.date)) take(command);
    }
    for (const command of setup.commands) {
      if (isSetting(command)) notes.skipped.push(`Set-up: ${settingText(command, setup.venue)}`);
      else if (!this.has(command)) {
        take(command);
        if (command.type === 'user') notes.added.push(`User ${command.id} of ${command.firm}`);
        if (command.type === 'listClass') notes.added.push(`Class ${command.symbol}`);
      }
    }
    for (const command of settingCommands(inspect)) take(command, isSetting(command) || isClearing(command));

    const result = { ...setup, commands };
    this.adapted.set(setup, result);
    this.notes.set(result, notes);
    return result;
  }

  /** For a drill that was read with `adapt`. A setting that is the trainee's to change stays. */
  imposeOn(drill: Drill): { drill: Drill; settings: SettingsUsed; skipped: Set<Step> } {
    const notes = structuredClone(this.notes.get(drill.setup)) ?? { applied: [], skipped: [], added: [] };
    const skipped = new Set<Step>();
    const silences = new Silences();
    const steps = drill.steps.map((step) => {
      if (step.kind === 'wait') {
        const ms = silences.lengthen(step.ms);
        if (ms > step.ms)
          notes.applied.push(
            `Line ${step.line}: the drill waits ${formatDuration(ms - step.ms)} longer, to see the time-out end.`,
          );
        return { ...step, ms };
      }
      if (step.kind !== 'send' || step.mustBeRefused) return step;
      const { command, line } = step;
      if (command.type === 'connect')
        return { ...step, command: this.withElections(command, line, notes, silences) };
      silences.observe(command);
      if (!step.cue && (isSetting(command) || this.hasMemberOrClass(command))) {
        skipped.add(step);
        notes.skipped.push(`Line ${line}: ${settingText(command, drill.setup.venue)}`);
      }
      return step;
    });
    const settings = { ...notes, workspace: this.name, applied: [...new Set(notes.applied)] };
    return { drill: { ...drill, steps }, settings, skipped };
  }

  /** Asks for what the workspace's connection of that name, or else the terminal's, would ask for. */
  private withElections(
    command: ConnectCommand,
    line: number,
    notes: Notes,
    silences: Silences,
  ): ConnectCommand {
    const { risk } = this.inspect;
    const { id, by, port } = command;
    const own = [id, terminalConnectionId(by, port)]
      .map((each) => risk.connection(each))
      .find((each) => each?.user === by && each.port === port);
    const firm = this.inspect.users().find((user) => user.id === by)?.firm;
    const lodged = firm === undefined ? [] : risk.firm(firm).lodged;
    // A time-out that is still lodged is newer than the one that the connection asked for.
    const lodgedMs = lodged.find((each) => each.user === by && each.port === port)?.timeout;
    const asked = {
      timeout: lodgedMs === undefined ? own?.asked.timeout : undefined,
      cancelOnDisconnect: own?.asked.cancelOnDisconnect,
    };
    const whose = `${by}'s ${PORT_LABELS[port]} connection asks for`;
    if (electionsText(command)) notes.skipped.push(`Line ${line}: ${whose} ${electionsText(command)}.`);
    if (electionsText(asked)) notes.applied.push(`${whose} ${electionsText(asked)}.`);
    const fallback = DEFAULT_TIMEOUTS_MS[port];
    silences.connect(id, command.timeout ?? fallback, lodgedMs ?? asked.timeout ?? fallback);
    return { ...command, ...asked };
  }

  /** A class's series come only if the drill mentions it, since a workspace may list very many. */
  private listingCommands(listed: ClassSummary, date: IsoDate): Command[] {
    const { state, underlying, lead, marketMakers, seriesCount, ...definition } = listed;
    const { symbol } = listed;
    const series = this.inspect
      .listedSeries(symbol)
      .filter(({ root, expiration }) => expiration >= date && this.drillText.includes(root));
    return [
      { type: 'listClass', ...definition },
      ...(series.length > 0
        ? [{ type: 'listSeries', class: symbol, series: series.map(({ name }) => name) } as const]
        : []),
      ...(underlying ? [{ type: 'underlying', class: symbol, ...underlying } as const] : []),
      ...marketMakers.map((firm): Command => ({
        type: 'appoint',
        firm,
        class: symbol,
        as: firm === lead ? 'lead' : 'market-maker',
      })),
    ];
  }

  /** Whether the workspace already decides what this command of a set-up would. */
  private has(command: Command): boolean {
    if (command.type === 'appoint') return this.hasFirm(command.firm) && this.hasClass(command.class);
    return this.hasMemberOrClass(command);
  }

  private hasMemberOrClass(command: Command): boolean {
    if (command.type === 'firm') return this.hasFirm(command.id);
    if (command.type === 'user') return this.inspect.users().some(({ id }) => id === command.id);
    return command.type === 'listClass' && this.hasClass(command.symbol);
  }

  private hasFirm(firm: string): boolean {
    return this.inspect.firms().some(({ id }) => id === firm);
  }

  private hasClass(symbol: string): boolean {
    return this.inspect.classes().some((listed) => listed.symbol === symbol);
  }
}

function settingText(command: Command, venue: Venue = 'phlx'): string {
  return isRiskSetting(command)
    ? describeRiskSettingOn(venue, command).text
    : `${stepTitle(command, venue)}.`;
}

function electionsText({ timeout, cancelOnDisconnect }: PortElections): string {
  const time = timeout === undefined ? [] : [`a time-out of ${formatDuration(timeout)}`];
  const cancel =
    cancelOnDisconnect === undefined ? [] : [`${cancelOnDisconnect ? '' : 'no '}cancel on disconnect`];
  return [...time, ...cancel].join(' and ');
}

/** Only what differs from the defaults. */
function settingCommands(inspect: Inspector): Command[] {
  const venue = inspect.risk.venue().id;
  const isDefault = isDeepStrictEqual({ ...inspect.settings() }, { ...VENUE_SETTINGS[venue].defaults });
  return [
    ...(isDefault ? [] : [settingsCommand(venue, inspect.settings())]),
    ...inspect.users().flatMap(({ id }) => badgeSettings(inspect, id)),
    ...inspect
      .firms()
      .flatMap((firm) => [...orderSettings(inspect, firm.id), ...clearingCommands(inspect, firm)]),
  ];
}

/** Defaults and letters, with the numbers that they name. Restrictions go by dates, so they stay the drill's. */
function clearingCommands(inspect: Inspector, { id: firm, occ }: Firm): Command[] {
  const settings = clearingSettings(inspect, firm, occ);
  const letters = settings.filter((each) => each.type === 'guarantee');
  const further = letters.filter((each) => 'occ' in each);
  const defaults = settings.filter((each) => each.type === 'clearingDefaults');
  const named = new Set([...further.map((each) => each.occ), ...defaults.map(({ giveUp }) => giveUp)]);
  return [
    ...inspect.clearing
      .numbers()
      .filter((number) => named.has(number.occ))
      .map((number): Command => ({ type: 'clearingNumber', occ: number.occ, member: number.member })),
    ...(further.length === letters.length ? [{ type: 'revokeGuarantee', firm } as const] : []),
    ...further,
    ...defaults,
  ];
}

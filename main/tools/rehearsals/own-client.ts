/**
 * A disconnect drill played with the trainee's own software on a real socket: log on, rest interest, fall silent.
 * The drill gives the market, the port and the election. Its script is not played, and no stage has a time limit.
 */
import { isSocketConnection, type HandsOnStatus, type SocketLoss } from '../../../api/index.ts';
import { formatCount, PORT_LABELS, type ConnectCommand, type Connection } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Change, Host } from '../../host/host.ts';
import type { AppliedCommand } from '../../journal/command-log.ts';
import type { Link } from '../../ports/wire/link.ts';
import type { Drill } from '../drills/drill.ts';
import { RunRecord, type Script } from './record.ts';
import { Scratch, ScratchRun } from './scratch.ts';

const MOST_LISTED = 20;
const AFTERWARDS = 'Stop your client before you end it, or it may reconnect to your own workspace.';
const STAGES = {
  'log-on': 'Log your client on',
  rest: 'Rest interest through it',
  silence: 'Silence it',
  'log-off': 'Wait for the log-off',
} as const;
type Stage = keyof typeof STAGES;

/** How the drill brings up the first connection that it goes on to silence or drop. */
export function lostConnectionOf({ steps }: Drill): ConnectCommand | undefined {
  const commands = steps.flatMap((step) => (step.kind === 'send' ? step.command : []));
  const lost = commands.flatMap((each) => (each.type === 'silence' || each.type === 'drop' ? each.id : []));
  return commands.filter((each) => each.type === 'connect').find(({ id }) => lost.includes(id));
}

function cancelledIn(events: AppliedCommand['events']): string[] {
  const lines = events.flatMap((event) => {
    if (event.type === 'cancelled') return `Order ${event.order.id}`;
    return event.type === 'purged' ? `All quotes in ${event.class}` : [];
  });
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), `and ${formatCount(more)} more`] : lines;
}

export class OwnClientRun extends ScratchRun {
  readonly record: RunRecord;

  private readonly script: Script;
  private readonly scripted: ConnectCommand;
  private stage: Stage = 'log-on';
  private link: Link | undefined;
  private silencedAt: number | undefined;

  constructor(script: Script, host: Host) {
    const scripted = lostConnectionOf(script.drill);
    if (!scripted)
      throw new InputError('no-disconnect', 'This drill loses no connection, so it needs no client.', 'mode');
    const problem = host.portProblems[scripted.port];
    if (problem !== undefined) throw new InputError('not-listening', problem, 'mode');
    super(host, new Scratch({ ...script.drill, steps: [] }));
    this.script = script;
    this.scripted = scripted;
    if (!script.settings) this.lodgeElection();
    const summary = { ...script.summary, steps: Object.keys(STAGES).length, description: undefined };
    this.record = new RunRecord({ ...script, summary }, 'own-client', this.scratch.inspect);
    this.record.state = 'running';
    const { workspace } = this.scratch;
    workspace.sequencer.on('committed', (applied) => this.observe(applied));
    workspace.sequencer.on('failed', (failure) => this.finish('ended', failure));
    host.enterScratch(workspace);
    host.on('changed', this.onChanged);
    this.enter('log-on');
  }

  protected banner(): HandsOnStatus {
    const { figures, over } = this.record;
    return {
      title: this.script.summary.title,
      role: this.link?.user ?? this.scripted.by,
      narration: over ? AFTERWARDS : this.prompt(),
      socketToSilence: !over && this.stage === 'silence' ? this.link?.id : undefined,
      contracts: figures.contracts,
      over,
    };
  }

  /** The time-out is left to the client, whose heartbeats might be too slow for the drill's. */
  private lodgeElection(): void {
    const { port, cancelOnDisconnect } = this.scripted;
    if (port === 'sqf' || !cancelOnDisconnect) return;
    for (const { id: user } of this.scratch.inspect.users())
      this.scratch.apply({ type: 'lodge', user, port, cancelOnDisconnect });
  }

  private prompt(): string {
    const { port, by } = this.scripted;
    const prompts: Record<Stage, string> = {
      'log-on': `Log your client on to ${PORT_LABELS[port]} port ${this.host.ports[port]} as ${by} or another user here, with fresh sequence numbers.`,
      rest: `${this.link?.user} is logged on. From your client, rest ${port === 'sqf' ? 'a quote' : 'an order'} in any series on the Trade screen.`,
      silence: 'Your interest is resting. Add more if you like, then silence the socket.',
      'log-off':
        'The exchange hears nothing. It logs the client off when the time-out ends, on the wall clock.',
    };
    return prompts[this.stage];
  }

  private readonly onChanged = (changes: ReadonlySet<Change>): void => {
    if (changes.has('sockets')) this.review();
  };

  private observe(applied: readonly AppliedCommand[]): void {
    for (const { command, events } of applied) {
      if (this.record.over) return;
      const connections = events.flatMap((event) => (event.type === 'connection' ? event.connection : []));
      this.record.applied(command, events);
      for (const connection of connections) {
        if (connection.state !== 'logged-off') this.adopt(connection);
        else if (connection.id === this.link?.connection) this.lose(this.link, connection, events);
      }
      const isOwn = 'connection' in command && this.link && command.connection === this.link.connection;
      if (isOwn && this.stage === 'rest' && this.isResting()) this.enter('silence');
    }
    this.review();
  }

  private adopt({ id, port, user }: Connection): void {
    if (this.link || port !== this.scripted.port || !isSocketConnection(id)) return;
    this.link = [...this.scratch.workspace.ports.links].find(({ connection }) => connection === id);
    if (!this.link) return;
    this.record.figures.cover(user);
    this.enter('rest');
  }

  private isResting(): boolean {
    const { link, scratch, record } = this;
    if (link?.user === undefined) return false;
    if (link.port === 'sqf') return record.figures.live().quotes > 0;
    return scratch.inspect.openOrders(link.user).some(({ order }) => order.connection === link.connection);
  }

  /** Follows a silence and its lifting, from the banner or from Risk. */
  private review(): void {
    if (this.record.over) return;
    const silenced = this.link?.interference.silenced ?? false;
    this.silencedAt = silenced ? (this.silencedAt ?? performance.now()) : undefined;
    if (silenced && this.stage === 'silence') this.enter('log-off');
    else if (!silenced && this.stage === 'log-off') this.enter('silence');
    this.host.announce('rehearsal');
  }

  private lose(link: Link, connection: Connection, events: AppliedCommand['events']): void {
    if (this.stage === 'rest') {
      this.link = undefined;
      return this.enter('log-on');
    }
    const loss: SocketLoss = {
      user: connection.user,
      port: connection.port,
      cause: link.ending ?? 'The exchange logged it off.',
      timeoutMs: connection.timeout,
      quietMs: Math.round(link.quietMs),
      silencedMs: this.silencedAt && Math.round(performance.now() - this.silencedAt),
      cancelOnDisconnect: connection.cancelOnDisconnect,
      cancelled: cancelledIn(events),
    };
    this.record.socketLoss = loss;
    this.finish('finished');
  }

  private enter(stage: Stage): void {
    this.stage = stage;
    this.record.beginStage(STAGES[stage], this.scratch.now, Object.keys(STAGES).indexOf(stage) + 1);
  }

  protected finish(state: 'finished' | 'ended', failure?: string): void {
    this.host.off('changed', this.onChanged);
    this.record.finish(state, this.scratch.now, failure);
    this.host.announce('rehearsal');
  }
}

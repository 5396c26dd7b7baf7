/** One workspace's gateways and their links. It hears of every command from the sequencer, in the command's own turn. */
import type { Socket } from 'node:net';
import type { WirePort } from '../../../api/index.ts';
import {
  addDays,
  dateOf,
  instantOf,
  type Command,
  type Exchange,
  type ExchangeEvent,
  type Instant,
  type IsoDate,
} from '../../../engine/index.ts';
import { messageOf } from '../../files/input-error.ts';
import type { AppliedCommand } from '../../journal/command-log.ts';
import type { Journal } from '../../journal/journal.ts';
import type { Sequencer, Turn, TurnWatcher } from '../../sequencer/sequencer.ts';
import { CtiGateway } from '../cti/gateway.ts';
import { DropGateway } from '../fix/drop-gateway.ts';
import { FixGateway } from '../fix/gateway.ts';
import { OttoGateway } from '../otto/gateway.ts';
import { SqfGateway } from '../sqf/gateway.ts';
import type { Access } from '../wire/access.ts';
import type { Gateway, PortContext, Reporter } from '../wire/gateway.ts';
import { Instruments } from '../wire/instruments.ts';
import { Link, type LinkLimits } from '../wire/link.ts';
import { MessageLog } from '../wire/message-log.ts';

function openGateways(context: PortContext): Record<WirePort, Gateway> {
  return {
    fix: new FixGateway(context),
    drop: new DropGateway(context),
    otto: new OttoGateway(context),
    sqf: new SqfGateway(context),
    cti: new CtiGateway(context),
  };
}

/** A quarter of the shortest time-out that Options 3 §18 allows. */
const TICK_MS = 25;
const NANOS_PER_MS = 1_000_000;

export class PortHub implements PortContext, TurnWatcher {
  readonly journal: Journal;
  readonly instruments: Instruments;
  readonly links = new Set<Link>();
  readonly log = new MessageLog();
  /** The latest fault in a gateway, which may have cost a client a report. */
  trouble: string | undefined;
  date: IsoDate = '';

  private readonly sequencer: Sequencer;
  private readonly reporters: Set<Reporter>;
  private readonly byPort: Readonly<Record<WirePort, Gateway>>;
  private midnight: Instant = 0;
  private nextMidnight: Instant = 0;
  private turn: Turn | undefined;
  private ticker: NodeJS.Timeout | undefined;
  private linksOpened = 0;
  private readonly urgent: (() => void)[] = [];

  constructor(sequencer: Sequencer, journal: Journal) {
    this.sequencer = sequencer;
    this.journal = journal;
    this.instruments = new Instruments(journal.ports);
    this.enterDate(dateOf(sequencer.exchange.now));
    this.byPort = openGateways(this);
    this.reporters = new Set(Object.values(this.byPort));
    sequencer.on('failed', () => this.close());
  }

  get exchange(): Exchange {
    return this.sequencer.exchange;
  }

  get now(): Instant {
    return this.turn?.at ?? this.exchange.now;
  }

  gateway(port: WirePort): Gateway {
    return this.byPort[port];
  }

  /** For a reporter that has no clients of its own, such as a feed. Returns a way to remove it. */
  addReporter(reporter: Reporter): () => void {
    this.reporters.add(reporter);
    return () => this.reporters.delete(reporter);
  }

  timestamp(at: Instant): number {
    return Math.max(0, at - this.midnight) * NANOS_PER_MS;
  }

  apply(command: Command): readonly ExchangeEvent[] {
    if (!this.turn) throw new Error('A port sent a command outside a turn.');
    return this.turn.apply(command, 'port');
  }

  /** Runs the job in the next turn, in which it may `apply` and store. */
  inTurn(job: () => void): void {
    this.sequencer.run((turn) => {
      this.turn = turn;
      try {
        for (const each of this.urgent.splice(0)) each();
        job();
      } finally {
        this.turn = undefined;
      }
    });
  }

  accept(port: WirePort, socket: Socket, access: Access, limits: LinkLimits): void {
    if (this.sequencer.failure !== undefined) return void socket.destroy();
    const parts = {
      context: this,
      access,
      limits,
      log: this.log,
      run: (link: Link, job: () => void) => this.inTurn(() => this.guard(link, job)),
      runNext: (job: () => void) => {
        this.urgent.push(job);
        this.inTurn(() => undefined);
      },
    };
    this.links.add(
      new Link(++this.linksOpened, port, socket, parts, (link) => this.byPort[port].accept(link)),
    );
    this.ticker ??= setInterval(() => this.inTurn(() => this.tick()), TICK_MS).unref();
  }

  applied({ at, command, events }: AppliedCommand): void {
    let rest = events;
    while (at >= this.nextMidnight) {
      // A jump of the clock brings the close's reports and the next day's in one command.
      const { nextMidnight } = this;
      this.report(
        rest.filter((event) => event.at < nextMidnight),
        command,
      );
      rest = rest.filter((event) => event.at >= nextMidnight);
      this.enterDate(dateOf(rest[0]?.at ?? at));
      this.tell((reporter) => reporter.newDay());
    }
    this.report(rest, command);
  }

  committed(): void {
    for (const link of this.links) if (!link.release()) this.links.delete(link);
    this.tell((reporter) => reporter.committed?.());
    if (this.links.size > 0) return;
    clearInterval(this.ticker);
    this.ticker = undefined;
  }

  /** The engine is not told here. The next start treats these connections as lost, as it does after a crash. */
  close(): void {
    clearInterval(this.ticker);
    for (const link of this.links) link.cut('The exchange stopped.');
    this.links.clear();
  }

  private report(events: readonly ExchangeEvent[], command: Command): void {
    if (events.length === 0) return;
    this.tell((reporter) => reporter.report(events, command));
    for (const event of events) {
      if (event.type !== 'connection' || event.connection.state !== 'logged-off') continue;
      for (const link of this.links) if (link.connection === event.connection.id) link.loggedOff();
    }
  }

  private tell(action: (reporter: Reporter) => void): void {
    for (const reporter of this.reporters) {
      try {
        action(reporter);
      } catch (error) {
        this.trouble = `A port could not report an event: ${messageOf(error)}`;
        console.error(`outcry: ${this.trouble}`);
      }
    }
  }

  private tick(): void {
    for (const link of this.links) this.guard(link, () => link.tick());
  }

  private guard(link: Link, job: () => void): void {
    try {
      job();
    } catch (error) {
      this.trouble = `A ${link.port.toUpperCase()} connection was closed after a fault: ${messageOf(error)}`;
      link.close(this.trouble);
    }
  }

  private enterDate(date: IsoDate): void {
    this.date = date;
    this.midnight = instantOf(date, '00:00');
    this.nextMidnight = instantOf(addDays(date, 1), '00:00');
  }
}

/** What the listeners and the feeds need of the host, which outlives any one workspace and its hub. */
export interface PortHost {
  readonly workspace: { readonly ports: PortHub };
  /** Listening port numbers by name. */
  readonly ports: Record<string, number>;
  /** Why a listener could not start, by the same names. */
  readonly portProblems: Record<string, string>;
  announce(change: 'status'): void;
  on(event: 'opened' | 'failed', listener: () => void): PortHost;
  off(event: 'opened' | 'failed', listener: () => void): PortHost;
}

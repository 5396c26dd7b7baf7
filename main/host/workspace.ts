import { existsSync } from 'node:fs';
import { LANDMARKS, type ClockRequest, type Landmark, type SimulationState } from '../../api/index.ts';
import {
  closeOn,
  CLOSING_TIMES,
  dateOf,
  DAY_MS,
  Exchange,
  formatInstant,
  instantOf,
  nextBusinessDay,
  parseInstant,
  QUOTES_TIME,
  type Command,
  type ExchangeEvent,
  type Instant,
  type Problem,
  type Venue,
} from '../../engine/index.ts';
import { InputError } from '../files/input-error.ts';
import type { Source } from '../journal/command-log.ts';
import { Journal } from '../journal/journal.ts';
import { NoLongerOwner } from '../journal/ownership.ts';
import { migrate } from '../journal/schema.ts';
import {
  explainFileError,
  hasRoom,
  openForTrading,
  openInMemory,
  type WritableFile,
} from '../journal/workspace-file.ts';
import { PortHub } from '../ports/hub/hub.ts';
import { Sequencer } from '../sequencer/sequencer.ts';
import { awaitsRoom } from '../sequencer/stoppage.ts';
import { SIMULATED_USERS } from '../simulation/market/demo-world.ts';
import { Simulation } from '../simulation/market/simulation.ts';
import { AutoQuoter } from '../simulation/quoting/auto-quoter.ts';
import { START_TIME, type Setup } from '../simulation/setups/setup.ts';
import { writeBackup } from './backups.ts';
import { stopJobsReading } from './job.ts';
import { TerminalConnections } from './terminal-connections.ts';

const LONGEST_JUMP_DAYS = 400;
const LAST_INSTANT = instantOf('2098-12-31', '00:00');
const DEMO_SEED = 1;
const EMPTY_SETUP: Setup = { date: '2026-03-02', commands: [], simulated: false };

/** One open workspace file, with its exchange running. */
export class Workspace {
  readonly path: string;
  readonly journal: Journal;
  readonly sequencer: Sequencer;
  readonly autoQuoter: AutoQuoter;
  readonly ports: PortHub;
  /** Set in a stand-in: why the file at `path` is not open. */
  unopened: Problem | undefined;

  private readonly file: WritableFile;
  private readonly connections: TerminalConnections;
  private readonly simulation: Simulation | undefined;

  /** `setup` is asked for only if the file holds no workspace yet. One of another `venue` is left as it is. */
  static open(path: string, setup: () => Setup, venue?: Venue): Workspace {
    // A set-up that cannot be read must leave no file behind.
    const forNewFile = existsSync(path) ? undefined : setup();
    const file = openForTrading(path);
    try {
      file.db.transaction(() => {
        migrate(file.db);
        if (file.isNew) writeFirstRun(new Journal(file.db), forNewFile ?? setup());
        else if (venue) requireVenue(path, new Journal(file.db), venue);
      })();
      return new Workspace(path, file);
    } catch (error) {
      file.close();
      throw explainFileError(path, error);
    }
  }

  /** An empty, stopped exchange that holds the place of a file that will not open, so that a page can offer help. */
  static standIn(path: string, { code, message }: InputError): Workspace {
    const file = openInMemory();
    migrate(file.db);
    writeFirstRun(new Journal(file.db), EMPTY_SETUP);
    const workspace = new Workspace(path, file);
    workspace.unopened = { code, text: message };
    workspace.sequencer.refuseAll(message);
    return workspace;
  }

  private constructor(path: string, file: WritableFile) {
    this.path = path;
    this.file = file;
    this.journal = new Journal(file.db, file.confirmOwner);
    this.sequencer = new Sequencer(this.journal);
    this.ports = new PortHub(this.sequencer, this.journal);
    this.sequencer.start(this.ports);
    const simulated = this.journal.meta('simulation');
    this.connections = new TerminalConnections(this.sequencer, simulated?.users ?? []);
    pauseForAuctions(this.sequencer, this.journal);
    this.autoQuoter = new AutoQuoter(this);
    this.sequencer.flush();
    if (this.sequencer.failure !== undefined) throw failedToStart(path, this.sequencer.failure);
    this.simulation = simulated && new Simulation(this.sequencer, simulated.seed);
    if (simulated?.running) this.simulation?.start();
  }

  get warning(): string | undefined {
    return this.file.warning;
  }

  get exchange(): Exchange {
    return this.sequencer.exchange;
  }

  get simulationState(): SimulationState {
    return this.simulation ? (this.simulation.running ? 'running' : 'paused') : 'none';
  }

  /** Sends a user's command over the terminal's connections. Resolves once it is committed. */
  send(command: Command, source: Source = 'terminal'): Promise<readonly ExchangeEvent[]> {
    return this.sequencer.submit(this.connections.route(command), source);
  }

  /** Why `send` would not take an order, replace or quote now. */
  check(command: Command): Problem | undefined {
    return this.exchange.check(this.connections.route(command));
  }

  /** Where each named jump would take the clock. */
  landmarks(): Record<Landmark, Instant> {
    const { date, phase, nextOpen } = this.exchange.inspect.day();
    const [usual, late] = CLOSING_TIMES;
    return {
      open: nextOpen,
      close: closeOn(date, phase === 'late' ? late : usual),
      'pre-open': instantOf(phase === 'night' ? date : nextBusinessDay(date), QUOTES_TIME),
    };
  }

  async setClock({ paused, speed, jumpTo }: ClockRequest): Promise<void> {
    const { clock, failure } = this.sequencer;
    if (failure !== undefined) throw new InputError('stopped', failure);
    const now = jumpTo === undefined ? undefined : this.jumpTarget(jumpTo);
    const before = clock.status();
    this.journal.setMeta('clock', { paused: paused ?? before.paused, speed: speed ?? before.speed });
    clock.set({ now, paused, speed });
    await this.sequencer.submit({ type: 'advance' }, 'host');
  }

  setSimulation(running: boolean): void {
    const stored = this.journal.meta('simulation');
    if (!stored || !this.simulation) {
      throw new InputError(
        'no-simulation',
        'This workspace has no simulated market. The demo set-up has one.',
      );
    }
    this.journal.setMeta('simulation', { ...stored, running });
    if (running) this.simulation.start();
    else this.simulation.stop();
  }

  async backUp(target: string): Promise<void> {
    if (this.unopened) throw new InputError(this.unopened.code, this.unopened.text);
    await writeBackup(this.file.db, target);
  }

  /** Whether the file at `path` is still the one that is open here, and still this host's to write. */
  ownsFile(): boolean {
    try {
      this.file.confirmOwner();
      return this.unopened === undefined;
    } catch (error) {
      if (error instanceof NoLongerOwner) return false;
      throw error;
    }
  }

  hasRoom(): boolean {
    return hasRoom(this.file.db);
  }

  /** Begins a fresh run on the same open file, which this workspace hands over. */
  reopen(): Workspace {
    this.stop();
    try {
      return new Workspace(this.path, { ...this.file, warning: undefined });
    } catch (error) {
      throw explainFileError(this.path, error);
    }
  }

  close(): void {
    this.stop();
    stopJobsReading(this.path);
    this.file.close();
  }

  private stop(): void {
    this.autoQuoter.close();
    this.simulation?.stop();
    this.sequencer.stop();
    this.ports.close();
  }

  private jumpTarget(text: string): Instant {
    const now = this.sequencer.clock.now();
    const landmark = LANDMARKS.find((each) => each === text);
    const target = landmark ? this.landmarks()[landmark] : parseInstant(text, dateOf(now));
    if (target === undefined) {
      throw badJump(`"${text}" is not a time such as 15:59 or 2026-03-03 09:26.`);
    }
    if (target < now) {
      throw badJump(`The clock never runs backwards, and it is ${formatInstant(now).slice(0, 19)}.`);
    }
    if (target > Math.min(now + LONGEST_JUMP_DAYS * DAY_MS, LAST_INSTANT)) {
      throw badJump(`The clock jumps at most ${LONGEST_JUMP_DAYS} days at a time, and not past 2098.`);
    }
    return target;
  }
}

export function requireVenue(path: string, journal: Journal, venue: Venue): void {
  const found = journal.facts.venue();
  if (found === undefined || found === venue) return;
  throw new InputError(
    'other-venue',
    `${path} trades by ${found.toUpperCase()}'s rules, and a workspace keeps its venue. Leave out --venue, or give --data a new file for ${venue.toUpperCase()}.`,
  );
}

function failedToStart(path: string, failure: string): InputError {
  const why = awaitsRoom(failure)
    ? 'Its disk has no room to write. Free some space, then try again.'
    : failure;
  return new InputError('unusable-file', `${path} cannot be used. ${why}`);
}

function badJump(message: string): InputError {
  return new InputError('bad-time', message, 'jumpTo');
}

/** Writes a new workspace's first run, in which the set-up's commands are carried out. */
function writeFirstRun(journal: Journal, setup: Setup): void {
  const at = instantOf(setup.date, START_TIME);
  const exchange = Exchange.create({ start: at, venue: setup.venue, keepFacts: true });
  journal.facts.apply(exchange.takeFactChanges());
  const run = journal.log.beginRun(journal.facts.state());
  if (setup.simulated)
    journal.setMeta('simulation', { running: true, seed: DEMO_SEED, users: SIMULATED_USERS });
  const applied = setup.commands.map((command) => ({
    at,
    source: 'host' as const,
    command,
    events: exchange.apply(command),
  }));
  journal.commit(run, applied, exchange);
}

/** The pause is not saved with the clock's settings, since no auction outlives a restart. */
export function pauseForAuctions(sequencer: Sequencer, journal: Journal): void {
  const isWanted = (event: ExchangeEvent): boolean => {
    if (event.type !== 'auction' || event.phase !== 'started') return false;
    const starter = journal.blotters.order(event.auction);
    // An auction can end in the turn that began it, and then there is nothing to pause for.
    if (starter?.status !== 'open') return false;
    const pause = journal.meta('auctionPause');
    if (pause === 'people') return !journal.meta('simulation')?.users.includes(starter.order.by);
    return pause === 'all';
  };
  sequencer.prependListener('committed', (applied) => {
    // Writing the turn to disk can outlast the auction, so the clock stops at the turn's own time.
    if (applied.some(({ events }) => events.some(isWanted))) sequencer.clock.pauseAt(sequencer.exchange.now);
  });
}

import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { HostNotice, Listeners, Restored } from '../../api/index.ts';
import type { EventType } from '../../engine/index.ts';
import { InputError } from '../files/input-error.ts';
import { explainFileError } from '../journal/workspace-file.ts';
import type { Setup } from '../simulation/setups/setup.ts';
import { restoreBackup } from './backups.ts';
import { workspacePath } from './workspace-paths.ts';
import { Workspace } from './workspace.ts';

/** What has changed: the types of committed events, or something of the host's own. */
export type Change =
  EventType | 'status' | 'time' | 'autoQuote' | 'lab' | 'rehearsal' | 'savedStrategies' | 'sockets';

interface HostEvents {
  changed: [changes: ReadonlySet<Change>];
  /** Another workspace is open, or the same one afresh. */
  opened: [workspace: Workspace];
  failed: [failure: string];
  notice: [notice: HostNotice];
  closing: [];
}

/** The user's own workspace, while a rehearsal's is served in its place. */
interface Held {
  readonly workspace: Workspace;
  readonly wasPaused: boolean;
}

function noticeOnOpening({ warning }: Workspace): HostNotice | undefined {
  return warning === undefined ? undefined : { title: 'Check this workspace.', text: warning };
}

function openExisting(path: string): Workspace {
  return Workspace.open(path, () => {
    throw new InputError('no-such-file', `There is no workspace at ${path}.`);
  });
}

/** Keeps one workspace open, and swaps it for another without dropping its clients. */
export class Host extends EventEmitter<HostEvents> {
  workspace: Workspace;
  /** Listening port numbers by name. */
  readonly ports: Record<string, number> = {};
  /** Why a listener could not start, by the same names. */
  readonly portProblems: Record<string, string> = {};
  /** Where the real ports listen and for whom. It never holds a password. */
  listening: Pick<Listeners, 'address' | 'allow' | 'hasPasswords' | 'feeds'> = {
    address: '127.0.0.1',
    allow: [],
    hasPasswords: false,
  };
  /** The latest thing that the machine did to this workspace. */
  notice: HostNotice | undefined;
  private held: Held | undefined;

  constructor(workspace: Workspace) {
    super();
    this.setMaxListeners(0);
    this.workspace = workspace;
    this.notice = noticeOnOpening(workspace);
    this.listenTo(workspace);
  }

  get folder(): string {
    return dirname(this.ownWorkspace.path);
  }

  /** The user's workspace, even while a scratch one is served. */
  get ownWorkspace(): Workspace {
    return this.held?.workspace ?? this.workspace;
  }

  /** Serves `scratch` until `leaveScratch`. Stopping the user's clock also stops its simulated market. */
  enterScratch(scratch: Workspace): void {
    this.requireOwnWorkspace();
    const { sequencer, ports } = this.workspace;
    // A client left here would go on trading in a workspace that nobody can see.
    for (const link of ports.links) link.cut('A hands-on drill took over the ports.');
    sequencer.flush();
    this.held = { workspace: this.workspace, wasPaused: sequencer.clock.paused };
    sequencer.clock.set({ paused: true });
    this.serve(scratch);
  }

  leaveScratch(): void {
    if (!this.held) return;
    const { workspace, wasPaused } = this.held;
    this.workspace.close();
    this.held = undefined;
    this.workspace = workspace;
    workspace.sequencer.clock.set({ paused: wasPaused });
    // The sequencer sets no alarm while the clock is paused, so have it set one for the next timer.
    workspace.sequencer.post({ type: 'advance' }, 'host');
    this.emit('opened', workspace);
  }

  requireOwnWorkspace(): void {
    if (this.held) throw new InputError('rehearsing', 'A hands-on drill is running. End it first.');
  }

  setSimulation(running: boolean): void {
    this.workspace.setSimulation(running);
    this.announce('status');
  }

  newWorkspace(typed: string, setup: Setup): string {
    this.requireOwnWorkspace();
    return this.switchTo(Workspace.open(this.unusedPath(typed), () => setup));
  }

  openWorkspace(typed: string): string {
    this.requireOwnWorkspace();
    const path = workspacePath(this.folder, typed);
    const { workspace } = this;
    if (path !== workspace.path) return this.switchTo(openExisting(path));
    if (workspace.sequencer.failure === undefined) return path;
    // Opening it again is how trading resumes after a failure.
    if (workspace.ownsFile()) return this.switchTo(workspace.reopen());
    workspace.close();
    return this.openAfresh(path);
  }

  /** Replaces the open workspace, or the one that would not open, with a copy of a backup. */
  async restoreWorkspace(typed: string): Promise<Restored> {
    this.requireOwnWorkspace();
    const { workspace } = this;
    const progress = { isClosed: false };
    const giveUpFile = (): void => {
      if (this.workspace !== workspace)
        throw new InputError(
          'workspace-changed',
          'Another workspace was opened meanwhile. Nothing was restored.',
        );
      workspace.close();
      progress.isClosed = true;
    };
    try {
      return await restoreBackup(workspacePath(this.folder, typed), workspace.path, giveUpFile);
    } finally {
      if (progress.isClosed) this.openAfresh(workspace.path);
    }
  }

  async backUp(typed: string): Promise<string> {
    this.requireOwnWorkspace();
    const target = this.unusedPath(typed);
    await this.workspace.backUp(target);
    this.announce('status');
    return target;
  }

  /** Has the views that depend on it read again. */
  announce(change: Change): void {
    this.emit('changed', new Set([change]));
  }

  tell(notice: HostNotice): void {
    this.notice = notice;
    this.emit('notice', notice);
    this.announce('status');
  }

  close(): void {
    this.emit('closing');
    this.workspace.close();
  }

  private unusedPath(typed: string): string {
    const path = workspacePath(this.folder, typed);
    if (existsSync(path)) throw new InputError('file-exists', `${path} already exists. Choose another name.`);
    return path;
  }

  /** The last workspace is already closed, so a stand-in takes its place if this fails. */
  private openAfresh(path: string): string {
    try {
      return this.switchTo(openExisting(path));
    } catch (error) {
      this.serve(Workspace.standIn(path, explainFileError(path, error)));
      throw error;
    }
  }

  private switchTo(next: Workspace): string {
    if (next.path !== this.workspace.path) this.workspace.close();
    this.serve(next);
    return next.path;
  }

  private serve(next: Workspace): void {
    this.workspace = next;
    this.notice = noticeOnOpening(next);
    this.listenTo(next);
    this.emit('opened', next);
  }

  private listenTo({ sequencer }: Workspace): void {
    sequencer.on('committed', (applied) => {
      const changes = new Set<Change>();
      for (const { command, events } of applied) {
        if (command.type === 'advance') changes.add('status');
        for (const event of events) changes.add(event.type);
      }
      this.emit('changed', changes);
    });
    sequencer.on('failed', (failure) => this.emit('failed', failure));
  }
}

import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { EventType } from '../../engine/index.ts';
import { InputError } from '../input-error.ts';
import { setupNamed } from '../setups/named-setup.ts';
import { workspacePath } from './workspace-paths.ts';
import { Workspace } from './workspace.ts';

/** What has changed: the types of committed events, or something of the host's own. */
export type Change = EventType | 'status' | 'time' | 'autoQuote' | 'lab' | 'rehearsal';

interface HostEvents {
  changed: [changes: ReadonlySet<Change>];
  /** Another workspace is open, or the same one afresh. */
  opened: [workspace: Workspace];
  failed: [failure: string];
}

/** Keeps one workspace open, and swaps it for another without dropping its clients. */
export class Host extends EventEmitter<HostEvents> {
  workspace: Workspace;
  /** Listening port numbers by name. */
  readonly ports: Record<string, number> = {};

  constructor(workspace: Workspace) {
    super();
    this.setMaxListeners(0);
    this.workspace = workspace;
    this.listenTo(workspace);
  }

  get folder(): string {
    return dirname(this.workspace.path);
  }

  setSimulation(running: boolean): void {
    this.workspace.setSimulation(running);
    this.announce('status');
  }

  newWorkspace(typed: string, setup: string): string {
    return this.switchTo(Workspace.open(this.unusedPath(typed), () => setupNamed(setup, this.folder)));
  }

  openWorkspace(typed: string): string {
    const path = workspacePath(this.folder, typed);
    const noWorkspace = (): never => {
      throw new InputError('no-such-file', `There is no workspace at ${path}.`);
    };
    if (path === this.workspace.path) {
      if (this.workspace.sequencer.failure === undefined) return path;
      // Opening it again is how trading resumes after a failure.
      return this.switchTo(this.workspace.reopen());
    }
    return this.switchTo(Workspace.open(path, noWorkspace));
  }

  async backUp(typed: string): Promise<string> {
    const target = this.unusedPath(typed);
    await this.workspace.backUp(target);
    this.announce('status');
    return target;
  }

  /** Has the views that depend on it read again. */
  announce(change: Change): void {
    this.emit('changed', new Set([change]));
  }

  close(): void {
    this.workspace.close();
  }

  private unusedPath(typed: string): string {
    const path = workspacePath(this.folder, typed);
    if (existsSync(path)) throw new InputError('file-exists', `${path} already exists. Choose another name.`);
    return path;
  }

  private switchTo(next: Workspace): string {
    if (next.path !== this.workspace.path) this.workspace.close();
    this.workspace = next;
    this.listenTo(next);
    this.emit('opened', next);
    return next.path;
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

import type { HandsOnStatus, Rehearsal, RehearsalMode, RehearsalMove } from '../../../api/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Host } from '../../host/host.ts';
import { HandsOnRun } from './hands-on.ts';
import { DrillLibrary } from './library.ts';
import { OwnClientRun } from './own-client.ts';
import { reportFile } from './report.ts';
import { clearAbandonedFolders } from './scratch-folder.ts';
import { WatchedRun } from './watched.ts';

const ENTRIES_ON_SCREEN = 200;

const byHost = new WeakMap<Host, Rehearsals>();

export function rehearsalsOf(host: Host): Rehearsals {
  const rehearsals = byHost.get(host) ?? new Rehearsals(host);
  byHost.set(host, rehearsals);
  return rehearsals;
}

/** A host's drills and its one run, which is kept for its report until the next begins. */
class Rehearsals {
  readonly library = new DrillLibrary();

  private readonly host: Host;
  private run: WatchedRun | HandsOnRun | OwnClientRun | undefined;

  constructor(host: Host) {
    this.host = host;
    host.on('closing', () => this.end());
    clearAbandonedFolders();
  }

  latest(): Rehearsal | null {
    return this.run?.record.view(ENTRIES_ON_SCREEN) ?? null;
  }

  handsOn(): HandsOnStatus | null {
    return this.run instanceof WatchedRun ? null : (this.run?.status() ?? null);
  }

  start(id: string, mode: RehearsalMode, workspaceSettings: boolean): void {
    const { host } = this;
    host.requireOwnWorkspace();
    const script = this.library.script(id, host.workspace, workspaceSettings);
    const next =
      mode === 'watch'
        ? new WatchedRun(script, () => host.announce('rehearsal'))
        : new (mode === 'hands-on' ? HandsOnRun : OwnClientRun)(script, host);
    this.run?.end();
    this.run = next;
    host.announce('rehearsal');
  }

  move(move: RehearsalMove): Promise<void> {
    if (this.run instanceof WatchedRun && !this.run.record.over) return this.run.move(move);
    throw new InputError('no-rehearsal', 'No drill is being watched. Start one first.');
  }

  end(): void {
    this.run?.end();
    this.host.announce('rehearsal');
  }

  report(): { name: string; html: string } {
    if (this.run?.record.over) return reportFile(this.run.record.view(Infinity));
    throw new InputError('no-report', 'There is no report until a drill has finished or been ended.');
  }
}

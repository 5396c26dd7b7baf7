/** The temporary workspace of a hands-on drill, which the host serves in place of the user's own. */
import type { HandsOnStatus } from '../../../api/index.ts';
import type { Command, ExchangeEvent, Inspector, Instant } from '../../../engine/index.ts';
import type { Host } from '../../host/host.ts';
import { Workspace } from '../../host/workspace.ts';
import type { AppliedCommand } from '../../journal/command-log.ts';
import type { Drill } from '../drills/drill.ts';
import type { DrillTarget } from '../drills/runner.ts';
import { newScratchFolder, removeScratchFolder, workspaceIn } from './scratch-folder.ts';

export class Scratch implements DrillTarget {
  readonly workspace: Workspace;
  /** Whether the commit under way is the script's own. */
  scripted = false;

  private readonly folder = newScratchFolder();

  constructor(drill: Drill) {
    try {
      this.workspace = Workspace.open(workspaceIn(this.folder), () => drill.setup);
    } catch (error) {
      this.remove();
      throw error;
    }
    this.leaveConnectionsTo(drill);
  }

  get now(): Instant {
    return this.workspace.sequencer.clock.now();
  }

  get inspect(): Inspector {
    return this.workspace.exchange.inspect;
  }

  /** On the terminal's connections, and at the live clock's time whatever the script would have it be. */
  apply(command: Command): ExchangeEvent[] {
    const { sequencer } = this.workspace;
    const events: ExchangeEvent[] = [];
    const collect = (applied: readonly AppliedCommand[]): void => {
      for (const each of applied) for (const event of each.events) events.push(event);
    };
    sequencer.flush();
    sequencer.on('committed', collect);
    this.scripted = true;
    // A failure is reported once, through the sequencer's `failed`.
    this.workspace.send(command, 'host').catch(() => undefined);
    sequencer.flush();
    this.scripted = false;
    sequencer.off('committed', collect);
    return events;
  }

  /** Once the workspace is closed. */
  remove(): void {
    removeScratchFolder(this.folder);
  }

  /**
   * The drill brings up the terminal's connections that it names, with its own elections, so they must be down.
   * A restart takes them down without the notice that a drop would send.
   */
  private leaveConnectionsTo({ steps }: Drill): void {
    const { sequencer } = this.workspace;
    const own = new Set(
      steps.flatMap((step) =>
        step.kind === 'send' && step.command.type === 'connect' ? step.command.id : [],
      ),
    );
    const up = this.inspect.risk.connections();
    if (!up.some(({ id }) => own.has(id))) return;
    sequencer.post({ type: 'restart' }, 'host');
    for (const { id, user, port } of up) {
      if (!own.has(id)) sequencer.post({ type: 'connect', id, by: user, port }, 'host');
    }
    sequencer.flush();
  }
}

export abstract class ScratchRun {
  protected readonly host: Host;
  protected readonly scratch: Scratch;
  private served = true;

  constructor(host: Host, scratch: Scratch) {
    this.host = host;
    this.scratch = scratch;
  }

  status(): HandsOnStatus | null {
    return this.served ? this.banner() : null;
  }

  /** The user's workspace returns only on this call, so that a late click meant for the drill cannot trade in it. */
  end(): void {
    if (!this.served) return;
    this.served = false;
    this.finish('ended');
    this.host.leaveScratch();
    this.scratch.remove();
  }

  protected abstract banner(): HandsOnStatus;

  protected abstract finish(state: 'finished' | 'ended', failure?: string): void;
}

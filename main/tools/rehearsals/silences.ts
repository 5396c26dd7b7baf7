import type { Command } from '../../../engine/index.ts';

interface Timeouts {
  readonly scriptedMs: number;
  readonly actualMs: number;
}

/** Follows a drill's silent connections, so that a wait written to outlast one time-out also outlasts a longer one. */
export class Silences {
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

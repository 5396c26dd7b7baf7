/** A workspace in this process, driven a full turn of the sequencer at a time. */
import type { Command } from '../../engine/index.ts';
import { Workspace } from '../../main/host/workspace.ts';
import { MAX_BATCH } from '../../main/sequencer/sequencer.ts';
import type { Setup } from '../../main/simulation/setups/setup.ts';
import { requireTaken } from './flow.ts';
import { collectGarbage } from './garbage.ts';

/** Its clock moves only with `submitAll`, so that every run writes the same rows. */
export async function pausedWorkspace(path: string, setup: Setup): Promise<Workspace> {
  const workspace = Workspace.open(path, () => setup);
  await workspace.setClock({ paused: true });
  return workspace;
}

/** Resolves once every command is on disk and answered. The clock moves a millisecond for each. */
export async function submitAll({ sequencer }: Workspace, commands: readonly Command[]): Promise<void> {
  for (let from = 0; from < commands.length; from += MAX_BATCH) {
    const batch = commands.slice(from, from + MAX_BATCH);
    sequencer.clock.set({ now: sequencer.clock.now() + batch.length });
    const answers = await Promise.all(batch.map((command) => sequencer.submit(command, 'terminal')));
    answers.forEach(requireTaken);
  }
}

export interface Spent {
  /** With the waits for the disk. */
  wall: number;
  cpu: number;
}

/** The seconds that each lane's laps take in all. The lanes take turns, as in `race`. */
export async function relay(lanes: readonly ((lap: number) => unknown)[], laps: number, warmUp: number) {
  const timed = lanes.map((runLap) => ({ runLap, wall: 0, cpu: 0 }));
  collectGarbage();
  for (let lap = 0; lap < laps; lap++) {
    for (const lane of lap % 2 === 0 ? timed : timed.toReversed()) {
      const [began, used] = [performance.now(), process.cpuUsage()];
      await lane.runLap(lap);
      if (lap < warmUp) continue;
      const { user, system } = process.cpuUsage(used);
      lane.wall += (performance.now() - began) / 1000;
      lane.cpu += (user + system) / 1e6;
    }
  }
  return timed.map(({ wall, cpu }): Spent => ({ wall, cpu }));
}

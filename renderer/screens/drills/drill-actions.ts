import {
  DRILL_FILE_TOO_LARGE,
  MAX_DRILL_FILE_KB,
  type DrillSummary,
  type RehearsalMode,
} from '../../../api/index.ts';
import type { Problem } from '../../../engine/index.ts';
import type { Answer } from '../../connection/client.ts';
import { host } from '../../connection/connection.svelte.ts';
import { download, uploadOf } from '../../parts/files.ts';
import { acting } from '../../state/acting.ts';
import { screenName } from '../../state/navigation.ts';
import { Remembered } from '../../state/remembered.svelte.ts';

/** Who was acting before a hands-on drill chose the role. Empty between drills. */
export const actingBefore = new Remembered('acting-before-drill');
export const chosenDrill = new Remembered('drill');

export async function start(
  drill: string,
  mode: RehearsalMode,
  workspaceSettings: boolean,
): Promise<Problem | undefined> {
  // Read who is acting before the drill starts, because its scratch workspace may not have this user.
  const before = acting.name;
  const { problem } = await host.call('startRehearsal', { drill, mode, workspaceSettings });
  if (problem || mode === 'watch') return problem;
  actingBefore.value = before;
  screenName.value = 'Trade';
  return undefined;
}

export async function end(): Promise<Problem | undefined> {
  screenName.value = 'Drills';
  return (await host.call('endRehearsal', {})).problem;
}

export async function openFile(file: File): Promise<Answer<readonly DrillSummary[]>> {
  const { result, problem } = await uploadOf(file, MAX_DRILL_FILE_KB, DRILL_FILE_TOO_LARGE);
  return problem ? { problem } : host.call('openDrillFile', result);
}

export async function saveReport(): Promise<Problem | undefined> {
  const { result, problem } = await host.call('rehearsalReport', {});
  if (problem) return problem;
  download(result.name, result.html, 'text/html');
  return undefined;
}

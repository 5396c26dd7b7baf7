import {
  DRILL_FILE_TOO_LARGE,
  MAX_DRILL_FILE_KB,
  type DrillSummary,
  type RehearsalMode,
} from '../../api/index.ts';
import type { Problem } from '../../engine/index.ts';
import type { Answer } from '../host/client.ts';
import { host } from '../host/connection.svelte.ts';
import { acting } from '../state/acting.ts';
import { screenName } from '../state/navigation.ts';
import { Remembered } from '../state/remembered.svelte.ts';

/** Who was acting before a hands-on drill chose the role. Empty between drills. */
export const actingBefore = new Remembered('acting-before-drill');
export const chosenDrill = new Remembered('drill');

export async function start(
  drill: string,
  mode: RehearsalMode,
  workspaceSettings: boolean,
): Promise<Problem | undefined> {
  // Read first, because the scratch workspace may not have this user.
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
  const fault = (text: string): Answer<never> => ({
    problem: { code: 'bad-file', text: `${file.name}: ${text}` },
  });
  if (file.size > MAX_DRILL_FILE_KB * 1024) return fault(DRILL_FILE_TOO_LARGE);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return fault('The file cannot be read.');
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return host.call('openDrillFile', { name: file.name, base64 });
}

export async function saveReport(): Promise<Problem | undefined> {
  const { result, problem } = await host.call('rehearsalReport', {});
  if (problem) return problem;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([result.html], { type: 'text/html' }));
  link.download = result.name;
  link.click();
  URL.revokeObjectURL(link.href);
  return undefined;
}

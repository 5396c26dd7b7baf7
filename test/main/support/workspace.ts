import { onTestFinished } from 'vitest';
import { Workspace } from '../../../main/host/workspace.ts';
import { practiceSetup } from '../../../main/simulation/setups/practice.ts';
import { commandOf } from '../../../main/simulation/setups/setup.ts';
import { tempPath } from './temp.ts';

export const SERIES = 'XYZ 2026-03-20 50 C';

export const order = (keys) => ({ type: 'order', by: 'BRA1', series: SERIES, ...keys });

/** A practice workspace in this process, closed when the test ends. */
export function openWorkspace(path = tempPath(), setup = practiceSetup) {
  const workspace = Workspace.open(path, setup);
  let open = true;
  const close = () => {
    if (open) workspace.close();
    open = false;
  };
  onTestFinished(close);
  const send = (request) => workspace.sequencer.submit(commandOf(request), 'terminal');
  return { workspace, path, send, close, journal: workspace.journal };
}

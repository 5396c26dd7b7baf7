/** What an import would do to one workspace, and doing it. */
import type { LineProblem } from '../../../api/index.ts';
import type { Command, IsoDate } from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';

/** Commands that commit together, and bring in `count` series or tickets from `line` on. */
export interface Step {
  readonly line: number;
  readonly count: number;
  readonly commands: readonly Command[];
}

export interface Plan {
  readonly steps: readonly Step[];
  readonly notes: readonly string[];
  readonly problems: readonly LineProblem[];
  /** A day on which the chain's expired series still traded. */
  readonly offeredDate?: IsoDate;
  /** The set-up for that day, with simulated members if this workspace has them. */
  readonly offeredSetup?: string;
}

export const countOf = ({ steps }: Plan): number => steps.reduce((sum, { count }) => sum + count, 0);

/** Each step waits for its commit, so everybody else's commands go in between. */
export async function carryOut(
  steps: Iterable<Step>,
  workspace: Workspace,
  report?: (done: number) => void,
): Promise<{ imported: number; refusals: LineProblem[]; baskets: string[] }> {
  const refusals: LineProblem[] = [];
  const baskets: string[] = [];
  let [done, imported] = [0, 0];
  for (const { line, count, commands } of steps) {
    report?.(done);
    const events = await Promise.all(commands.map((command) => workspace.send(command)));
    const refused = events.flat().find((event) => event.type === 'refused');
    if (refused) refusals.push({ line, text: `The rows from here were refused. ${refused.problem.text}` });
    else {
      imported += count;
      baskets.push(...commands.flatMap((command) => (command.type === 'stage' ? command.basket : [])));
    }
    done += count;
  }
  return { imported, refusals, baskets };
}

/** A workspace's runs: one at a time, in short slices between the live market's turns. */
import { setTimeout as pause } from 'node:timers/promises';
import type { LabResult, LabRun } from '../../../api/index.ts';
import { InputError, messageOf } from '../../files/input-error.ts';
import type { Host } from '../../host/host.ts';
import type { Workspace } from '../../host/workspace.ts';
import { planRun, type Plan, type RunRequest } from './plan.ts';
import { markTimes, Trial } from './trial.ts';

const SLICE_MS = 8;

const labs = new WeakMap<Workspace, Lab>();
/** Run numbers continue across workspaces, so that an old page cannot apply a run that it has not seen. */
let lastRunId = 0;

export function labOf(host: Host): Lab {
  const lab = labs.get(host.workspace) ?? new Lab(host);
  labs.set(host.workspace, lab);
  return lab;
}

class Lab {
  private readonly host: Host;
  private readonly workspace: Workspace;
  /** Each badge's latest. */
  private readonly runs = new Map<string, LabRun>();

  constructor(host: Host) {
    this.host = host;
    this.workspace = host.workspace;
  }

  latest(by: string): LabRun | undefined {
    return this.runs.get(by);
  }

  start(request: RunRequest): number {
    const { by, flow } = request;
    const [busy] = [...this.runs].find(([, run]) => run.state === 'running') ?? [];
    if (busy) throw new InputError('lab-busy', `The lab is running for ${busy}. Wait for it, or cancel it.`);
    const plan = planRun(this.workspace, request);
    const run: LabRun = {
      id: ++lastRunId,
      class: request.class,
      flow,
      state: 'running',
      percent: 0,
      notes: plan.notes,
      markTimes: markTimes(plan.flow),
      results: [],
    };
    this.publish(by, run);
    void this.carryOut(by, run, plan);
    return run.id;
  }

  cancel(by: string): void {
    const run = this.runs.get(by);
    if (run?.state === 'running') this.publish(by, { ...run, state: 'cancelled' });
  }

  private async carryOut(by: string, run: LabRun, plan: Plan): Promise<void> {
    const work = trials(plan);
    try {
      for (;;) {
        // The timer is unreferenced, so that a run never keeps a stopped host's process alive.
        await pause(1, undefined, { ref: false });
        const latest = this.runs.get(by);
        if (latest?.id !== run.id || latest.state !== 'running' || this.host.workspace !== this.workspace)
          return;
        const sliceEnds = performance.now() + SLICE_MS;
        let step = work.next();
        while (!step.done && performance.now() < sliceEnds) step = work.next();
        if (step.done) {
          this.publish(by, { ...run, state: 'done', percent: 100, results: step.value });
          return;
        }
        this.publish(by, { ...run, percent: Math.floor(100 * step.value) });
      }
    } catch (error) {
      this.publish(by, { ...run, state: 'failed', failure: messageOf(error) });
    }
  }

  private publish(by: string, run: LabRun): void {
    this.runs.set(by, run);
    this.host.announce('lab');
  }
}

function* trials({ market, flow, candidates }: Plan): Generator<number, LabResult[]> {
  const results: LabResult[] = [];
  for (const candidate of candidates) {
    const trial = new Trial(market, flow, candidate.setting).run();
    let step = trial.next();
    for (; !step.done; step = trial.next()) yield (results.length + step.value) / candidates.length;
    results.push({ ...candidate, ...step.value });
  }
  return results;
}

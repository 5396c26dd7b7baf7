/** A worker thread's entry. The build writes it to `out/main/worker.js`. */
import { threadId } from 'node:worker_threads';
import { move } from 'piscina';
import { InputError } from '../../files/input-error.ts';
import { JobState, Json } from '../../host/job.ts';
import { readWorkspace, type WorkerContext } from '../../journal/workspace-reader.ts';
import { JOBS, type JobName } from './job-table.ts';

export interface Task {
  readonly name: JobName;
  readonly params: unknown;
  readonly path: string | undefined;
  readonly memory: SharedArrayBuffer;
}

/** Bytes are a `Json`. An `InputError` comes back as a `problem`, since copying an error drops its code. */
export type Outcome =
  | Uint8Array<ArrayBuffer>
  | { readonly result: unknown }
  | { readonly problem: Pick<InputError, 'code' | 'message' | 'field'> };

export default async function work({ name, params, path, memory }: Task): Promise<unknown> {
  const state = new JobState(memory);
  state.thread = threadId;
  const context: WorkerContext = {
    report: state.report,
    read(use) {
      if (path === undefined) throw new Error(`the ${name} job was given no workspace`);
      return state.whileReading(() => readWorkspace(path, state.report, use));
    },
  };
  try {
    state.throwIfStopped();
    const job = JOBS[name] as (params: unknown, context: WorkerContext) => unknown;
    const result = await job(params, context);
    return result instanceof Json ? move(result.bytes) : ({ result } satisfies Outcome);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: { code: error.code, message: error.message, field: error.field } } satisfies Outcome;
  }
}

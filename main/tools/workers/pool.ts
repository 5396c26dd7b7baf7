/** Runs jobs on worker threads, so that the thread which trades never waits for a file, an export or a search. */
import { extname, join } from 'node:path';
import { Piscina } from 'piscina';
import { codeOf, InputError, messageOf } from '../../files/input-error.ts';
import { MEGABYTE } from '../../files/text-file.ts';
import { cancelled, Job, JobState, Json, running, type Running } from '../../host/job.ts';
import type { JobName, JobParams, JobResult } from './job-table.ts';
import type { Outcome, Task } from './worker.ts';

/** With two, a search need not wait for an export. */
const THREADS = 2;
const HEAP_MB = 512;
/**
 * The pool watches each heap against `HEAP_MB`, and V8's own limit is only a backstop this far above. A thread that
 * does not stop promptly at V8's limit aborts the whole process, so it is ended while it still has room.
 */
const BACKSTOP_MB = 512;
const HEAP_CHECK_MS = 50;
const IDLE_MS = 60_000;
const MAX_JOBS = 200;
/** A stopped job ends itself at its next row, which keeps its thread. After this long the thread is ended instead. */
const GRACE_MS = 1000;

/** The entry is beside this file, whether this is the source or a chunk of the build. */
const ENTRY = join(import.meta.dirname, `worker${extname(import.meta.filename)}`);

export interface RunOptions {
  /** The workspace file, for a job that reads one. */
  readonly path?: string;
  readonly job?: Job;
}

export class WorkerPool {
  private readonly heapMb: number;
  private readonly entry: string;
  /** Piscina's own queue would stand still after a thread was ended, so jobs wait here instead. */
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private threads: Piscina<Task, Outcome> | undefined;

  constructor(heapMb = HEAP_MB, entry = ENTRY) {
    this.heapMb = heapMb;
    this.entry = entry;
  }

  run<Name extends JobName>(
    name: Name,
    params: JobParams<Name>,
    { path, job = new Job() }: RunOptions = {},
  ): Promise<JobResult<Name>> {
    return new Promise((resolve, reject) => {
      if (job.signal.aborted) throw cancelled();
      if (running.size >= MAX_JOBS)
        throw new InputError(
          'busy',
          `${MAX_JOBS} imports, exports and searches are waiting. Try again soon.`,
        );
      const state = new JobState();
      const ending = new AbortController();
      let grace: NodeJS.Timeout | undefined;
      const run: Running = {
        path,
        state,
        stop(why) {
          state.stop();
          grace ??= setTimeout(() => ending.abort(), GRACE_MS).unref();
          reject(why);
        },
      };
      const cancel = (): void => run.stop(cancelled());
      const outcome = this.whenThreadIsFree({ name, params, path, memory: state.memory }, ending);
      job.source = state;
      job.signal.addEventListener('abort', cancel);
      running.add(run);
      outcome
        .finally(() => {
          clearTimeout(grace);
          running.delete(run);
          job.signal.removeEventListener('abort', cancel);
        })
        .then(resultOf, (error: unknown) => Promise.reject(this.failure(ending.signal.reason ?? error)))
        .then((result) => resolve(result as JobResult<Name>), reject);
    });
  }

  private async whenThreadIsFree(task: Task, ending: AbortController): Promise<Outcome> {
    if (this.busy < THREADS) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const state = new JobState(task.memory);
    // A thread that has just ended has no statistics.
    const watch = setInterval(() => void this.checkHeap(state, ending).catch(() => undefined), HEAP_CHECK_MS);
    try {
      state.throwIfStopped();
      return await this.started().run(task, { signal: ending.signal });
    } finally {
      clearInterval(watch);
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private async checkHeap(state: JobState, ending: AbortController): Promise<void> {
    const thread = this.threads?.threads.find(({ threadId }) => threadId === state.thread);
    const heap = await thread?.getHeapStatistics();
    if (heap && heap.used_heap_size > this.heapMb * MEGABYTE) ending.abort(this.outOfMemory());
  }

  /** A thread starts with the first job that needs it. An idle one does not keep the process alive. */
  private started(): Piscina<Task, Outcome> {
    this.threads ??= new Piscina<Task, Outcome>({
      filename: this.entry,
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: this.heapMb + BACKSTOP_MB },
      // An idle thread then waits in its event loop, where it can collect the last job's garbage.
      atomics: 'disabled',
      recordTiming: false,
    }).on('error', (error: unknown) => this.abandon(error));
    return this.threads;
  }

  /** A thread failed outside any job, as when it cannot load. Jobs would wait for it for ever, so they fail. */
  private abandon(error: unknown): void {
    const { threads } = this;
    this.threads = undefined;
    for (const run of running) run.stop(this.failure(error));
    void threads?.destroy();
  }

  private failure(error: unknown): InputError {
    if (error instanceof InputError) return error;
    if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') return this.outOfMemory();
    return new InputError(
      'job-failed',
      `Outcry could not finish that: ${messageOf(error)}. Nothing was changed.`,
    );
  }

  private outOfMemory(): InputError {
    return new InputError(
      'out-of-memory',
      `That needs more than the ${this.heapMb} MB of memory that one job may use, so it was stopped. Nothing was changed. Try a smaller file or a narrower search.`,
    );
  }
}

function resultOf(outcome: Outcome): unknown {
  if (ArrayBuffer.isView(outcome)) return new Json(outcome);
  if ('result' in outcome) return outcome.result;
  throw new InputError(outcome.problem.code, outcome.problem.message, outcome.problem.field);
}

export const workers = new WorkerPool();

/** What the trading thread and a worker both know of a job while it runs. */
import type { Progress } from '../../api/index.ts';
import { InputError } from '../files/input-error.ts';

const [STOPPED, READING, DONE, TOTAL, THREAD] = [0, 1, 2, 3, 4];
/** How long closing a workspace waits for a worker to let go of its file. */
const LET_GO_MS = 2000;

export const cancelled = (): InputError => new InputError('cancelled', 'That was cancelled.');

/** A few numbers in shared memory. A busy worker reads no messages, but it can read these. */
export class JobState {
  readonly memory: SharedArrayBuffer;
  private readonly slots: Int32Array;

  constructor(memory = new SharedArrayBuffer(5 * Int32Array.BYTES_PER_ELEMENT)) {
    this.memory = memory;
    this.slots = new Int32Array(memory);
  }

  get progress(): Progress {
    return { done: Atomics.load(this.slots, DONE), total: Atomics.load(this.slots, TOTAL) };
  }

  /** The id of the thread that has taken the job, or 0 until one has. */
  get thread(): number {
    return Atomics.load(this.slots, THREAD);
  }

  set thread(id: number) {
    Atomics.store(this.slots, THREAD, id);
  }

  /** The worker calls this as it goes. It throws once the job has been stopped. */
  readonly report = (done: number, total: number): void => {
    this.throwIfStopped();
    Atomics.store(this.slots, TOTAL, total);
    Atomics.store(this.slots, DONE, done);
  };

  throwIfStopped(): void {
    if (Atomics.load(this.slots, STOPPED) === 1) throw cancelled();
  }

  stop(): void {
    Atomics.store(this.slots, STOPPED, 1);
  }

  /** Marks the time for which the worker has the workspace's file open. */
  whileReading<Result>(read: () => Result): Result {
    Atomics.store(this.slots, READING, 1);
    try {
      this.throwIfStopped();
      return read();
    } finally {
      Atomics.store(this.slots, READING, 0);
      Atomics.notify(this.slots, READING);
    }
  }

  waitUntilNotReading(): void {
    Atomics.wait(this.slots, READING, 1, LET_GO_MS);
  }
}

/** The caller's hold on a piece of work: it follows the progress, and can cancel. */
export class Job {
  /** Whatever is doing the work now. */
  source: { readonly progress: Progress } = { progress: { done: 0, total: 0 } };
  private readonly controller = new AbortController();

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  cancel(): void {
    this.controller.abort();
  }
}

/** A job that has been given to the pool and has not come back. */
export interface Running {
  /** The workspace file that it may read. */
  readonly path: string | undefined;
  readonly state: JobState;
  stop(why: InputError): void;
}

export const running = new Set<Running>();

/**
 * Stops the jobs that read a workspace, and waits for them to close its file. SQLite folds the `-wal` file back
 * only if the writer is the last to close, and Windows cannot move a file that is open.
 */
export function stopJobsReading(path: string): void {
  const readers = [...running].filter((each) => each.path === path);
  for (const each of readers)
    each.stop(new InputError('workspace-changed', 'The workspace was closed before that was finished.'));
  for (const { state } of readers) state.waitUntilNotReading();
}

/** A result that is already JSON. Its bytes cross between threads uncopied, and go to a client unparsed. */
export class Json<Value> {
  readonly bytes: Uint8Array<ArrayBuffer>;

  static of<Value>(value: Value): Json<Value> {
    return new Json(new TextEncoder().encode(JSON.stringify(value)));
  }

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    this.bytes = bytes;
  }

  parse(): Value {
    return JSON.parse(new TextDecoder().decode(this.bytes)) as Value;
  }
}

import type { CallName, Calls, Progress } from '../../api/index.ts';
import type { Answer } from './client.ts';
import { host } from './connection.svelte.ts';

/** A call that is answered sooner than this shows no progress at all. */
const POLL_MS = 250;

/** A call that the host gives to a worker, with its progress and a way to cancel it. One runs at a time. */
export class HostJob {
  running = $state(false);
  /** Undefined unless the call is taking long enough to show. */
  progress = $state.raw<Progress>();
  private ref: number | undefined;

  /** Resolves to undefined if the call was cancelled, or another took its place. */
  async call<Name extends CallName>(
    name: Name,
    params: Calls[Name]['params'],
  ): Promise<Answer<Calls[Name]['result']> | undefined> {
    this.cancel();
    const { ref, answer } = host.begin(name, params);
    this.ref = ref;
    this.running = true;
    const poller = setInterval(() => void this.poll(ref), POLL_MS);
    const answered = await answer;
    clearInterval(poller);
    if (this.ref !== ref) return undefined;
    this.ref = this.progress = undefined;
    this.running = false;
    return answered.problem?.code === 'cancelled' ? undefined : answered;
  }

  cancel(): void {
    if (this.ref !== undefined) void host.call('cancel', { ref: this.ref });
  }

  private async poll(ref: number): Promise<void> {
    const { result } = await host.call('progress', { ref });
    if (result && this.ref === ref) this.progress = result;
  }
}

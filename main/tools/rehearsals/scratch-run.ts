/** A drill whose scratch workspace the host serves in place of the user's own. */
import type { HandsOnStatus } from '../../../api/index.ts';
import type { Host } from '../../host/host.ts';
import type { Scratch } from './scratch.ts';

export abstract class ScratchRun {
  protected readonly host: Host;
  protected readonly scratch: Scratch;
  private served = true;

  constructor(host: Host, scratch: Scratch) {
    this.host = host;
    this.scratch = scratch;
  }

  status(): HandsOnStatus | null {
    return this.served ? this.banner() : null;
  }

  /** Only this brings the user's workspace back, so that a late click cannot land in it unawares. */
  end(): void {
    if (!this.served) return;
    this.served = false;
    this.finish('ended');
    this.host.leaveScratch();
    this.scratch.remove();
  }

  protected abstract banner(): HandsOnStatus;

  protected abstract finish(state: 'finished' | 'ended', failure?: string): void;
}

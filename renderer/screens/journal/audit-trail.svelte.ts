import type { AuditFilter, AuditPage, Progress } from '../../../api/index.ts';
import type { Problem } from '../../../engine/index.ts';
import type { Answer } from '../../connection/client.ts';
import { HostJob } from '../../connection/job.svelte.ts';
import { watch, type Watched } from '../../connection/views.svelte.ts';

/** The host reads a bounded stretch for each page, so a rare word can take several. */
const MOST_STRETCHES = 25;

/**
 * The newest page of the audit trail, live. Reading further back holds it still: a live page would slide
 * away from the older ones and leave a gap.
 */
export class AuditTrail {
  /** Set only while older entries are being searched. */
  progress = $state.raw<Progress>();
  private readonly older = new HostJob();
  private isCancelled = false;
  private readonly filter: () => AuditFilter;
  private readonly newest: Watched<AuditPage>;
  private held = $state.raw<AuditPage>();
  private failure = $state.raw<Problem>();

  constructor(filter: () => AuditFilter) {
    this.filter = filter;
    this.newest = watch('audit', () => (this.held ? undefined : filter()));
    $effect(() => {
      filter();
      this.live = true;
    });
  }

  get page(): AuditPage | undefined {
    return this.held ?? this.newest.data;
  }

  get problem(): Problem | undefined {
    return this.failure ?? this.newest.problem;
  }

  get live(): boolean {
    return this.held === undefined;
  }

  set live(live: boolean) {
    if (live) this.older.cancel();
    this.held = live ? undefined : this.page;
    this.failure = undefined;
  }

  async loadOlder(): Promise<void> {
    if (this.progress) return;
    this.live = false;
    this.isCancelled = false;
    try {
      await this.searchOlder();
    } finally {
      this.progress = undefined;
    }
  }

  cancel(): void {
    this.isCancelled = true;
    this.older.cancel();
  }

  private async searchOlder(): Promise<void> {
    for (let stretch = 0; stretch < MOST_STRETCHES && !this.isCancelled; stretch++) {
      this.progress = { done: 0, total: 0 };
      const before = this.held;
      if (before?.older === undefined) return;
      const params = { ...this.filter(), before: before.older };
      const answer = (await this.older.call('query', { view: 'audit', params })) as
        Answer<AuditPage> | undefined;
      if (!answer || this.held !== before) return;
      const { result, problem } = answer;
      this.failure = problem;
      if (!result) return;
      this.held = { entries: [...before.entries, ...result.entries], older: result.older };
      if (result.entries.length > 0) return;
    }
  }
}

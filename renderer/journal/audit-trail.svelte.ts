import type { AuditFilter, AuditPage } from '../../api/index.ts';
import type { Problem } from '../../engine/index.ts';
import { query, watch, type Watched } from '../host/views.svelte.ts';

/** The host reads a bounded stretch for each page, so a rare word can take several. */
const MOST_STRETCHES = 25;

/**
 * The newest page of the audit trail, live. Reading further back holds it still: a live page would slide
 * away from the older ones and leave a gap.
 */
export class AuditTrail {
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
    this.held = live ? undefined : this.page;
    this.failure = undefined;
  }

  async loadOlder(): Promise<void> {
    this.live = false;
    for (let stretch = 0; stretch < MOST_STRETCHES; stretch++) {
      const before = this.held;
      if (before?.older === undefined) return;
      const { result, problem } = await query('audit', { ...this.filter(), before: before.older });
      if (this.held !== before) return;
      this.failure = problem;
      if (!result) return;
      this.held = { entries: [...before.entries, ...result.entries], older: result.older };
      if (result.entries.length > 0) return;
    }
  }
}

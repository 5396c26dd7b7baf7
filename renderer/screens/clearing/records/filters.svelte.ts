import type { RecordFilter } from '../../../../api/index.ts';
import type { OrderStatus } from '../../../../engine/index.ts';
import { acting } from '../../../state/acting.ts';
import { optional } from '../../../state/commands.ts';

/** What a tab's filter bar holds. An empty text matches anything. */
export class Filters {
  search = $state('');
  private readonly ownFirm = $derived(acting.user?.firm ?? '');
  /** Starts as the acting user's firm. Another choice lasts until the acting user's firm changes. */
  firm = $derived(this.ownFirm);
  occ = $state('');
  date = $state('');
  status = $state<OrderStatus | ''>('');

  readonly wanted: RecordFilter = $derived({
    search: optional(this.search),
    firm: optional(this.firm),
    occ: optional(this.occ),
    date: optional(this.date),
    status: this.status || undefined,
  });

  /** Where each page so far began. A new filter starts again from the newest. */
  private pages = $derived({ of: this.wanted, starts: [] as readonly number[] });

  get before(): number | undefined {
    return this.pages.starts.at(-1);
  }

  showOlder(before: number): void {
    this.pages = { ...this.pages, starts: [...this.pages.starts, before] };
  }

  showNewer(): void {
    this.pages = { ...this.pages, starts: this.pages.starts.slice(0, -1) };
  }
}

import type { RecordFilter } from '../../../api/index.ts';
import type { OrderStatus } from '../../../engine/index.ts';
import { optional } from '../../host/commands.ts';
import { acting } from '../../state/acting.ts';

/** What a tab's filter bar holds. An empty text matches anything. */
export class Filters {
  search = $state('');
  /** Follows the acting user until another is chosen. */
  firm = $derived(acting.user?.firm ?? '');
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
  private starts: readonly number[] = $derived.by(() => (void this.wanted, []));

  get before(): number | undefined {
    return this.starts.at(-1);
  }

  showOlder(before: number): void {
    this.starts = [...this.starts, before];
  }

  showNewer(): void {
    this.starts = this.starts.slice(0, -1);
  }
}

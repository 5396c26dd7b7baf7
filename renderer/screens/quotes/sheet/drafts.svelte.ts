import { SvelteMap } from 'svelte/reactivity';
import {
  fields,
  MAX_QUOTES_PER_BLOCK,
  type ExchangeEvent,
  type SeriesName,
  type SeriesQuote,
} from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { counted } from '../../../parts/format.ts';
import { toast } from '../../../state/toasts.svelte.ts';
import { quoteDraft, quoteSides, type QuoteDraft } from '../../../trading/quotes/quote-draft.ts';

export const SIDE_NAMES = { bid: 'Bid', ask: 'Offer' } as const;

/** One unreadable quote would have the host refuse its whole block, so such a row is held back. */
function typingProblem(draft: QuoteDraft): string | undefined {
  for (const side of ['bid', 'ask'] as const) {
    const { size, price } = draft[side];
    if (price.trim() === '') continue;
    const badPrice = fields.price.safeParse(price).error?.issues[0];
    const badSize = fields.quantity.safeParse(size).error?.issues[0];
    if (badPrice) return `${SIDE_NAMES[side]} ${badPrice.message}.`;
    if (badSize) return `${SIDE_NAMES[side]} size ${badSize.message}.`;
  }
  return undefined;
}

/** A sheet's quotes that are typed but not yet accepted, and what became of those that were sent. */
export class Drafts {
  readonly typed = new SvelteMap<SeriesName, QuoteDraft>();
  readonly outcomes = new SvelteMap<SeriesName, string>();
  private sending = false;

  set(series: SeriesName, draft: QuoteDraft): void {
    this.typed.set(series, draft);
    this.outcomes.delete(series);
  }

  load(quotes: readonly SeriesQuote[]): void {
    for (const quote of quotes) this.set(quote.series, quoteDraft(quote));
  }

  discard(series: SeriesName): void {
    this.typed.delete(series);
    this.outcomes.delete(series);
  }

  clear(): void {
    this.typed.clear();
    this.outcomes.clear();
  }

  /** A row that is rejected stays typed, with the reason beside it. */
  async send(by: string): Promise<void> {
    if (this.sending || this.typed.size === 0) return;
    this.sending = true;
    this.outcomes.clear();
    const rows = [...this.typed];
    const quotes = rows.flatMap(([series, draft]) => {
      const problem = typingProblem(draft);
      if (problem !== undefined) this.outcomes.set(series, `Not sent. ${problem}`);
      return problem === undefined ? { series, ...quoteSides(draft) } : [];
    });
    const events: ExchangeEvent[] = [];
    while (quotes.length > 0) {
      const block = quotes.splice(0, MAX_QUOTES_PER_BLOCK);
      const { result, problem } = await host.call('command', { type: 'quotes', by, quotes: block });
      if (problem) for (const { series } of block) this.outcomes.set(series, problem.text);
      else events.push(...result.events);
    }
    this.sending = false;
    this.record(by, rows, events);
  }

  private record(
    by: string,
    rows: readonly [SeriesName, QuoteDraft][],
    events: readonly ExchangeEvent[],
  ): void {
    const accepted = events.flatMap((event) => (event.type === 'quoted' ? event.series : []));
    for (const [series, draft] of rows) {
      // Keep a row that was edited while its quote was being sent, because that edit has not been sent.
      if (accepted.includes(series) && this.typed.get(series) === draft) this.typed.delete(series);
    }
    const words = { quoteRejected: 'Rejected', quoteRepriced: 'Re-priced', quoteCancelled: 'Cancelled' };
    for (const event of events) {
      const isOutcome =
        event.type === 'quoteRejected' || event.type === 'quoteRepriced' || event.type === 'quoteCancelled';
      if (isOutcome && event.user === by)
        this.outcomes.set(event.series, `${words[event.type]}. ${event.reason.text}`);
    }
    const report = `${counted(accepted.length, 'quote')} accepted.`;
    const failed = rows.length - accepted.length;
    if (failed === 0) toast(report);
    else toast(`${report} ${counted(failed, 'row says', 'rows say')} why not.`, 'bad');
  }
}

import type { QuotePlan, SheetId } from '../../../api/index.ts';
import type { IsoDate, Problem, SeriesName, SeriesQuote, TwoSided } from '../../../engine/index.ts';
import {
  quoteAround,
  sameQuote,
  theoreticalValues,
  UNFILLED,
  type Filled,
  type SheetMarket,
} from './pricing.ts';

interface AutoQuotedSeries {
  /**
   * The last quote sent, less its fills. Comparing with the book instead would send a quote that the
   * exchange re-priced or cancelled over and over. None until one has been sent.
   */
  sent?: TwoSided;
  filled: Filled;
  byHand?: boolean;
  rejection?: string;
  cancellation?: string;
}

/** What the auto-quoter remembers of one sheet. It reads no clock and sends nothing. */
export class AutoQuotedSheet {
  readonly id: SheetId;
  readonly plan: QuotePlan;
  /** The trading day that it is for. */
  readonly date: IsoDate;
  stoppedBecause: string | undefined;

  private readonly series = new Map<SeriesName, AutoQuotedSeries>();

  constructor(id: SheetId, plan: QuotePlan, date: IsoDate) {
    this.id = id;
    this.plan = plan;
    this.date = date;
  }

  /** Returns the quotes to send now, and records them as sent. */
  requote(market: SheetMarket, rejectionOf: (quote: SeriesQuote) => Problem | undefined): SeriesQuote[] {
    const changes: SeriesQuote[] = [];
    for (const [series, value] of theoreticalValues(market, this.plan.volatility)) {
      const state = this.series.get(series) ?? { filled: UNFILLED };
      this.series.set(series, state);
      const isNews = (quote: TwoSided): boolean => !state.sent || !sameQuote(quote, state.sent);
      const wanted = quoteAround(value, this.plan, market.increments, state.filled);
      if (state.byHand || !isNews(wanted)) continue;
      // A rejection would leave the earlier quote standing at a stale price, so withdraw that instead.
      state.rejection = rejectionOf({ series, ...wanted })?.text;
      const quote = state.rejection === undefined ? wanted : {};
      if (!isNews(quote)) continue;
      state.sent = quote;
      state.cancellation = undefined;
      changes.push({ series, ...quote });
    }
    return changes;
  }

  traded(series: SeriesName, side: keyof TwoSided, qty: number): void {
    const state = this.series.get(series);
    const sent = state?.sent?.[side];
    if (!state || !sent) return;
    state.filled = { ...state.filled, [side]: state.filled[side] + qty };
    state.sent = { ...state.sent, [side]: sent.size > qty ? { ...sent, size: sent.size - qty } : undefined };
  }

  cancelled(series: SeriesName, why: string): void {
    const state = this.series.get(series);
    if (state) state.cancellation = why;
  }

  /** A halt took its quotes, or one series'. They go again for the reopening, less the fills so far. */
  halted(only?: SeriesName): void {
    for (const [series, state] of this.series) if ((only ?? series) === series) state.sent = undefined;
  }

  quotedByHand(series: SeriesName): void {
    const state = this.series.get(series);
    if (state) state.byHand = true;
  }

  /** The quotes are gone, and any that follow are at full size. */
  purged(): void {
    this.series.clear();
  }

  noteOn(series: SeriesName): string | undefined {
    const state = this.series.get(series);
    if (!state || this.stoppedBecause !== undefined) return undefined;
    const isSpent = (side: keyof TwoSided): boolean =>
      !this.plan.refill && state.filled[side] >= this.plan.size;
    if (state.byHand) return 'Quoted by hand, so not followed.';
    if (state.rejection !== undefined) return `Not quoted. ${state.rejection}`;
    if (state.cancellation !== undefined) return `Cancelled. ${state.cancellation}`;
    if (isSpent('ask')) return 'The offer traded out, and a bid may not stand alone.';
    return isSpent('bid') ? 'The bid traded out.' : undefined;
  }
}

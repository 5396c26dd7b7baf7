/** Options 3 §20(g) and (h): which trades resulted from an erroneous print or quote in the underlying. */
import { DOLLAR, formatPrice } from '../model/price.ts';
import { Refusal } from '../model/reason.ts';
import { MINUTE_MS, SECOND_MS, timeOf, type Instant } from '../model/time.ts';
import { SAMPLE_MS, type ReviewHistory } from './review-history.ts';
import type { Claim } from './ruling.ts';
import { step } from './theoretical-price.ts';

/** Trades for this long after the last nullified print resulted from it too. */
export const AFTER_PRINT_MS = SECOND_MS;
const AROUND_QUOTE_MS = 2 * MINUTE_MS;
const TIMES_AVERAGE = 5;

export interface Span {
  readonly from: Instant;
  readonly to: Instant;
}

/** The span is the period whose prints were nullified. */
export function erroneousPrint({ from, to }: Span): Claim['causeOf'] {
  const text = `The underlying's prints from ${timeOf(from)} to ${timeOf(to)} were nullified, and it traded then or within a second after.`;
  return () => ({ met: true, why: step('(g)', text) });
}

/** The span is the time for which the quotes in question stood. Samples within it are left out of the average. */
export function erroneousQuote(
  history: ReviewHistory,
  symbol: string,
  { from, to }: Span,
  now: Instant,
): Claim['causeOf'] {
  const end = from + AROUND_QUOTE_MS;
  if (now < end) {
    const text = `The underlying's average width is not known until ${timeOf(end)}, two minutes after the quote.`;
    throw new Refusal({ code: 'too-early', text, rule: 'Options 3 §20(h)' });
  }
  let [sum, samples] = [0, 0];
  for (let at = Math.ceil((from - AROUND_QUOTE_MS) / SAMPLE_MS) * SAMPLE_MS; at <= end; at += SAMPLE_MS) {
    const width = at < from || at > to ? history.widthAt(symbol, at) : undefined;
    if (width !== undefined) [sum, samples] = [sum + width, samples + 1];
  }
  return ({ market: { underlying } }) => {
    if (!underlying || samples === 0)
      return {
        met: false,
        why: step('(h)', 'The underlying had no other quotes to compare with, so the trade stands.'),
      };
    const width = underlying.ask - underlying.bid;
    const met = width >= DOLLAR && width * samples >= TIMES_AVERAGE * sum;
    const facts = `The underlying was ${formatPrice(width)} wide, and averaged ${formatPrice(Math.round(sum / samples))} over ${samples} samples.`;
    const verdict = met ? 'the quote was erroneous' : 'the trade stands';
    return { met, why: step('(h)', `${facts} It takes 1.00 and five times the average, so ${verdict}.`) };
  };
}

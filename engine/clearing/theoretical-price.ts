/** The Theoretical Price against which a trade is reviewed (Options 3 §20(b)). */
import { valueSeries } from '../analytics/black-scholes.ts';
import type { ParagraphOf } from '../model/citations.ts';
import type { CorrectableTrade, ReviewStep } from '../model/corrections.ts';
import { CENT, formatPrice, type Price, type Side } from '../model/price.ts';
import { parseSeries } from '../model/series.ts';
import { isNarrow, wideAmount } from './error-tables.ts';
import { bestPrice } from './market-record.ts';

export const SUGGESTED_VOLATILITY = 0.3;

/** A paragraph of the Obvious Error rule, such as `(c)(1)`. */
export type ReviewParagraph = ParagraphOf<'Options 3 §20'>;

export const step = (paragraph: ReviewParagraph, text: string): ReviewStep => ({
  text,
  rule: `Options 3 §20${paragraph}`,
});

const shown = (bid?: Price, ask?: Price): string =>
  `${bid === undefined ? 'no bid' : formatPrice(bid)} × ${ask === undefined ? 'no offer' : formatPrice(ask)}`;

/** With no price the Exchange must determine one, and the last step says why. */
export function theoreticalPrice(
  trade: CorrectableTrade,
  side: Side,
): { price?: Price; steps: ReviewStep[] } {
  const { market } = trade;
  const [nbb, nbo] = [bestPrice(market, 'buy'), bestPrice(market, 'sell')];
  const parties = [trade.buy?.firm, trade.sell?.firm];
  const [bid, ask] = [bestPrice(market, 'buy', parties), bestPrice(market, 'sell', parties)];
  const steps = [step('(b)', `The NBBO just before was ${shown(nbb, nbo)}.`)];
  const undetermined = (paragraph: ReviewParagraph, why: string): { steps: ReviewStep[] } => ({
    steps: [...steps, step(paragraph, `${why}, so the Exchange must determine the Theoretical Price.`)],
  });

  if (nbb !== undefined && nbo !== undefined && nbb > nbo)
    return undetermined('(b)(2)(A)', 'The market was crossed');
  if (bid !== nbb || ask !== nbo)
    steps.push(step('(b)(2)(B)', `Without the parties' own quotes it was ${shown(bid, ask)}.`));
  const narrow = isNarrow(bid, ask);
  const wide = `at least ${formatPrice(wideAmount(bid ?? 0))} wide`;
  if (market.opening && (bid === undefined || !narrow))
    return undetermined('(b)(1)', `At the opening the market lacked a side or was ${wide}`);
  const [price, name] = side === 'buy' ? [ask, 'offer'] : [bid, 'bid'];
  if (price === undefined) return undetermined('(b)(2)', `There was no valid ${name}`);
  if (!narrow) {
    if (market.wasNarrow)
      return undetermined('(b)(3)', `The market was ${wide}, and narrower within the ten seconds before`);
    steps.push(step('(b)(3)', `It was ${wide}, but had been so for ten seconds.`));
  }
  return {
    price,
    steps: [...steps, step('(b)', `The Theoretical Price is the ${name}, ${formatPrice(price)}.`)],
  };
}

/** Black-Scholes at the time of the trade, to the cent. */
export function modelValue({
  series: name,
  market: { underlying },
  at,
}: CorrectableTrade): Price | undefined {
  const series = parseSeries(name);
  if (!series || !underlying) return undefined;
  const { value } = valueSeries(series, (underlying.bid + underlying.ask) / 2, SUGGESTED_VOLATILITY, at);
  return Math.max(1, Math.round(value / CENT)) * CENT;
}

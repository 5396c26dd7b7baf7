/** A series' state and opening in a few words. */
import { formatCount, STATE_LABELS, type SeriesSummary } from '../../engine/index.ts';
import { sizedPriceText } from '../parts/format.ts';

/** By the code of what it waits for. */
const WAITS: Readonly<Partial<Record<string, string>>> = {
  luld: 'Limit/Straddle',
  'abbo-crossed': 'Away crossed',
  'no-valid-width-quote': 'Needs a quote',
  'price-discovery': 'Price discovery',
};

export function stateText({ state, opening }: SeriesSummary): string {
  return WAITS[opening?.waitingFor.code ?? ''] ?? STATE_LABELS[state];
}

export function indicativeText({ opening }: SeriesSummary): string {
  const { price, matched = 0 } = opening?.indication ?? {};
  return price === undefined ? '' : sizedPriceText({ size: matched, price });
}

export function imbalanceText({ opening }: SeriesSummary): string {
  const { side, unmatched = 0 } = opening?.indication ?? {};
  return side ? `${formatCount(unmatched)} ${side}` : '';
}

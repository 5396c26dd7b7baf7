/** A series' state and opening in a few words. */
import { formatCount, STATE_LABELS, type SeriesSummary } from '../../../engine/index.ts';
import { priceText } from '../../parts/format.ts';

/** A short label for each reason code that can keep a series from opening. */
const WAITS: Readonly<Partial<Record<string, string>>> = {
  luld: 'LULD',
  'abbo-crossed': 'Crossed',
  'no-valid-width-quote': 'Needs quote',
  'price-discovery': 'Discovery',
};

export function stateText({ state, opening }: SeriesSummary): string {
  return WAITS[opening?.waitingFor.code ?? ''] ?? STATE_LABELS[state];
}

export function indicativeText({ opening }: SeriesSummary): string {
  return priceText(opening?.indication.price);
}

export function imbalanceText({ opening }: SeriesSummary): string {
  const { side, unmatched = 0 } = opening?.indication ?? {};
  return side ? `${formatCount(unmatched)} ${side}` : '';
}

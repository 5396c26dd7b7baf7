/** Who takes the other side of a cabinet order (Options 8 §33(a)(3)). */
import { reason } from '../../../model/reason.ts';
import type { CrowdShare } from './allocation.ts';

export interface CabinetParty extends Pick<CrowdShare, 'by' | 'place'> {
  readonly size: number;
  readonly closing: boolean;
  readonly marketMaker: boolean;
}

const TURNS = [
  "The Floor Broker's own closing order is crossed at once.",
  'Matching cabinet orders come first, in the order received.',
  'With no cabinet order left to match, the opening order that the Floor Broker holds is crossed.',
  'With no cabinet order left to match, an opening order may be.',
  'Market Makers take part only after every order has been matched.',
];

/** A Market Maker's closing order is a cabinet order like any other. Only its opening interest comes last. */
function turnOf({ place, closing, marketMaker }: CabinetParty): number {
  if (closing) return place === 'contra' ? 0 : 1;
  if (marketMaker) return 4;
  return place === 'contra' ? 2 : 3;
}

export function allocateCabinet(size: number, parties: readonly CabinetParty[]): CrowdShare[] {
  let left = size;
  return parties
    .toSorted((a, b) => turnOf(a) - turnOf(b))
    .map((party) => {
      const qty = Math.min(left, party.size);
      left -= qty;
      const why = reason('cabinet', 'Options 8 §33(a)(3)', TURNS[turnOf(party)] ?? '');
      return { by: party.by, place: party.place, qty, reason: why };
    });
}

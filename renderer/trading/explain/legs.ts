import { formatCount, mirrored, type Leg, type Side } from '../../../engine/index.ts';
import { instrumentText, SIDE_LABELS } from '../../parts/format.ts';

/** The legs on the sides that an order trades them: selling a strategy reverses each. */
export function tradedLegs({ legs = [], side }: { legs?: readonly Leg[]; side: Side }): readonly Leg[] {
  return side === 'buy' ? legs : mirrored(legs);
}

export function legText({ side, ratio, series }: Leg, units: number): string {
  return `${SIDE_LABELS[side]} ${formatCount(ratio * units)} ${instrumentText(series)}`;
}

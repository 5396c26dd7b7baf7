import { formatCount, type ComplexLevel } from '../../../engine/index.ts';
import { NOTHING, priceText } from '../../parts/format.ts';

export function levelText(level: Pick<ComplexLevel, 'price' | 'size'> | undefined): string {
  return level ? `${formatCount(level.size)} @ ${priceText(level.price) || 'market'}` : NOTHING;
}

/** The prices between two ends, either of which may be open. */
export function rangeText(low: number | undefined, high: number | undefined): string {
  if (low === undefined) return high === undefined ? 'any price' : `up to ${priceText(high)}`;
  return high === undefined ? `${priceText(low)} or more` : `${priceText(low)} to ${priceText(high)}`;
}

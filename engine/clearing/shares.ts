/** The arithmetic of dividing an order among accounts, in whole numbers that always add up. */
import { MOST_SPLITS, type Share } from '../model/customers.ts';
import { refuse } from '../model/reason.ts';
import { requireClearingForm, requireSize } from '../model/well-formed.ts';

/** A percentage has two decimals, so it is counted in hundredths. */
const WHOLE = 100 * 100;

export const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);

/**
 * Divides `total` in proportion to the weights, which may not all be zero. What rounding down leaves over goes to
 * the largest remainders, and among equal remainders to the earliest.
 */
export function apportion(total: number, weights: readonly number[]): number[] {
  const whole = BigInt(sum(weights));
  const exact = weights.map((weight) => BigInt(total) * BigInt(weight));
  const floors = exact.map((each) => Number(each / whole));
  const byRemainder = exact
    .map((each, index) => ({ index, remainder: Number(each % whole) }))
    .sort((a, b) => b.remainder - a.remainder);
  const roundedUp = new Set(byRemainder.slice(0, total - sum(floors)).map(({ index }) => index));
  return floors.map((floor, index) => floor + Number(roundedUp.has(index)));
}

/** Each share's weight. Refuses shares that are malformed, and percentages that do not make 100. */
export function weightsOf(shares: readonly Share[]): number[] {
  if (shares.length === 0 || shares.length > MOST_SPLITS)
    refuse('bad-value', `Give from 1 to ${MOST_SPLITS} splits.`, 'splits');
  const byPercent = shares[0]?.percent !== undefined;
  const weights = shares.map((share, index) => {
    const { qty, percent } = share;
    requireClearingForm(share);
    if (!byPercent && qty !== undefined && percent === undefined) {
      requireSize(qty, 'splits');
      return qty;
    }
    if (!byPercent || qty !== undefined || percent === undefined)
      return refuse(
        'bad-value',
        `Split ${index + 1}: give every split a quantity, or give every split a percentage.`,
        'splits',
      );
    const hundredths = Math.round(percent * 100);
    if (!(hundredths > 0 && hundredths / 100 === percent))
      refuse(
        'bad-value',
        `Split ${index + 1}: a percentage is above 0, with at most two decimals.`,
        'splits',
      );
    return hundredths;
  });
  if (byPercent && sum(weights) !== WHOLE)
    refuse('bad-sum', `The splits add up to ${sum(weights) / 100}%, and must make 100%.`, 'splits');
  return weights;
}

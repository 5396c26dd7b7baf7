import { solve } from '../../market/complex/leg-prices.ts';
import type { FlexLeg } from '../../model/flex.ts';
import { CENT, MAX_PRICE, type Price } from '../../model/price.ts';
import { signedRatio } from './terms.ts';

/** The legs repriced in whole cents to sum to `net`, as near as possible to the order's own leg prices. */
export function pricedAt(legs: readonly FlexLeg[], net: Price): FlexLeg[] | undefined {
  if (legs.length === 1) return legs.map((leg) => ({ ...leg, price: net }));
  if (net % CENT !== 0) return undefined;
  const cents = solve(
    legs.map((leg) => ({ weight: signedRatio(leg), low: 1, high: MAX_PRICE / CENT, fair: leg.price / CENT })),
    net / CENT,
  );
  return cents && legs.map((leg, index) => ({ ...leg, price: (cents[index] ?? 0) * CENT }));
}

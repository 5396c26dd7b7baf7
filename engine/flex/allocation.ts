/** Shares a FLEX Order among its responses: best price first, then as in any crowd (Options 8 §34(h), §25). */
import { allocateCrowd } from '../floor/crowd/allocation.ts';
import { formatPrice, reaches } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { FlexOrder } from './flex-order.ts';

export interface Share {
  readonly response: FlexOrder;
  readonly qty: number;
  readonly reason: Reason;
}

const PRICE_RULE = 'Options 8 §25(a)';

/** A response from the order's own Floor Broker is its contra side, if it is good for all that is left. */
export function shareOut(
  order: FlexOrder,
  responses: readonly FlexOrder[],
  guaranteePercent: number,
): Share[] {
  const prices = [...new Set(responses.map(({ limit }) => limit))];
  prices.sort((a, b) => (order.side === 'buy' ? a - b : b - a));
  let left = order.leaves;
  return prices.flatMap((price): Share[] => {
    const level = responses.filter(({ limit }) => limit === price);
    const none = (code: string, text: string): Share[] =>
      level.map((response) => ({ response, qty: 0, reason: reason(code, PRICE_RULE, text) }));
    if (!reaches(order.side, order.limit, price))
      return none(
        'outside-limit',
        `${formatPrice(price)} is outside the order's limit of ${formatPrice(order.limit)}.`,
      );
    if (left === 0) return none('outbid', 'Better prices filled the order.');

    const crossing = level.find(
      ({ user, leaves }) => user === order.user && user.role === 'floor-broker' && leaves >= left,
    );
    const crowd = level.filter((each) => each !== crossing);
    const memberOf = ({ user, capacity }: FlexOrder): { by: string; customer: boolean } => ({
      by: user.id,
      customer: capacity === 'customer',
    });
    const { shares, unallocated } = allocateCrowd({
      size: left,
      crowd: crowd.map((each) => ({
        ...memberOf(each),
        size: each.leaves,
        lead: each.capacity === 'market-maker' && each.user.firm === order.listedClass.lead,
      })),
      contra: crossing && memberOf(crossing),
      guaranteePercent,
    });
    left = unallocated;
    return shares.flatMap(({ place, qty, reason }) => {
      const response = place === 'contra' ? crossing : crowd[place];
      return response ? { response, qty, reason } : [];
    });
  });
}

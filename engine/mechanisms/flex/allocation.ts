/** Shares a FLEX Order among its responses: best price first, then as in any crowd (Options 8 §34(h), §25). */
import { formatPrice, reaches } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { allocateCrowd } from '../floor/crowd/allocation.ts';
import type { FlexOrder } from './flex-order.ts';

export interface Share {
  readonly response: FlexOrder;
  readonly qty: number;
  readonly reason: Reason;
}

const PRICE_RULE = 'Options 8 §25(a)';

/** A Market Maker is one member of the crowd however often it speaks. Each of a Floor Broker's orders is one. */
function membersOf(level: readonly FlexOrder[]): [FlexOrder, ...FlexOrder[]][] {
  const members = new Map<FlexOrder | string, [FlexOrder, ...FlexOrder[]]>();
  for (const response of level) {
    const key = response.capacity === 'market-maker' ? response.user.id : response;
    const earlier = members.get(key);
    if (earlier) earlier.push(response);
    else members.set(key, [response]);
  }
  return [...members.values()];
}

/** Fills each response before the next gets any. */
export function fillInOrder(responses: readonly FlexOrder[], contracts: number): Omit<Share, 'reason'>[] {
  let left = contracts;
  return responses.map((response) => {
    const qty = Math.min(left, response.leaves);
    left -= qty;
    return { response, qty };
  });
}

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
    const crowd = membersOf(level.filter((each) => each !== crossing));
    const memberOf = ({ user, capacity }: FlexOrder): { by: string; customer: boolean } => ({
      by: user.id,
      customer: capacity === 'customer',
    });
    const { shares, unallocated } = allocateCrowd({
      size: left,
      crowd: crowd.map((said) => ({
        ...memberOf(said[0]),
        size: said.reduce((size, { leaves }) => size + leaves, 0),
        firm: said[0].user.role === 'market-maker' ? said[0].user.firm : undefined,
        lead: said[0].capacity === 'market-maker' && said[0].user.firm === order.listedClass.lead,
      })),
      contra: crossing && memberOf(crossing),
      guaranteePercent,
    });
    left = unallocated;
    return shares.flatMap(({ place, qty, reason }) => {
      const said = place === 'contra' ? crossing && [crossing] : crowd[place];
      return fillInOrder(said ?? [], qty).map((share) => ({ ...share, reason }));
    });
  });
}

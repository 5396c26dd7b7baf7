/** What the demo's Market Makers bid or offer when they hear a FLEX Order. */
import {
  CENT,
  incrementAt,
  INCREMENTS,
  opposite,
  roundPassive,
  valueSeries,
  type Exchange,
  type FlexRequest,
  type FlexResponseCommand,
  type Instant,
  type Price,
  type Side,
} from '../../../engine/index.ts';
import type { ClassMarket } from './class-market.ts';
import { SIMULATED_MAKERS } from './demo-world.ts';

/** In the order that they speak: the share of each leg's value that each asks as its edge, and its largest size. */
const HABITS = [
  { edge: 0.02, size: 250 },
  { edge: 0.02, size: 100 },
  { edge: 0.04, size: 500 },
] as const;

function priceOf(
  { legs }: FlexRequest,
  side: Side,
  edge: number,
  { demo, spot }: ClassMarket,
  now: Instant,
): Price {
  const increments = INCREMENTS[demo.increments];
  let price = 0;
  for (const leg of legs) {
    const { value } = valueSeries(leg.terms, spot, demo.volatility, now);
    const margin = Math.max(edge * value, incrementAt(increments, value));
    price += leg.ratio * ((leg.side === 'buy' ? value : -value) + (side === 'buy' ? -margin : margin));
  }
  if (legs.length === 1) return roundPassive(increments, side, Math.max(0, price));
  return CENT * (side === 'buy' ? Math.floor(price / CENT) : Math.ceil(price / CENT)) + 0;
}

/** They answer at their own prices, even outside the order's limit, so that its sender learns the market. */
export function flexAnswers(
  { inspect, now }: Exchange,
  orderId: number,
  markets: readonly ClassMarket[],
): FlexResponseCommand[] {
  const request = inspect.flex.requests().find(({ order }) => order.orderId === orderId);
  const market = markets.find(({ demo }) => demo.symbol === request?.class);
  if (!request || !market || request.order.outcome) return [];
  const { terms } = request.order;
  const side = opposite(terms.side);
  return HABITS.flatMap(({ edge, size }, index) => {
    const by = SIMULATED_MAKERS[index];
    if (by === undefined) return [];
    const response = {
      type: 'flexResponse',
      id: `F${orderId}`,
      by,
      to: terms.id,
      user: terms.by,
      side,
      qty: Math.min(size, terms.qty),
      price: priceOf(request, side, edge, market, now),
    } as const;
    return inspect.flex.preview(response).problem ? [] : [response];
  });
}

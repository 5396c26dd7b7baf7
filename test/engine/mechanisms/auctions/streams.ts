/** The complex streams with paired orders mixed in, priced where they can start so that most do. */
import fc from 'fast-check';
import { CENT, VENUE_PROFILES, type Exchange } from '../../../../engine/index.ts';
import { commandFor, streams, type Market } from '../../market/complex/streams.ts';

const one = fc.constantFrom;
const int = (min: number, max: number) => fc.integer({ min, max });

const paired = fc.record({ pair: int(0, 99), ticks: int(0, 6), option: int(0, 9), customer: fc.boolean() });
const answer = fc.record({
  answers: int(0, 99),
  by: one('MMA1', 'MMB1', 'MMC1', 'BRB1', 'BRC1'),
  ticks: int(-1, 4),
  share: one(0.1, 0.3, 0.5, 1, 1, 1.2),
  capacity: one('customer', 'firm'),
});

export function auctionStreams(market: Market) {
  const extras = fc.array(fc.oneof(one(undefined, undefined), paired, answer, answer), {
    minLength: 120,
    maxLength: 120,
  });
  return fc.tuple(streams(market), extras).map(([steps, more]) =>
    steps.flatMap((step, index) => {
      const extra = more[index];
      const hurried = { ...step, wait: Math.min(step.wait, 60) };
      return extra ? [hurried, { ...extra, wait: 0, like: step.command }] : [hurried];
    }),
  );
}

function pairedOrder({ pair, ticks, option, customer, like }, id: string, { inspect, venue }: Exchange) {
  if (like?.type !== 'order' && like?.type !== 'complexOrder') return { type: 'advance' };
  const offered = VENUE_PROFILES[venue].mechanisms.filter((each) => each !== 'floor');
  const mechanism = [offered[0], offered[0], ...offered][pair % (offered.length + 2)];
  const { series, legs, side } = like;
  const capacity = customer || mechanism === 'customer' ? 'customer' : 'firm';
  const { prices } = inspect.auctions.startingPrices({
    mechanism,
    series,
    legs,
    side,
    qty: like.qty,
    capacity,
  });
  const { lowest, highest, leastQty = 1, increment = CENT } = prices ?? {};
  const [end, step] = side === 'buy' ? [highest, -1] : [lowest, 1];
  const inward = step * Math.max(increment, CENT);
  const price = (end?.price ?? like.price ?? 150 * CENT) + (ticks % 3) * inward;
  const order = { id, by: 'BRA1', series, legs, side, qty: leastQty - 1 + like.qty, price, capacity };
  if (mechanism === 'block')
    return legs ? { type: 'advance' } : { type: 'order', auction: 'block', ...order };
  const matches = ['pixl', 'pim', 'facilitation'].includes(mechanism) && option < 4;
  return {
    type: 'cross',
    mechanism,
    ...order,
    contra: { id: `${id}c`, capacity: mechanism === 'customer' ? 'customer' : 'firm' },
    autoMatch: matches ? (option < 2 ? 'market' : price + ticks * inward) : undefined,
    surrender: mechanism === 'pixl' && option === 4,
  };
}

function response({ answers, by, ticks, share, capacity }, id: string, { inspect }: Exchange) {
  const running = inspect.auctions.running();
  if (running.length === 0) return { type: 'advance' };
  const { auction, side, qty, price } = running[answers % running.length];
  const step = (answers % 2 === 0 ? 1 : 5) * CENT * (side === 'buy' ? -1 : 1);
  return {
    ...{ type: 'respond', id, by, to: auction, side: side === 'buy' ? 'sell' : 'buy' },
    ...{ qty: Math.ceil(qty * share), price: price + ticks * step },
    capacity: by.startsWith('MM') ? undefined : capacity,
  };
}

export function auctionCommandFor(step, index: number, exchange: Exchange) {
  if ('pair' in step) return pairedOrder(step, `P${index}`, exchange);
  return 'answers' in step ? response(step, `R${index}`, exchange) : commandFor(step, index, exchange);
}

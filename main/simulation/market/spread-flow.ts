/** The demo's complex orders: customers send spreads, and a Market Maker trades with those worth its while. */
import {
  CENT,
  fromTemplate,
  opposite,
  reaches,
  type Command,
  type Exchange,
  type OrderTerms,
  type Price,
  type Side,
  type StrategySummary,
  type TemplateMarket,
  type TemplateName,
} from '../../../engine/index.ts';
import { SIMULATED_BROKER, TIGHTEST_BADGE } from './demo-world.ts';
import type { Dice } from './dice.ts';

const POPULAR: readonly TemplateName[] = [
  'Vertical',
  'Vertical',
  'Calendar',
  'Straddle',
  'Strangle',
  'Butterfly',
  'Iron condor',
];
/** Where a price lies in the legs' national market: 0 joins its own side, and 1 takes the other. */
const REACH = { resting: 0.3, maker: 0.3, exposed: 0.85, taking: 1 };
const MAKER_SIZE = 50;
const STRATEGIES_READ = 50;

export interface BidAndAsk {
  readonly bid?: Price;
  readonly ask?: Price;
}

/** In whole cents, rounded away from the other side. */
export function priceBetween({ bid, ask }: BidAndAsk, side: Side, reach: number): Price | undefined {
  if (bid === undefined || ask === undefined) return undefined;
  const step = reach * (ask - bid);
  return CENT * (side === 'buy' ? Math.floor((bid + step) / CENT) : Math.ceil((ask - step) / CENT)) + 0;
}

function priceIn({ national, state }: StrategySummary, side: Side, reach: number): Price | undefined {
  return state === 'open' ? priceBetween(national, side, reach) : undefined;
}

export function ifTaken(exchange: Exchange, command: Command): Command[] {
  return exchange.check(command) ? [] : [command];
}

export function customerSpread(
  exchange: Exchange,
  dice: Dice,
  market: TemplateMarket,
  id: string,
): Command[] {
  const legs = fromTemplate(dice.pick(POPULAR) ?? 'Vertical', market);
  const summary = legs && exchange.inspect.complex.strategy(legs).summary;
  const side: Side = dice.chance(0.5) ? 'buy' : 'sell';
  const manner = dice.pick(['resting', 'exposed', 'taking'] as const) ?? 'resting';
  const price = summary && priceIn(summary, side, REACH[manner]);
  if (!legs || price === undefined) return [];
  return ifTaken(exchange, {
    type: 'complexOrder',
    id,
    by: SIMULATED_BROKER,
    legs,
    side,
    qty: dice.between(1, 10),
    price,
    tif: manner === 'taking' ? 'ioc' : 'day',
    exposure: manner === 'exposed' ? 'only' : undefined,
  });
}

/** What the Market Maker would trade at against an order on `side`, if the order's limit allows it. */
function makerPrice(summary: StrategySummary, side: Side, limit: Price | undefined): Price | undefined {
  const price = priceIn(summary, opposite(side), REACH.maker);
  return price !== undefined && reaches(side, limit ?? price, price) ? price : undefined;
}

/** Trades with one resting Complex Order. Nothing else would fill an order that cannot leg in, such as a buy-write. */
export function makerTake(exchange: Exchange, dice: Dice, symbol: string, id: string): Command[] {
  const takes = exchange.inspect.complex.strategies(symbol, STRATEGIES_READ).flatMap((summary) =>
    (['buy', 'sell'] as const).flatMap((side) => {
      const [best] = side === 'buy' ? summary.bids : summary.asks;
      const price = best && makerPrice(summary, side, best.price);
      if (!best || price === undefined) return [];
      return { legs: summary.legs, side: opposite(side), qty: Math.min(best.size, MAKER_SIZE), price };
    }),
  );
  const take = dice.pick(takes);
  return take ? ifTaken(exchange, { type: 'complexOrder', id, by: TIGHTEST_BADGE, tif: 'ioc', ...take }) : [];
}

export function makerResponse(exchange: Exchange, exposure: number, order: OrderTerms): Command[] {
  const { summary } = exchange.inspect.complex.strategy(order.legs ?? []);
  const price = summary && makerPrice(summary, order.side, order.price);
  if (price === undefined) return [];
  return ifTaken(exchange, {
    type: 'respond',
    id: `X${exposure}-${exchange.now.toString(36)}`,
    by: TIGHTEST_BADGE,
    to: exposure,
    side: opposite(order.side),
    qty: Math.min(order.qty, MAKER_SIZE),
    price,
  });
}

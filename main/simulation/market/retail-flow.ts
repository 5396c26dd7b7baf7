/** A simulated broker's customer orders: mostly small and marketable, some routable, some resting for a while. */
import {
  opposite,
  SECOND_MS,
  type Command,
  type Exchange,
  type OrderTerms,
  type SeriesName,
  type Side,
} from '../../../engine/index.ts';
import { SIMULATED_BROKER } from './demo-world.ts';
import type { Dice } from './dice.ts';

const MOST_RESTING = 40;
const ROUTED_SHARE = 0.25;

/** How an order that means to trade is sent. */
function takingTerms(exchange: Exchange, dice: Dice, isOpen: boolean): Pick<OrderTerms, 'tif' | 'route'> {
  if (dice.chance(ROUTED_SHARE)) return { tif: 'day', route: dice.chance(0.5) ? 'find' : 'srch' };
  if (isOpen) return { tif: 'ioc' };
  // An Opening Only order is rejected if the series opens before it arrives.
  const { phase, nextOpen } = exchange.inspect.day();
  return { tif: phase === 'pre-open' && nextOpen - exchange.now > SECOND_MS ? 'opg' : 'day' };
}

export function retailCommands(exchange: Exchange, dice: Dice, series: SeriesName, id: string): Command[] {
  const market = exchange.inspect.series(series);
  if (market?.state !== 'open' && market?.state !== 'pre-open') return [];
  const side: Side = dice.chance(0.5) ? 'buy' : 'sell';
  const takes = dice.chance(0.6);
  const price = (takes ? opposite(side) : side) === 'buy' ? market.nbbo.bid?.price : market.nbbo.ask?.price;
  if (price === undefined) return [];

  const qty = dice.chance(0.15) ? 10 * dice.between(2, 8) : dice.between(1, 10);
  const by = SIMULATED_BROKER;
  const terms = takes ? takingTerms(exchange, dice, market.state === 'open') : ({ tif: 'day' } as const);
  const order = { type: 'order', id, by, series, side, qty, price, ...terms } as const;
  const resting = exchange.inspect.openOrders(by);
  const stale = resting.slice(0, Math.max(0, resting.length - MOST_RESTING));
  return [order, ...stale.map(({ order: { id } }) => ({ type: 'cancel', by, id }) as const)];
}

/** A simulated broker's customer orders: mostly small and marketable, some resting for a while. */
import { opposite, type Command, type Exchange, type SeriesName, type Side } from '../../engine/index.ts';
import { SIMULATED_BROKER } from './demo-world.ts';
import type { Dice } from './dice.ts';

const MOST_RESTING = 40;

export function retailCommands(exchange: Exchange, dice: Dice, series: SeriesName, id: string): Command[] {
  const market = exchange.inspect.series(series);
  if (market?.state !== 'open') return [];
  const side: Side = dice.chance(0.5) ? 'buy' : 'sell';
  const takes = dice.chance(0.6);
  const price = (takes ? opposite(side) : side) === 'buy' ? market.nbbo.bid?.price : market.nbbo.ask?.price;
  if (price === undefined) return [];

  const qty = dice.chance(0.15) ? 10 * dice.between(2, 8) : dice.between(1, 10);
  const by = SIMULATED_BROKER;
  const order = { type: 'order', id, by, series, side, qty, price, tif: takes ? 'ioc' : 'day' } as const;
  const resting = exchange.inspect.openOrders(by);
  const stale = resting.slice(0, Math.max(0, resting.length - MOST_RESTING));
  return [order, ...stale.map(({ order: { id } }) => ({ type: 'cancel', by, id }) as const)];
}

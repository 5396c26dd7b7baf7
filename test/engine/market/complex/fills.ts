import { deepStrictEqual, ok } from 'node:assert';
import { isStock } from '../../../../engine/index.ts';

export const sign = (side: string): number => (side === 'buy' ? 1 : -1);
export const ofType = (events, type: string) => events.filter((event) => event.type === type);

/** A contra side that auto-matches may go past its own price, as far as its Not Worse Than price. */
export function isWithinLimit({ side, price: limit, autoMatch }, price: number): boolean {
  if (limit === undefined || autoMatch === 'market') return true;
  return [limit, autoMatch].some((each) => sign(side) * (each - price) >= 0);
}

/** Each fill is whole units in ratio, at leg prices that sum to its net, within its limit; no leg trades outside one. */
export function checkFills(events): void {
  const trades = new Map(ofType(events, 'trade').map((trade) => [trade.tradeId, trade]));
  let legsFilled = 0;
  for (const { order, orderId, qty, price, tradeIds } of ofType(events, 'complexFill')) {
    let paid = 0;
    for (const leg of order.legs) {
      const side = leg.side === order.side ? 'buy' : 'sell';
      const own = tradeIds.map((id) => trades.get(id)).filter((trade) => trade.series === leg.series);
      ok(own.every((trade) => trade[side].orderId === orderId && trade.price > 0));
      deepStrictEqual(
        own.reduce((sum, trade) => sum + trade.qty, 0),
        qty * leg.ratio,
      );
      for (const trade of own) paid += sign(leg.side) * trade.qty * trade.price * (isStock(leg) ? 1 : 100);
    }
    legsFilled += tradeIds.length;
    deepStrictEqual(paid, price * qty * 100);
    ok(isWithinLimit(order, price), 'a fill is past its limit');
  }
  deepStrictEqual(
    [...trades.values()].flatMap(({ buy, sell }) => [buy, sell]).filter(({ leg }) => leg).length,
    legsFilled,
  );
}

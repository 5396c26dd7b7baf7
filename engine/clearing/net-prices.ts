/** The net prices of a complex transaction, from its legs' trades. */
import type { ComplexExecution, CorrectableTrade } from '../model/corrections.ts';
import { isStock, SHARES_PER_CONTRACT } from '../model/legs.ts';
import { opposite, SIDES, signOf, type Price, type Side } from '../model/price.ts';
import { bestPrice } from './market-record.ts';

function sideOfOrder(trade: CorrectableTrade, orderId: number | undefined): Side | undefined {
  return orderId === undefined ? undefined : SIDES.find((side) => trade[side]?.orderId === orderId);
}

/** What the trade at `price` adds to net price × units, in the terms that the Complex Order wrote. */
export function netPremium(
  { orderId, side }: ComplexExecution,
  trade: CorrectableTrade,
  price: Price,
): number {
  const sign = signOf(side) * signOf(sideOfOrder(trade, orderId) ?? side);
  return (sign * price * trade.qty) / (isStock(trade) ? SHARES_PER_CONTRACT : 1);
}

/** Supp. .05(b): the strategy's bid or offer from its legs' NBBOs. A leg with no bid is bid at zero. */
export function nationalSpreadPrice(
  execution: ComplexExecution,
  legs: readonly CorrectableTrade[],
  side: Side,
): Price | undefined {
  let total = 0;
  for (const leg of legs) {
    const legSide = sideOfOrder(leg, execution.orderId) === execution.side ? side : opposite(side);
    const price = bestPrice(leg.market, legSide) ?? (legSide === 'buy' ? 0 : undefined);
    if (price === undefined) return undefined;
    total += netPremium(execution, leg, price);
  }
  return Math.round(total / execution.units) + 0;
}

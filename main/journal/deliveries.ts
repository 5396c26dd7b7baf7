/**
 * The stock that expired options have become. It is worked out from the option positions at each reading and never
 * stored, so a bust or an allocation after the expiry carries through with nothing to undo.
 */
import { deliveryOf, type HeldPosition } from '../../engine/index.ts';

/**
 * Adds each delivery to its holder's position in the stock. `holderOf` gives the keys that say whose a position is.
 * Each holder's positions must be together and in order of series, and they stay so.
 */
export function withDeliveries<Holder extends object, Row extends Holder & HeldPosition>(
  rows: readonly Row[],
  holderOf: (row: Row) => Holder,
): (Row | (Holder & HeldPosition))[] {
  if (!rows.some(({ expiry }) => expiry?.outcome === 'stock')) return [...rows];
  return [...Map.groupBy(rows, (row) => JSON.stringify(holderOf(row))).values()].flatMap((held) => {
    const positions = new Map<string, Row | (Holder & HeldPosition)>(held.map((row) => [row.series, row]));
    for (const option of held) {
      const delivery = deliveryOf(option.series, option.bought - option.sold, option.expiry);
      if (!delivery) continue;
      const { stock, shares } = delivery;
      const before: Holder & HeldPosition = positions.get(stock) ?? {
        ...holderOf(option),
        series: stock,
        bought: 0,
        sold: 0,
      };
      positions.set(stock, {
        ...before,
        bought: before.bought + Math.max(0, shares),
        sold: before.sold + Math.max(0, -shares),
        deliveries: [...(before.deliveries ?? []), delivery],
      });
    }
    return [...positions.values()].sort((a, b) => (a.series < b.series ? -1 : 1));
  });
}

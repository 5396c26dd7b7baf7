/** FIX and OTTO mark each leg as opening or closing. The engine takes one mark for the order unless they differ. */
import { isStock, type Leg, type OrderTerms, type PositionEffect } from '../../../engine/index.ts';

export type Positions = Pick<OrderTerms, 'position' | 'legPositions'>;
type Marked = Positions & Pick<OrderTerms, 'legs'>;

/** `marks` are in the order of `legs`. A stock leg's does not make the order a roll. */
export function positionsOf(legs: readonly Leg[], marks: readonly (PositionEffect | undefined)[]): Positions {
  const ofOptions = legs.flatMap((leg, index) => (isStock(leg) ? [] : [marks[index]]));
  if (new Set(ofOptions).size <= 1) return { position: ofOptions[0] };
  return { position: undefined, legPositions: legs.map((_, index) => marks[index] ?? 'open') };
}

/** None if the order leaves it to the firm's defaults. */
export function positionIn(
  { legs = [], legPositions, position }: Marked,
  series: string,
): PositionEffect | undefined {
  return legPositions?.[legs.findIndex((leg) => leg.series === series)] ?? position;
}

/** The same marks, for the same strategy with its legs in another order. */
export function legPositionsAs(order: Marked, legs: readonly Leg[] | undefined): Positions['legPositions'] {
  return order.legPositions && legs?.map(({ series }) => positionIn(order, series) ?? 'open');
}

/**
 * Series that are open to closing transactions only (PHLX Rule 1010(a)), as when the approval of an underlying is
 * withdrawn. The rule bars opening purchases, and lets a Market Maker open only to accommodate a closing order. Opening
 * sales are rejected too, because a Market Maker who bought from one would be accommodating no closing order.
 */
import type { ListedClass } from '../../book/series-book.ts';
import { isStock } from '../../model/legs.ts';
import { isClosingOnly } from '../../model/option-class.ts';
import type { OrderTerms, PositionEffect } from '../../model/order-terms.ts';
import { reason, type Reason } from '../../model/reason.ts';

/** Why the order may not open a position. `position` is its mark once its user's defaults are applied. */
export function openingRejection(
  order: OrderTerms,
  listed: ListedClass,
  position: PositionEffect,
): Reason | undefined {
  if (order.capacity === 'market-maker') return undefined;
  const opened = (order.legs ?? [order]).find(
    (leg, index) =>
      !isStock(leg) &&
      isClosingOnly(listed.conditions, leg.series) &&
      (order.legPositions?.[index] ?? position) === 'open',
  );
  if (!opened) return undefined;
  const text = `${opened.series} is open to closing transactions only, and this order would open a position in it.`;
  return reason('closing-only', 'Rule 1010(a)', text);
}

/** A member's own side of a floor cross. It may open to facilitate a customer, which the floor checks for itself. */
export function isFloorFacilitation({ mechanism, contraTo, capacity }: OrderTerms): boolean {
  return mechanism === 'floor' && contraTo !== undefined && capacity === 'firm';
}

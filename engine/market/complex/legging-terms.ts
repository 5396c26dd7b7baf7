/** The price and size at which a Complex Order may be shown in one of its legs (Options 3 §7(k)(1), (2)). */
import type { BookSide } from '../../book/book-side.ts';
import { roundPassive } from '../../model/increments.ts';
import { MAX_PRICE, reaches, signOf, type Price, type SizedPrice } from '../../model/price.ts';
import type { Settings } from '../../model/settings.ts';
import type { ComplexOrder } from './complex-order.ts';
import { awayLimit } from './leg-pricing.ts';
import { legSide, type OptionLeg } from './strategy.ts';

interface BestInterest extends SizedPrice {
  /** Where it is displayed, which is behind `price` if it would otherwise lock an away market. */
  readonly shownAt: Price | undefined;
}

/** The best price and its displayed size, leaving out any Legging Order. */
export function bestWithoutLegging(side: BookSide): BestInterest | undefined {
  for (const { price, shown, shownBehind, legging } of side.occupiedLevels()) {
    const size = shown + shownBehind - (legging?.leaves ?? 0);
    if (size > 0) return { size, price, shownAt: size > shownBehind ? price : side.priceBehind(price) };
  }
  return undefined;
}

/** The most aggressive price in `leg` that gives the order its net price at the other leg's displayed best. */
export function achievable(
  order: ComplexOrder,
  leg: OptionLeg,
  other: OptionLeg,
  settings: Settings,
): SizedPrice | undefined {
  const otherSide = legSide(other, order.side);
  const best = bestWithoutLegging(other.book.contra(otherSide));
  if (
    best?.shownAt === undefined ||
    !reaches(otherSide, awayLimit(other.book, otherSide, order.terms.dntt, settings), best.price)
  )
    return undefined;
  const exact = signOf(leg.side) * (order.limit - signOf(other.side) * best.shownAt);
  const side = legSide(leg, order.side);
  const { increments } = leg.book.class;
  const price = roundPassive(increments, side, side === 'sell' ? Math.max(exact, increments.below) : exact);
  return price > 0 && price <= MAX_PRICE ? { size: Math.min(order.leaves, best.size), price } : undefined;
}

/**
 * Whether a Legging Order at `price` would be at the displayed best without locking this book or, with `heedsAway`,
 * an away market.
 */
export function mayShow(order: ComplexOrder, leg: OptionLeg, price: Price, heedsAway = true): boolean {
  const side = legSide(leg, order.side);
  const best = leg.book.own(side).displayedBest()?.price;
  const facing = leg.book.contra(side);
  const contra = heedsAway ? facing.referencePrice() : facing.best?.price;
  return (
    (best === undefined || reaches(side, price, best)) &&
    (contra === undefined || !reaches(side, price, contra))
  );
}

/** Whether the best interest on the side is paused at the edge of its Acceptable Trade Range (§7(k)(2)(ii)). */
export function inPostingPeriod(side: BookSide): boolean {
  return side.best?.interest().some(({ posting }) => posting) ?? false;
}

/** Carries out an auction's or a cross's allotments, and reports the result. */
import { Interest } from '../../../book/interest.ts';
import type { ComplexMarket } from '../../../market/complex/complex-market.ts';
import { ComplexOrder, flip } from '../../../market/complex/complex-order.ts';
import { legMarketsOf } from '../../../market/complex/leg-market.ts';
import type { Plan } from '../../../market/complex/planner.ts';
import type { Matcher } from '../../../market/matching/matcher.ts';
import type { Allocation } from '../../../model/allocation.ts';
import { assert } from '../../../model/assert.ts';
import type { Award } from '../../../model/auction.ts';
import type { Outbox } from '../../../model/outbox.ts';
import type { Price } from '../../../model/price.ts';
import type { Reason } from '../../../model/reason.ts';
import type { HeldOrder } from '../../crossing/held-orders.ts';
import { totalOf, type Allotment } from './allotments.ts';

export interface PrintingParts {
  readonly out: Outbox;
  readonly matcher: Matcher;
  readonly complex: ComplexMarket;
}

const allocationOf = ({ contracts, qty, reason }: Allotment): Allocation => ({
  tier: 'auction',
  contracts,
  size: qty,
  reason,
});

function stepOf(agency: ComplexOrder, allotment: Allotment): Plan['steps'][number] {
  const { to, qty: units, price, legPrices } = allotment;
  if (!(to instanceof Interest)) return { ...to, units };
  assert(to instanceof ComplexOrder && legPrices, 'an allotment in a strategy has no leg prices');
  return {
    kind: 'book',
    contra: to,
    units,
    price: flip(agency.flipped, price),
    legPrices,
    allocation: allocationOf(allotment),
  };
}

/** Returns the trades' ids. */
export function print(
  { matcher, complex }: PrintingParts,
  agency: HeldOrder,
  allotments: readonly Allotment[],
): number[] {
  return complex.executor.tradesOf(() => {
    if (agency instanceof ComplexOrder) {
      const { conflicting } = legMarketsOf(agency.strategy, agency.leaves);
      const steps = allotments.map((allotment) => stepOf(agency, allotment));
      return complex.handler.execute(agency, {
        steps,
        units: totalOf(allotments),
        levelsUsedUp: false,
        conflicting,
      });
    }
    for (const allotment of allotments) {
      const { to, qty, price } = allotment;
      assert(to instanceof Interest, 'a single series has no legs');
      matcher.trade(agency.book, agency, price, { resting: to, qty, allocation: allocationOf(allotment) });
    }
  });
}

export interface Result {
  readonly reason: Reason;
  readonly allotments: readonly Allotment[];
  readonly tradeIds: readonly number[];
  readonly marketPrice: Price | undefined;
}

function awardOf({ to, role, qty, price, reason }: Allotment): Award {
  const party = to instanceof Interest ? to.party() : undefined;
  return { user: party?.user, id: party?.id, role, qty, price, reason };
}

export function report(
  { out }: PrintingParts,
  { orderId, terms }: HeldOrder,
  { allotments, ...result }: Result,
): void {
  out.emit({
    type: 'auctionResult',
    at: out.now,
    orderId,
    order: terms,
    filled: totalOf(allotments),
    premium: allotments.reduce((sum, { qty, price }) => sum + qty * price, 0),
    awards: allotments.map(awardOf),
    ...result,
  });
}

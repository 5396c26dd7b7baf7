/** Crosses that trade on entry or not at all (Options 3 §12, and on PHLX §13(f)). */
import { SIDES } from '../../../model/price.ts';
import { Limits } from '../allocation/limits.ts';
import { inRegularIncrements, type EntryPolicy } from './policy.ts';
import { section } from './shared.ts';

const LEAST_QCC = 1000;

export const CUSTOMER_CROSS: EntryPolicy = {
  rule: ({ strategy }, venue) =>
    section(strategy ? '12(b)' : venue.crossesCustomersInPixl ? '13(f)' : '12(a)'),
  leastSize: 1,
  increment: inRegularIncrements,
  limits: ({ instrument, market, venue }) =>
    new Limits(market, CUSTOMER_CROSS.rule(instrument, venue))
      .book(SIDES, 'if customer')
      .away(SIDES)
      .legs(SIDES, 'if customer').all,
};

export const QCC: EntryPolicy = {
  rule: ({ strategy }) =>
    section(
      !strategy ? '12(c)' : !strategy.stock ? '12(d)' : strategy.books.length === 1 ? '12(e)' : '12(f)',
    ),
  leastSize: LEAST_QCC,
  increment: inRegularIncrements,
  limits: ({ instrument, market, venue }) =>
    new Limits(market, QCC.rule(instrument, venue))
      .book(SIDES, 'if customer')
      .away(SIDES)
      .legs(SIDES, 'if customer').all,
};

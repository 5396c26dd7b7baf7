/** Trades the agency order with the book interest that has priority over its cross (Options 8 §28(e)(4)). */
import { complexOrdersOf, ComplexOrder, flip } from '../complex/complex-order.ts';
import { plan } from '../complex/planner.ts';
import { legSide, signOf } from '../complex/strategy.ts';
import type { HeldOrder } from '../crossing/held-orders.ts';
import type { ElectronicMarket } from '../exchange/parts.ts';
import type { Price } from '../model/price.ts';
import type { Order } from '../orders/order.ts';

/** `price` is as the member wrote it. */
export function clearBook(parts: ElectronicMarket, agency: HeldOrder, price: Price): void {
  if (agency instanceof ComplexOrder) clearStrategy(parts, agency, flip(agency.flipped, price));
  else clearSeries(parts, agency, price);
}

function clearSeries({ matcher }: ElectronicMarket, agency: Order, price: Price): void {
  const { book, side } = agency;
  matcher.execute(book, agency, price - signOf(side), agency.terms.qty);
  const level = book.contra(side).best;
  if (level?.price !== price) return;
  for (const size of ['displayed', 'leaves'] as const) {
    for (const resting of level.customers.toArray()) {
      const [contracts, tier] = [
        agency.leaves,
        size === 'displayed' ? 'customer' : 'non-displayed-customer',
      ] as const;
      const qty = Math.min(contracts, resting[size]);
      const allocation = { tier, contracts, size: resting[size] };
      if (qty > 0) matcher.trade(book, agency, price, { resting, qty, allocation });
    }
  }
}

/** Better net prices first; then, at the price, Public Customers in the legs and on the Complex Order Book. */
function clearStrategy({ complex, settings }: ElectronicMarket, agency: ComplexOrder, price: Price): void {
  const { strategy, side } = agency;
  const rules = { settings: settings.current, ofClass: complex.classes.of(strategy.class) };
  agency.limit = price - signOf(side);
  complex.desk.execute(agency, complex.desk.planFor(agency));
  agency.limit = price;

  const customerUnits = strategy.options.map(({ book, ratio, ...leg }) => {
    const customers = book.contra(legSide({ ...leg, ratio }, side)).best?.customers.toArray() ?? [];
    return Math.ceil(customers.reduce((sum, { leaves }) => sum + leaves, 0) / ratio);
  });
  const inLegs = plan(agency, [], rules);
  const [step] = inLegs.steps;
  const units = Math.min(step?.units ?? 0, Math.max(...customerUnits));
  if (step && units > 0)
    complex.desk.execute(agency, { ...inLegs, steps: [{ ...step, units }], levelsUsedUp: false });

  const customers = complexOrdersOf(strategy.contra(side)).filter(({ capacity }) => capacity === 'customer');
  complex.desk.execute(agency, plan(agency, customers, { ...rules, openingPrice: price }));
  agency.resetLimit();
}

/** Trades the agency order with the book interest that has priority over its cross (Options 8 §28(e)(4)). */
import type { Order } from '../../book/order.ts';
import type { ComplexMarket } from '../../market/complex/complex-market.ts';
import { ComplexOrder, complexOrdersOf } from '../../market/complex/complex-order.ts';
import { plan, type Plan, type PlanRules } from '../../market/complex/planner.ts';
import { legSide } from '../../market/complex/strategy.ts';
import type { Matcher } from '../../market/matching/matcher.ts';
import type { WorkQueue } from '../../market/matching/work-queue.ts';
import { signOf, type Price } from '../../model/price.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { HeldOrder } from '../crossing/held-orders.ts';
import type { Round } from './crowd/answers.ts';
import { presentMarket } from './market.ts';
import { lastingObstacle, verdictOn } from './verdict.ts';

export interface ClearBookParts {
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly matcher: Matcher;
  readonly complex: ComplexMarket;
}

const CUSTOMER_TIERS = [
  ['customer', 'displayed'],
  ['non-displayed-customer', 'leaves'],
] as const;

/** Whether `clearBook` would trade anything now. */
export function wouldClear(parts: ClearBookParts, round: Round): boolean {
  return round.instrument.book
    ? needsClearing(round)
    : nextPlan(parts, round, round.command.qty) !== undefined;
}

export function clearBook(parts: ClearBookParts, round: Round, agency: HeldOrder): void {
  if (agency instanceof ComplexOrder) clearStrategy(parts, round, agency);
  else if (needsClearing(round)) clearSeries(parts, agency, round.command.price);
}

function needsClearing(round: Round): boolean {
  if (!round.command.clearBook) return false;
  const market = presentMarket(round.instrument);
  return !lastingObstacle(round, market) && verdictOn(round, market).obstacle !== undefined;
}

function clearSeries({ matcher }: ClearBookParts, agency: Order, price: Price): void {
  const { book, side } = agency;
  matcher.execute(book, agency, price - signOf(side), agency.terms.qty);
  const level = book.contra(side).best;
  if (level?.price !== price) return;
  for (const [tier, size] of CUSTOMER_TIERS) {
    for (const resting of level.customers()) {
      const allocation = { tier, contracts: agency.leaves, size: resting[size] };
      const qty = Math.min(agency.leaves, resting[size]);
      if (qty > 0) matcher.trade(book, agency, price, { resting, qty, allocation });
    }
  }
}

function clearStrategy(parts: ClearBookParts, round: Round, agency: ComplexOrder): void {
  while (agency.leaves > 0) {
    const planned = nextPlan(parts, round, agency.leaves);
    if (!planned) return;
    parts.complex.handler.execute(agency, planned);
    // A Legging Order that was hit must get its other leg before another plan counts on those contracts.
    parts.work.drain();
  }
}

/** Better net prices first; then, at the price, Public Customers in the legs and on the Complex Order Book. */
function nextPlan({ complex, settings }: ClearBookParts, round: Round, units: number): Plan | undefined {
  const { strategy, flipped } = round.instrument;
  if (!strategy || !needsClearing(round)) return undefined;
  // Plans are made for a stand-in, which like the floor trade itself may not trade through an away market.
  const terms = { ...round.agency, price: round.command.price, dntt: true };
  const standIn = (): ComplexOrder =>
    Object.assign(new ComplexOrder(complex.handler, 0, round.user, terms, strategy, flipped), {
      leaves: units,
    });
  const [atPrice, better] = [standIn(), standIn()];
  better.limit -= signOf(better.side);
  const rules = { settings: settings.current, ofClass: complex.classes.of(strategy.class) };
  return [
    complex.handler.planFor(better),
    customersInLegs(atPrice, rules),
    customersOnBook(atPrice, rules),
  ].find((planned) => planned.units > 0);
}

function customersInLegs(order: ComplexOrder, rules: PlanRules): Plan {
  const wanted = order.strategy.options.map((leg) => {
    const customers = leg.book.contra(legSide(leg, order.side)).best?.customerSize() ?? 0;
    return Math.ceil(customers / leg.ratio);
  });
  const whole = plan(order, [], rules);
  const [step] = whole.steps;
  const units = Math.min(step?.units ?? 0, Math.max(...wanted));
  return { ...whole, steps: step ? [{ ...step, units }] : [], units, levelsUsedUp: false };
}

function customersOnBook(order: ComplexOrder, rules: PlanRules): Plan {
  const { best } = order.strategy.contra(order.side);
  const customers = best ? complexOrdersOf(best).filter(({ capacity }) => capacity === 'customer') : [];
  return plan(order, customers, { ...rules, openingPrice: order.limit });
}

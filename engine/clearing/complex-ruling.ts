/** Options 3 §20, Supp. .04 and .05: the legs of a complex transaction stand or fall together. */
import type { ComplexExecution, CorrectableTrade, ReviewStep, Ruling } from '../model/corrections.ts';
import { isStock } from '../model/legs.ts';
import { formatPrice, reaches, type Side } from '../model/price.ts';
import { VENUE_WORDS, type Venue } from '../model/venues.ts';
import { errorAmount, wideAmount } from './error-tables.ts';
import { nationalSpreadPrice, netPremium } from './net-prices.ts';
import { concluded, ruleOn, type Filing } from './ruling.ts';
import { step } from './theoretical-price.ts';

export const changes = ({ outcome }: Ruling): boolean => outcome === 'adjust' || outcome === 'nullify';

/**
 * `claims` gives the complaining side of each trade that is under review. `exceptionFor` gives the paragraph, if any,
 * under which a leg that goes by §20(c)(4) is adjusted even for a Public Customer.
 */
export function ruleOnComplex(
  legs: readonly CorrectableTrade[],
  claims: ReadonlyMap<number, Side>,
  filing: Filing,
  exceptionFor: (leg: CorrectableTrade) => Filing['adjustsCustomers'],
): Ruling[] {
  const executions = [
    ...new Map(legs.flatMap((leg) => leg.executions ?? []).map((each) => [each.orderId, each])).values(),
  ];
  const hasStock = legs.some(isStock);
  const betweenComplexOrders = !hasStock && legs.every((leg) => leg.executions?.length === 2);
  const paragraph = `, Supp. .05(${hasStock ? 'c' : betweenComplexOrders ? 'b' : 'a'})` as const;
  // Supp. .05 is about errors of price. A fault in the underlying, or §20(e)(4), reaches a leg like any other trade.
  const byPrice = !filing.causeOf && !filing.nullifies;

  let rulings = legs.flatMap((leg) => {
    const side = claims.get(leg.tradeId);
    const adjustsCustomers = byPrice && !betweenComplexOrders ? paragraph : exceptionFor(leg);
    return side ? [ruleOn(leg, side, { ...filing, adjustsCustomers })] : [];
  });
  if (byPrice && betweenComplexOrders && executions[0]) {
    const { met, why } = spreadTest(executions[0], legs);
    rulings = rulings.map((ruling) => {
      if (met) return changes(ruling) ? { ...ruling, steps: ruling.steps.toSpliced(1, 0, why) } : ruling;
      return changes(ruling) || ruling.outcome === 'undetermined' ? concluded(ruling, 'stands', why) : ruling;
    });
  }
  if (!rulings.some(changes) || rulings.some(({ outcome }) => outcome === 'undetermined')) return rulings;

  const byTrade = new Map(rulings.map((ruling) => [ruling.tradeId, ruling]));
  const why = rulings.some(({ outcome }) => outcome === 'nullify')
    ? 'A leg is nullified'
    : executions.map((each) => throughLimit(filing.venue, each, legs, byTrade)).find(Boolean);
  if (why === undefined) return rulings;
  const last = step(paragraph, `${why}, so the whole complex transaction is nullified.`);
  return legs.map(({ tradeId, series }) => {
    const ruling = byTrade.get(tradeId) ?? {
      tradeId,
      series,
      outcome: 'stands',
      steps: [],
    };
    return ruling.outcome === 'nullify' ? ruling : concluded(ruling, 'nullify', last);
  });
}

function throughLimit(
  venue: Venue,
  execution: ComplexExecution,
  legs: readonly CorrectableTrade[],
  rulings: ReadonlyMap<number, Ruling>,
): string | undefined {
  const { customerLimit, side, units, tradeIds } = execution;
  if (customerLimit === undefined) return undefined;
  const own = new Set(tradeIds);
  let premium = 0;
  for (const leg of legs.filter(({ tradeId }) => own.has(tradeId))) {
    premium += netPremium(execution, leg, rulings.get(leg.tradeId)?.price ?? leg.price);
  }
  if (reaches(side, customerLimit * units, premium)) return undefined;
  return `The adjusted net price, ${formatPrice(Math.round(premium / units))}, is through a ${VENUE_WORDS[venue].customer}'s limit of ${formatPrice(customerLimit)}`;
}

/**
 * A net price is looked up in the tables by its absolute value, so that a strategy and its mirror image get one answer.
 */
function spreadTest(
  execution: ComplexExecution,
  legs: readonly CorrectableTrade[],
): { met: boolean; why: ReviewStep } {
  const result = (met: boolean, text: string): { met: boolean; why: ReviewStep } => ({
    met,
    why: step(
      ', Supp. .05(b)',
      `The National Spread Market ${text}, so ${met ? 'the legs can be corrected' : 'the trade stands'}.`,
    ),
  });
  const [bid, ask] = [
    nationalSpreadPrice(execution, legs, 'buy'),
    nationalSpreadPrice(execution, legs, 'sell'),
  ];
  if (bid === undefined || ask === undefined) return result(true, 'lacked a side');
  const market = `was ${formatPrice(bid)} × ${formatPrice(ask)}`;
  const wide = wideAmount(Math.max(bid, -ask, 0));
  if (ask - bid >= wide) return result(true, `${market}, at least ${formatPrice(wide)} wide`);
  const { net } = execution;
  const [outside, edge] = net > ask ? [net - ask, ask] : [bid - net, bid];
  const amount = errorAmount('obvious', Math.abs(edge));
  const met = outside >= amount;
  return result(
    met,
    `${market}, and the net price of ${formatPrice(net)} is ${met ? 'at least' : 'not'} ${formatPrice(amount)} outside it`,
  );
}

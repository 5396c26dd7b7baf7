/** Rules on all the trades of one review, whether they were named by an order or by a span of time. */
import type { CorrectableTrade, Ruling, TheoreticalPrice } from '../model/corrections.ts';
import { ensure } from '../model/maps.ts';
import type { Outbox } from '../model/outbox.ts';
import { formatPrice, type Price } from '../model/price.ts';
import { refuse, type Problem } from '../model/reason.ts';
import type { SeriesName } from '../model/series.ts';
import { MINUTE_MS } from '../model/time.ts';
import { requirePrice } from '../model/well-formed.ts';
import type { Listings } from '../venue/listings.ts';
import type { Members } from '../venue/members.ts';
import { fillsOf, type Fill } from './chosen-fills.ts';
import { ruleOnComplex } from './complex-ruling.ts';
import type { CorrectableTrades } from './correctable-trades.ts';
import { voidElection } from './elected-stops.ts';
import type { ReviewHistory } from './review-history.ts';
import { barOf, ruleOn, type Claim, type Filing } from './ruling.ts';
import { SUGGESTED_VOLATILITY } from './theoretical-price.ts';

/** So many Public Customer trades, from orders sent within so long, are adjusted and not nullified (§20(c)(4)(C)). */
const MANY_CUSTOMER_TRADES = 200;
const BURST_MS = 2 * MINUTE_MS;
const MOST_SERIES_NAMED = 20;

export interface ReviewParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly listings: Listings;
  readonly correctable: CorrectableTrades;
  readonly history: ReviewHistory;
}

/** Checks the Theoretical Prices of a command against the trades that it reviews. */
export function givenPrices(
  theoretical: readonly TheoreticalPrice[] | undefined,
  trades: readonly CorrectableTrade[],
): Map<SeriesName, Price> {
  const traded = new Set(trades.map(({ series }) => series));
  const [only] = traded.size === 1 ? traded : [];
  const given = new Map<SeriesName, Price>();
  for (const { series = only, price } of theoretical ?? []) {
    requirePrice(price, 'theoretical');
    if (series === undefined || !traded.has(series)) {
      const choices =
        traded.size > MOST_SERIES_NAMED ? 'one of those under review' : [...traded].join(' or ');
      refuse('bad-value', `A Theoretical Price must name its series: ${choices}.`, 'theoretical');
    }
    if ((given.get(series) ?? price) !== price)
      refuse('bad-value', `${series} is given two Theoretical Prices.`, 'theoretical');
    given.set(series, price);
  }
  return given;
}

/** Of one member's Public Customer fills, the trades that are among 200 or more whose orders came within two minutes. */
function tradesInBursts(history: ReviewHistory, fills: readonly Fill[]): Set<number> {
  const sent = fills
    // An order too old to date is set far from every other, so that it counts only with itself.
    .map(({ trade, party: { orderId = 0 } }) => ({
      trade,
      at: history.receivedAt(orderId) ?? -2 * BURST_MS * orderId,
    }))
    .sort((a, b) => a.at - b.at);
  const ids = new Set<number>();
  let [first, untaken] = [0, 0];
  sent.forEach(({ at }, last) => {
    while (at - (sent[first]?.at ?? at) > BURST_MS) first++;
    if (last + 1 - first < MANY_CUSTOMER_TRADES) return;
    for (const { trade } of sent.slice(Math.max(first, untaken), last + 1)) ids.add(trade.tradeId);
    untaken = last + 1;
  });
  return ids;
}

/** Each fill is the side of an option trade that is said to have paid too much or received too little. */
export function ruleOnAll(parts: ReviewParts, fills: readonly Fill[], claim: Claim): Ruling[] {
  const { out, listings, correctable, history } = parts;
  const filings = new Map<string, Filing>();
  const filingFor = ({ market }: CorrectableTrade): Filing =>
    ensure(filings, market.class, () => ({
      ...claim,
      venue: listings.venue,
      now: out.now,
      closes: listings.class(market.class).definition.closes,
      voidElectionOf: (trade) => voidElection(correctable, trade),
    }));
  // §20(c)(4)(C) counts a member's requests, so it has no place in an own motion.
  const inBursts = tradesInBursts(
    history,
    fills.filter(
      ({ trade, side, party }) =>
        !claim.ownMotion && party.capacity === 'customer' && !barOf(trade, side, filingFor(trade)),
    ),
  );
  const exceptionFor = (trade: CorrectableTrade): Filing['adjustsCustomers'] =>
    inBursts.has(trade.tradeId) && fillsOf(trade).some(({ party }) => party.capacity !== 'customer')
      ? '(c)(4)(C)'
      : undefined;
  const sides = new Map(fills.map(({ trade, side }) => [trade.tradeId, side]));
  const seen = new Set<number>();
  return fills.flatMap(({ trade, side }) => {
    if (seen.has(trade.tradeId)) return [];
    const legs = trade.executions ? correctable.transactionOf(trade) : [trade];
    for (const leg of legs) seen.add(leg.tradeId);
    const filing = filingFor(trade);
    if (trade.executions) return ruleOnComplex(legs, sides, filing, exceptionFor);
    const adjustsCustomers = exceptionFor(trade);
    return ruleOn(trade, side, adjustsCustomers ? { ...filing, adjustsCustomers } : filing);
  });
}

/** Why these rulings cannot be carried out. */
export function reviewProblem(rulings: readonly Ruling[]): Problem | undefined {
  const open = rulings.find(({ outcome }) => outcome === 'undetermined');
  const last = (open ?? rulings[0])?.steps.at(-1);
  if (!last) return undefined;
  if (!open)
    return rulings.every(({ outcome }) => outcome === 'barred')
      ? { code: 'not-reviewable', ...last }
      : undefined;
  const model =
    open.suggested === undefined
      ? ''
      : ` A model at ${100 * SUGGESTED_VOLATILITY}% volatility suggests ${formatPrice(open.suggested)}.`;
  const text = `${last.text} Give one for ${open.series}.${model}`;
  return { code: 'needs-theoretical-price', text, rule: last.rule, field: 'theoretical' };
}

/** Rules on one trade under Options 3 §20(c), (d), (e), (g), (h) or (i). It changes nothing. */
import {
  GROUND_NAMES,
  type CorrectableTrade,
  type ErrorKind,
  type ReviewGround,
  type ReviewStep,
  type Ruling,
} from '../model/corrections.ts';
import { isStock } from '../model/legs.ts';
import type { ClosingTime } from '../model/option-class.ts';
import { formatCount, formatPrice, reaches, SIDES, signOf, type Price, type Side } from '../model/price.ts';
import { parseSeries, type SeriesName } from '../model/series.ts';
import { dateOf, formatInstant, MINUTE_MS, type Instant } from '../model/time.ts';
import { VENUE_WORDS, type Venue } from '../model/venues.ts';
import { closeOn } from '../venue/calendar.ts';
import { morningAfter } from './correctable-trades.ts';
import type { VoidElection } from './elected-stops.ts';
import { errorAmount, obviousAdjustment, sizeModifier } from './error-tables.ts';
import { modelValue, step, theoreticalPrice, type ReviewParagraph } from './theoretical-price.ts';

export const ERROR_NAMES = {
  obvious: GROUND_NAMES.obvious,
  catastrophic: GROUND_NAMES.catastrophic,
} as const;

/** The kind of error whose tables a ground uses. */
export const kindOf = (ground: ReviewGround): ErrorKind => (ground === 'catastrophic' ? ground : 'obvious');

/** What a review asks, for all of its trades. */
export interface Claim {
  readonly ground: ReviewGround;
  /** No party has filed. A Significant Market Event is always reviewed so. */
  readonly ownMotion: boolean;
  /** The Theoretical Prices that the Exchange has determined. */
  readonly given: ReadonlyMap<SeriesName, Price>;
  /** Every trade is nullified, whatever its price (§20(e)(4)). */
  readonly nullifies?: boolean;
  /** When the time to file began, if not at the trade (§20(g)). */
  readonly notified?: Instant;
  /** Whether the trade resulted from the fault in the underlying. If so, its price need not be an error. */
  readonly causeOf?: (trade: CorrectableTrade) => { readonly met: boolean; readonly why: ReviewStep };
}

export interface Filing extends Claim {
  readonly venue: Venue;
  readonly now: Instant;
  readonly closes: ClosingTime;
  /** The paragraph, if any, under which an Obvious Error is adjusted even for a Public Customer. */
  readonly adjustsCustomers?: ReviewParagraph;
  readonly voidElectionOf: (trade: CorrectableTrade) => VoidElection | undefined;
}

const LULD_RULE = { phlx: 'Options 3 §9(d)(5)', mrx: 'Options 3 §20, Supp. .01' } as const;

/** The extra time that another exchange has to file for a Linkage Trade (§20(c)(2)(C)). */
const LINKAGE_EXTRA_MS = 15 * MINUTE_MS;

export const toSecond = (at: Instant): string => formatInstant(at).slice(0, 19);

/** How long the party on `side` has to file for an Obvious Error review, with the paragraph of §20 that says so. */
function timeToFile(trade: CorrectableTrade, side: Side): [number, ReviewParagraph] {
  return trade[side]?.capacity === 'customer' ? [30 * MINUTE_MS, '(c)(2)(A)'] : [15 * MINUTE_MS, '(c)(2)(B)'];
}

function deadlineOf(
  trade: CorrectableTrade,
  side: Side,
  { ground, ownMotion, notified, closes }: Filing,
): [Instant, ReviewParagraph] {
  if (ownMotion) return [morningAfter(trade.at), ground === 'market-event' ? '(e)(3)' : '(c)(3)'];
  if (ground !== 'catastrophic') {
    const [allowed, paragraph] = timeToFile(trade, side);
    if (notified !== undefined) return [Math.min(notified + allowed, morningAfter(trade.at)), '(g)'];
    return [trade.at + allowed, paragraph];
  }
  const date = dateOf(trade.at);
  const expires = parseSeries(trade.series)?.expiration === date;
  return [expires ? closeOn(date, closes) + 45 * MINUTE_MS : morningAfter(trade.at), '(d)(2)'];
}

/** A Limit or Straddle State shuts a party out of §20(c) and (d) only, and on PHLX only for an electronic trade. */
function luldBar(
  { tradeId, market }: CorrectableTrade,
  { ground, ownMotion, venue }: Filing,
): ReviewStep | undefined {
  if (ownMotion || ground !== kindOf(ground) || market.luld === 'normal' || market.onFloor) return undefined;
  const text = `Trade ${tradeId} was made in a Limit or Straddle State, so only an Official's own motion can review it.`;
  return { text, rule: LULD_RULE[venue] };
}

/** Why the trade is not open to this review. */
export function barOf(trade: CorrectableTrade, side: Side, filing: Filing): ReviewStep | undefined {
  const { ground, ownMotion, now } = filing;
  const [deadline, paragraph] = deadlineOf(trade, side, filing);
  const { tradeId, status, determination } = trade;
  if (!trade.buy || !trade.sell) {
    const times =
      ground === 'obvious' && !ownMotion
        ? ` If Market Operations is told by ${toSecond(deadline)}, it has until ${toSecond(deadline + LINKAGE_EXTRA_MS)} to file there.`
        : '';
    return step('(j)', `Trade ${tradeId} was made on an away market, which reviews it.${times}`);
  }
  if (isStock(trade))
    return step(', Supp. .05(c)', `Trade ${tradeId} is a stock leg. Its option legs can be reviewed.`);
  if (status === 'adjusted' || status === 'nullified')
    return step('', `Trade ${tradeId} has already been ${status}.`);
  if (determination?.appellants)
    return step('(k)(3)', `The ruling on trade ${tradeId} was appealed, so the last word is the panel's.`);
  if (ownMotion && status && ground !== 'market-event')
    return step('(c)(3)', `Trade ${tradeId} has already been ruled on.`);
  const inLuld = luldBar(trade, filing);
  if (inLuld) return inLuld;
  return now > deadline
    ? step(paragraph, `The time to review trade ${tradeId} ended at ${toSecond(deadline)}.`)
    : undefined;
}

/**
 * Rules on the trade of a stop that a nullified trade elected (§20(i)). This needs a party's filing, ignores the
 * price, and applies in a Limit or Straddle State too.
 */
function ruleOnElection(trade: CorrectableTrade, side: Side, filing: Filing): Ruling | undefined {
  const { tradeId, series, status } = trade;
  const election = filing.voidElectionOf(trade);
  if (!election || filing.ownMotion || !trade.buy || !trade.sell || status === 'nullified') return undefined;
  const deadline = Math.min(
    Math.max(election.at, trade.at) + timeToFile(trade, side)[0],
    morningAfter(trade.at),
  );
  if (filing.now > deadline) return undefined;
  const steps = [
    step('(i)', `The review is in time: the deadline is ${toSecond(deadline)}.`),
    step(
      '(i)',
      `It came of a stop elected by trade ${election.tradeIds.join(' and ')}, since nullified, so it is nullified too.`,
    ),
  ];
  return { tradeId, series, outcome: 'nullify', steps };
}

/** The Theoretical Price that the claim uses for one side of a trade. With no price, the last step says why. */
export function theoreticalFor(
  trade: CorrectableTrade,
  side: Side,
  { ground, given }: Claim,
): { price?: Price; steps: ReviewStep[] } {
  const price = given.get(trade.series);
  if (price !== undefined && ground === 'market-event')
    return {
      price,
      steps: [step('(e)(2)', `The exchanges agreed on a Theoretical Price of ${formatPrice(price)}.`)],
    };
  const found = theoreticalPrice(trade, side);
  if (found.price !== undefined || price === undefined) return found;
  return {
    price,
    steps: [...found.steps, step(', Supp. .06', `The Exchange determined ${formatPrice(price)}.`)],
  };
}

/** `side` is the one said to have paid too much or received too little. */
export function ruleOn(trade: CorrectableTrade, side: Side, filing: Filing): Ruling {
  const { tradeId, series } = trade;
  const kind = kindOf(filing.ground);
  const ofStop = ruleOnElection(trade, side, filing);
  if (ofStop) return ofStop;
  const bar = barOf(trade, side, filing);
  if (bar) return { tradeId, series, outcome: 'barred', steps: [bar] };

  const [deadline, paragraph] = deadlineOf(trade, side, filing);
  const steps = [step(paragraph, `The review is in time: the deadline is ${toSecond(deadline)}.`)];
  const standing: Ruling = { tradeId, series, outcome: 'stands', steps };
  if (filing.nullifies)
    return concluded(
      standing,
      'nullify',
      step('(e)(4)', 'Timely adjustment is not feasible, so the trade is nullified.'),
    );
  const cause = filing.causeOf?.(trade);
  if (cause) {
    steps.push(cause.why);
    const withoutPrice = cause.met ? nullifiedForCustomer(standing, trade, filing) : standing;
    if (withoutPrice) return withoutPrice;
  }

  const { price: theoretical, steps: found } = theoreticalFor(trade, side, filing);
  steps.push(...found);
  if (theoretical === undefined)
    return { ...standing, outcome: 'undetermined', suggested: modelValue(trade) };
  const ruling = { ...standing, theoretical };
  if (cause) return remedy(ruling, trade, side, theoretical, filing);

  const excess = signOf(side) * (trade.price - theoretical);
  const amount = errorAmount(kind, theoretical);
  const distance = `${formatPrice(Math.abs(trade.price - theoretical))} ${trade.price < theoretical ? 'below' : 'above'}`;
  const needed = `An erroneous ${side} must be at least ${formatPrice(amount)} ${side === 'buy' ? 'above' : 'below'}`;
  const verdict =
    excess < amount
      ? `no ${ERROR_NAMES[kind]}, and the trade stands`
      : `${kind === 'obvious' ? 'an' : 'a'} ${ERROR_NAMES[kind]}`;
  steps.push(
    step(
      kind === 'obvious' ? '(c)(1)' : '(d)(1)',
      `${formatPrice(trade.price)} is ${distance} the Theoretical Price. ${needed}, so this is ${verdict}.`,
    ),
  );
  return excess < amount ? ruling : remedy(ruling, trade, side, theoretical, filing);
}

export function concluded(
  ruling: Ruling,
  outcome: Ruling['outcome'],
  last: ReviewStep,
  price?: Price,
): Ruling {
  return { ...ruling, outcome, price, steps: [...ruling.steps, last] };
}

const customersIn = (trade: CorrectableTrade): Side[] =>
  SIDES.filter((side) => trade[side]?.capacity === 'customer');

function nullifiedForCustomer(ruling: Ruling, trade: CorrectableTrade, filing: Filing): Ruling | undefined {
  const { ground, adjustsCustomers, venue } = filing;
  if (ground === 'catastrophic' || ground === 'market-event' || adjustsCustomers !== undefined)
    return undefined;
  if (customersIn(trade).length === 0) return undefined;
  const text = `A party is a ${VENUE_WORDS[venue].customer}, so the trade is nullified.`;
  return concluded(ruling, 'nullify', step('(c)(4)(B)', text));
}

function remedy(
  ruling: Ruling,
  trade: CorrectableTrade,
  side: Side,
  theoretical: Price,
  filing: Filing,
): Ruling {
  const { customer } = VENUE_WORDS[filing.venue];
  const obvious = filing.ground !== 'catastrophic';
  const inEvent = filing.ground === 'market-event';
  const customers = customersIn(trade);
  const nullified = nullifiedForCustomer(ruling, trade, filing);
  if (nullified) return nullified;

  const amount = obvious ? obviousAdjustment(theoretical) : errorAmount('catastrophic', theoretical);
  const modifier = obvious ? sizeModifier(trade.qty) : 1;
  const price = theoretical + signOf(side) * amount * modifier;
  const times = modifier === 1 ? '' : ` × ${modifier} for ${formatCount(trade.qty)} contracts`;
  const sum = `${formatPrice(theoretical)} ${side === 'buy' ? '+' : '−'} ${formatPrice(amount)}${times} = ${formatPrice(price)}`;
  const ofObvious = (customers.length > 0 ? filing.adjustsCustomers : undefined) ?? '(c)(4)(A)';
  const paragraph = inEvent ? '(e)(3)(A)' : obvious ? ofObvious : '(d)(3)';
  const adjusted = concluded(ruling, 'adjust', step(paragraph, `The adjusted price is ${sum}.`), price);
  if (reaches(side, price, trade.price))
    return concluded(
      adjusted,
      'stands',
      step(', Supp. .02', `That is no better for the ${side}er, so the trade stands.`),
    );

  const limitsCount = !obvious || inEvent || trade.executions !== undefined;
  for (const each of limitsCount ? customers : []) {
    const limit = trade[each]?.limit;
    if (limit === undefined || reaches(each, limit, price)) continue;
    return concluded(
      adjusted,
      'nullify',
      step(
        inEvent ? '(e)(3)(B)' : paragraph,
        `That is through a ${customer}'s limit of ${formatPrice(limit)}, so the trade is nullified.`,
      ),
    );
  }
  return adjusted;
}

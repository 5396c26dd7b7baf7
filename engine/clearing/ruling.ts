/** Rules on one trade as an Obvious or Catastrophic Error (Options 3 §20(c), (d)). It changes nothing. */
import type { CorrectableTrade, ReviewCommand, ReviewStep, Ruling } from '../model/corrections.ts';
import { isStock } from '../model/legs.ts';
import type { ClosingTime } from '../model/option-class.ts';
import { formatCount, formatPrice, reaches, SIDES, signOf, type Price, type Side } from '../model/price.ts';
import { parseSeries } from '../model/series.ts';
import { dateOf, formatInstant, instantOf, MINUTE_MS, type Instant } from '../model/time.ts';
import { VENUE_WORDS, type Venue } from '../model/venues.ts';
import { morningAfter } from './correctable-trades.ts';
import type { VoidElection } from './elected-stops.ts';
import { errorAmount, obviousAdjustment, sizeModifier } from './error-tables.ts';
import { modelValue, step, theoreticalPrice, type ReviewParagraph } from './theoretical-price.ts';

export const ERROR_NAMES = { obvious: 'Obvious Error', catastrophic: 'Catastrophic Error' } as const;

export interface Filing extends Pick<ReviewCommand, 'kind' | 'ownMotion' | 'theoretical'> {
  readonly venue: Venue;
  readonly now: Instant;
  readonly closes: ClosingTime;
  /** The paragraph, if any, under which an Obvious Error is adjusted even for a Public Customer. */
  readonly adjustsCustomers?: ReviewParagraph;
  readonly voidElectionOf: (trade: CorrectableTrade) => VoidElection | undefined;
}

/** The extra time that another exchange has to file for a Linkage Trade (§20(c)(2)(C)). */
const LINKAGE_EXTRA_MS = 15 * MINUTE_MS;

const toSecond = (at: Instant): string => formatInstant(at).slice(0, 19);

/** How long the party on `side` has to file for an Obvious Error review, with the paragraph of §20 that says so. */
function timeToFile(trade: CorrectableTrade, side: Side): [number, ReviewParagraph] {
  return trade[side]?.capacity === 'customer' ? [30 * MINUTE_MS, '(c)(2)(A)'] : [15 * MINUTE_MS, '(c)(2)(B)'];
}

function deadlineOf(
  trade: CorrectableTrade,
  side: Side,
  { kind, ownMotion, closes }: Filing,
): [Instant, ReviewParagraph] {
  if (ownMotion) return [morningAfter(trade.at), '(c)(3)'];
  if (kind === 'obvious') {
    const [allowed, paragraph] = timeToFile(trade, side);
    return [trade.at + allowed, paragraph];
  }
  const date = dateOf(trade.at);
  const expires = parseSeries(trade.series)?.expiration === date;
  return [expires ? instantOf(date, closes) + 45 * MINUTE_MS : morningAfter(trade.at), '(d)(2)'];
}

/** Why the trade is not open to this review. */
export function barOf(trade: CorrectableTrade, side: Side, filing: Filing): ReviewStep | undefined {
  const { kind, ownMotion, now } = filing;
  const [deadline, paragraph] = deadlineOf(trade, side, filing);
  const { tradeId, status, market } = trade;
  if (!trade.buy || !trade.sell) {
    const times =
      kind === 'obvious' && !ownMotion
        ? ` If Market Operations is told by ${toSecond(deadline)}, it has until ${toSecond(deadline + LINKAGE_EXTRA_MS)} to file there.`
        : '';
    return step('(j)', `Trade ${tradeId} was made on an away market, which reviews it.${times}`);
  }
  if (isStock(trade))
    return step(', Supp. .05(c)', `Trade ${tradeId} is a stock leg. Its option legs can be reviewed.`);
  if (status === 'adjusted' || status === 'nullified')
    return step('', `Trade ${tradeId} has already been ${status}.`);
  if (ownMotion && status) return step('(c)(3)', `Trade ${tradeId} has already been ruled on.`);
  if (!ownMotion && market.luld !== 'normal')
    return step(
      ', Supp. .01',
      `Trade ${tradeId} was made in a Limit or Straddle State, so only an Official's own motion can review it.`,
    );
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

/** `side` is the one said to have paid too much or received too little. */
export function ruleOn(trade: CorrectableTrade, side: Side, filing: Filing): Ruling {
  const { tradeId, series } = trade;
  const { kind } = filing;
  const ofStop = ruleOnElection(trade, side, filing);
  if (ofStop) return ofStop;
  const bar = barOf(trade, side, filing);
  if (bar) return { tradeId, series, outcome: 'barred', steps: [bar] };

  const [deadline, paragraph] = deadlineOf(trade, side, filing);
  const found = theoreticalPrice(trade, side);
  const steps = [
    step(paragraph, `The review is in time: the deadline is ${toSecond(deadline)}.`),
    ...found.steps,
  ];
  const theoretical =
    found.price ?? filing.theoretical?.find((each) => (each.series ?? series) === series)?.price;
  if (theoretical === undefined)
    return { tradeId, series, outcome: 'undetermined', steps, suggested: modelValue(trade) };
  if (found.price === undefined)
    steps.push(step(', Supp. .06', `The Exchange determined ${formatPrice(theoretical)}.`));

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
  const ruling: Ruling = { tradeId, series, outcome: 'stands', steps, theoretical };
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

function remedy(
  ruling: Ruling,
  trade: CorrectableTrade,
  side: Side,
  theoretical: Price,
  filing: Filing,
): Ruling {
  const { customer } = VENUE_WORDS[filing.venue];
  const obvious = filing.kind === 'obvious';
  const customers = SIDES.filter((each) => trade[each]?.capacity === 'customer');
  if (obvious && customers.length > 0 && filing.adjustsCustomers === undefined)
    return concluded(
      ruling,
      'nullify',
      step('(c)(4)(B)', `A party is a ${customer}, so the trade is nullified.`),
    );

  const amount = obvious ? obviousAdjustment(theoretical) : errorAmount('catastrophic', theoretical);
  const modifier = obvious ? sizeModifier(trade.qty) : 1;
  const price = theoretical + signOf(side) * amount * modifier;
  const times = modifier === 1 ? '' : ` × ${modifier} for ${formatCount(trade.qty)} contracts`;
  const sum = `${formatPrice(theoretical)} ${side === 'buy' ? '+' : '−'} ${formatPrice(amount)}${times} = ${formatPrice(price)}`;
  const paragraph = obvious
    ? ((customers.length > 0 ? filing.adjustsCustomers : undefined) ?? '(c)(4)(A)')
    : '(d)(3)';
  const adjusted = concluded(ruling, 'adjust', step(paragraph, `The adjusted price is ${sum}.`), price);
  if (reaches(side, price, trade.price))
    return concluded(
      adjusted,
      'stands',
      step(', Supp. .02', `That is no better for the ${side}er, so the trade stands.`),
    );

  const limitsCount = !obvious || trade.executions !== undefined;
  for (const each of limitsCount ? customers : []) {
    const limit = trade[each]?.limit;
    if (limit === undefined || reaches(each, limit, price)) continue;
    return concluded(
      adjusted,
      'nullify',
      step(
        paragraph,
        `That is through a ${customer}'s limit of ${formatPrice(limit)}, so the trade is nullified.`,
      ),
    );
  }
  return adjusted;
}

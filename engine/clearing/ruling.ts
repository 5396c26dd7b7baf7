/** Options 3 §20(c) and (d) for one trade. It changes nothing. */
import { signOf } from '../complex/strategy.ts';
import type { KeptTrade, ReviewCommand, ReviewStep, Ruling } from '../model/corrections.ts';
import type { ClosingTime } from '../model/option-class.ts';
import { formatCount, formatPrice, reaches, SIDES, type Price, type Side } from '../model/price.ts';
import { parseSeries } from '../model/series.ts';
import { dateOf, formatInstant, instantOf, MINUTE_MS, type Instant } from '../model/time.ts';
import { errorAmount, obviousAdjustment, sizeModifier } from './error-tables.ts';
import { morningAfter } from './kept-trades.ts';
import { modelValue, step, theoreticalPrice } from './theoretical-price.ts';

export const ERROR_NAMES = { obvious: 'Obvious Error', catastrophic: 'Catastrophic Error' } as const;

export interface Filing extends Pick<ReviewCommand, 'kind' | 'ownMotion' | 'theoretical'> {
  readonly now: Instant;
  readonly closes: ClosingTime;
  /** The paragraph, if any, under which an Obvious Error is adjusted even for a Public Customer. */
  readonly adjustsCustomers?: string;
}

function deadlineOf(trade: KeptTrade, side: Side, { kind, ownMotion, closes }: Filing): [Instant, string] {
  if (ownMotion) return [morningAfter(trade.at), '(c)(3)'];
  if (kind === 'obvious') {
    return trade[side]?.capacity === 'customer'
      ? [trade.at + 30 * MINUTE_MS, '(c)(2)(A)']
      : [trade.at + 15 * MINUTE_MS, '(c)(2)(B)'];
  }
  const date = dateOf(trade.at);
  const expires = parseSeries(trade.series)?.expiration === date;
  return [expires ? instantOf(date, closes) + 45 * MINUTE_MS : morningAfter(trade.at), '(d)(2)'];
}

function barOf(trade: KeptTrade, { ownMotion }: Filing): ReviewStep | undefined {
  const { tradeId, status, market } = trade;
  if (!trade.buy || !trade.sell)
    return step('(j)', `Trade ${tradeId} was made on an away market, which reviews it.`);
  if (!parseSeries(trade.series))
    return step(', Supp. .05(c)', `Trade ${tradeId} is a stock leg. Its option legs can be reviewed.`);
  if (status === 'adjusted' || status === 'nullified')
    return step('', `Trade ${tradeId} has already been ${status}.`);
  if (ownMotion) return status && step('(c)(3)', `Trade ${tradeId} has already been ruled on.`);
  if (market.luld === 'normal') return undefined;
  return step(
    ', Supp. .01',
    `Trade ${tradeId} was made in a Limit or Straddle State, so only an Official's own motion can review it.`,
  );
}

/** `side` is the one said to have paid too much or received too little. */
export function ruleOn(trade: KeptTrade, side: Side, filing: Filing): Ruling {
  const { tradeId, series } = trade;
  const { kind } = filing;
  const [deadline, paragraph] = deadlineOf(trade, side, filing);
  const until = formatInstant(deadline).slice(0, 19);
  const late =
    filing.now > deadline
      ? step(paragraph, `The time to review trade ${tradeId} ended at ${until}.`)
      : undefined;
  const bar = barOf(trade, filing) ?? late;
  if (bar) return { tradeId, series, outcome: 'barred', steps: [bar] };

  const found = theoreticalPrice(trade, side);
  const steps = [step(paragraph, `The review is in time: the deadline is ${until}.`), ...found.steps];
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

function remedy(ruling: Ruling, trade: KeptTrade, side: Side, theoretical: Price, filing: Filing): Ruling {
  const obvious = filing.kind === 'obvious';
  const customers = SIDES.filter((each) => trade[each]?.capacity === 'customer');
  if (obvious && customers.length > 0 && filing.adjustsCustomers === undefined)
    return concluded(
      ruling,
      'nullify',
      step('(c)(4)(B)', 'A party is a Public Customer, so the trade is nullified.'),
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
        `That is through a Public Customer's limit of ${formatPrice(limit)}, so the trade is nullified.`,
      ),
    );
  }
  return adjusted;
}

/** Plans the review of all the trades in a span of time. It changes nothing, and costs the same for each trade. */
import {
  REVIEW_GROUNDS,
  type CorrectableTrade,
  type ReviewSpanCommand,
  type Ruling,
} from '../model/corrections.ts';
import { isStock } from '../model/legs.ts';
import { formatCount, signOf, type Price, type Side } from '../model/price.ts';
import { refuse, type Problem } from '../model/reason.ts';
import type { SeriesName } from '../model/series.ts';
import { parseInstant, type Instant } from '../model/time.ts';
import { requireOneOf } from '../model/well-formed.ts';
import { fillsOf, tradeNumbered, type Fill } from './chosen-fills.ts';
import { changes } from './complex-ruling.ts';
import type { CorrectableTrades } from './correctable-trades.ts';
import { errorAmount } from './error-tables.ts';
import { testMarketEvent, type EventTest } from './market-event.ts';
import { givenPrices, reviewProblem, ruleOnAll, type ReviewParts } from './review.ts';
import { theoreticalFor, toSecond, type Claim } from './ruling.ts';
import { AFTER_PRINT_MS, erroneousPrint, erroneousQuote, type Span } from './underlying-errors.ts';

export interface SpanPlan {
  readonly claim: Claim;
  /** The last moment whose trades it holds. */
  readonly last: Instant;
  /** How many of the day's trades had been made by then. */
  readonly tradesSoFar: number;
  readonly rulings: readonly Ruling[];
  readonly event?: EventTest;
  /** Why the rulings cannot be carried out. */
  readonly problem?: Problem;
}

export interface SpanRow extends Pick<CorrectableTrade, 'at' | 'qty' | 'price'> {
  readonly buyer?: string;
  readonly seller?: string;
  readonly ruling: Ruling;
}

export interface SpanPage {
  /** Only the rulings with this outcome. The totals are always of the whole span. */
  readonly outcome?: Ruling['outcome'];
  readonly from: number;
  readonly count: number;
}

/** With a `problem`, the command would be refused. It has nothing else if no rulings could be made. */
export interface SpanPreview extends Pick<SpanPlan, 'event' | 'problem'> {
  readonly totals?: Readonly<Record<Ruling['outcome'], number>>;
  /** Each series under review. `needsPrice` marks one with a trade that waits for a Theoretical Price. */
  readonly series?: readonly {
    readonly name: SeriesName;
    readonly needsPrice: boolean;
    readonly suggested?: Price;
  }[];
  readonly rows?: readonly SpanRow[];
}

/** Refuses a key that the ground lacks or has no use for. */
function requireKeysOfGround(command: ReviewSpanCommand): void {
  const { ground } = command;
  requireOneOf(REVIEW_GROUNDS, ground, 'ground');
  const owners = {
    elsewhere: 'market-event',
    nullify: 'market-event',
    notified: 'underlying-print',
  } as const;
  for (const key of ['elsewhere', 'nullify', 'notified'] as const)
    if (command[key] && ground !== owners[key])
      refuse('bad-value', `"${key}" is only for the ground ${owners[key]}.`, key);
  if (ground === 'underlying-print' || ground === 'underlying-quote') {
    if (command.class === undefined)
      refuse('missing', 'Name the class whose underlying was at fault.', 'class');
    if (command.ownMotion)
      refuse('bad-value', "A fault in the underlying is reviewed only on a party's filing.", 'ownMotion');
  }
  if (ground === 'underlying-print' && command.notified === undefined)
    refuse(
      'missing',
      'Say when the underlying market gave notice that it had nullified its prints.',
      'notified',
    );
}

function readTime({ correctable }: ReviewParts, text: string, field: string): Instant {
  return (
    parseInstant(text, correctable.date) ??
    refuse('bad-value', `"${field}" must be a time such as 10:00:05.`, field)
  );
}

function faultInUnderlying(
  parts: ReviewParts,
  command: ReviewSpanCommand,
  span: Span,
): Pick<Claim, 'causeOf' | 'notified'> {
  const { out, history } = parts;
  if (command.ground === 'underlying-quote')
    return { causeOf: erroneousQuote(history, command.class ?? '', span, out.now) };
  if (command.notified === undefined) return {};
  const notified = readTime(parts, command.notified, 'notified');
  if (notified < span.to || notified > out.now)
    refuse(
      'bad-value',
      'The notice must come after the last nullified print, and not later than now.',
      'notified',
    );
  return { causeOf: erroneousPrint(span), notified };
}

/** The side that the price went against, or else one whose Theoretical Price is unknown. */
function injuredSide(trade: CorrectableTrade, claim: Claim): Side {
  const offer = theoreticalFor(trade, 'buy', claim).price;
  if (offer !== undefined && trade.price >= offer) return 'buy';
  const bid = theoreticalFor(trade, 'sell', claim).price;
  if (bid !== undefined && trade.price <= bid) return 'sell';
  return offer === undefined ? 'buy' : 'sell';
}

/** A trade is potentially erroneous unless its Theoretical Price is known, and shows no Obvious Error. */
function isPotentiallyErroneous({ trade, side }: Fill, claim: Claim): boolean {
  const { price } = theoreticalFor(trade, side, claim);
  return price === undefined || signOf(side) * (trade.price - price) >= errorAmount('obvious', price);
}

/** Trades of the same time that were already ruled on under §20(e) still count, so an event can be settled in parts. */
function measureEvent(
  inSpan: readonly CorrectableTrade[],
  fills: readonly Fill[],
  claim: Claim,
  command: ReviewSpanCommand,
): EventTest {
  const settled = inSpan.flatMap(({ qty, determination }) =>
    determination?.ground === 'market-event' ? { qty, price: determination.was } : [],
  );
  const open = fills
    .filter(({ trade: { buy, sell, status } }) => buy && sell && (status ?? 'upheld') === 'upheld')
    .filter((fill) => isPotentiallyErroneous(fill, claim));
  return testMarketEvent([...settled, ...open.map(({ trade }) => trade)], command.elsewhere);
}

function spanProblem(
  { claim, rulings, event }: SpanPlan,
  { previewed }: ReviewSpanCommand,
): Problem | undefined {
  if (event && !event.met) {
    const text = `This is no Significant Market Event. The statistics add up to ${event.percent}%. It takes 150% with one of them at 75%, or the whole penalty.`;
    return { code: 'no-market-event', text, rule: 'Options 3 §20(e)(1)' };
  }
  const problem = reviewProblem(rulings);
  if (problem) return problem;
  const corrections = rulings.filter(changes).length;
  if (previewed !== undefined && previewed !== corrections)
    return {
      code: 'preview-outdated',
      text: `The review would now make ${formatCount(corrections)} corrections, and the preview showed ${formatCount(previewed)}. Look at it again.`,
    };
  if (corrections === 0 && claim.ownMotion)
    return { code: 'no-error', text: 'No trade in the span would be adjusted or nullified.' };
  return undefined;
}

export function planSpan(parts: ReviewParts, command: ReviewSpanCommand): SpanPlan {
  const { members, listings, correctable } = parts;
  const { ground, firm, class: symbol } = command;
  requireKeysOfGround(command);
  const ownMotion = ground === 'market-event' || (command.ownMotion ?? false);
  if (firm !== undefined) members.firm(firm);
  else if (!ownMotion) refuse('missing', 'Name the firm that has filed for the review.', 'firm');
  if (symbol !== undefined) listings.class(symbol);
  const span = { from: readTime(parts, command.from, 'from'), to: readTime(parts, command.to, 'to') };
  if (span.to < span.from) refuse('bad-value', 'The span ends before it begins.', 'to');
  const fault = faultInUnderlying(parts, command, span);

  const last = span.to + (ground === 'underlying-print' ? AFTER_PRINT_MS : 0);
  const inSpan = correctable.between(span.from, last).filter((trade) => !isStock(trade));
  const chosen = inSpan.filter(
    ({ market, buy, sell }) =>
      market.class === (symbol ?? market.class) &&
      (firm === undefined || buy?.firm === firm || sell?.firm === firm),
  );
  if (chosen.length === 0)
    refuse('no-trades', `No such trade from ${toSecond(span.from)} to ${toSecond(last)} can be changed.`);

  const claim: Claim = {
    ground,
    ownMotion,
    given: givenPrices(command.theoretical, chosen),
    nullifies: command.nullify,
    ...fault,
  };
  const fills = chosen.flatMap((trade) => {
    const sides = fillsOf(trade).filter(({ party }) => ownMotion || party.firm === firm);
    const injured = sides.length > 1 ? injuredSide(trade, claim) : undefined;
    return sides.filter(({ side }) => side === (injured ?? side));
  });
  const event = ground === 'market-event' ? measureEvent(inSpan, fills, claim, command) : undefined;
  const plan = {
    claim,
    last,
    tradesSoFar: correctable.countUntil(last),
    rulings: ruleOnAll(parts, fills, claim),
    event,
  };
  return { ...plan, problem: spanProblem(plan, command) };
}

function previewOf(
  { rulings, event, problem }: SpanPlan,
  correctable: CorrectableTrades,
  page: SpanPage,
): SpanPreview {
  const totals = { adjust: 0, nullify: 0, stands: 0, barred: 0, undetermined: 0 };
  const series = new Map<SeriesName, NonNullable<SpanPreview['series']>[number]>();
  for (const { outcome, series: name, suggested } of rulings) {
    totals[outcome]++;
    if (!series.get(name)?.needsPrice && !isStock({ series: name }))
      series.set(name, { name, needsPrice: outcome === 'undetermined', suggested });
  }
  const rows = rulings
    .filter(({ outcome }) => outcome === (page.outcome ?? outcome))
    .slice(page.from, page.from + page.count)
    .map((ruling): SpanRow => {
      const { at, qty, price, buy, sell } = tradeNumbered(correctable, ruling.tradeId);
      return { at, qty, price, buyer: buy?.user, seller: sell?.user, ruling };
    });
  return { totals, series: [...series.values()], rows, event, problem };
}

/** Keeps the latest plans, so that turning a page, or trading after the span, does not rule on it all again. */
export class SpanPreviews {
  private readonly parts: ReviewParts;
  private kept: { key: string; at: Instant; plan: SpanPlan }[] = [];

  constructor(parts: ReviewParts) {
    this.parts = parts;
  }

  page(command: ReviewSpanCommand, page: SpanPage): SpanPreview {
    const { out, correctable } = this.parts;
    const key = JSON.stringify([command, correctable.revision]);
    // Only a filing has deadlines that pass during the day.
    const isFresh = ({ at, plan }: { at: Instant; plan: SpanPlan }): boolean =>
      (plan.claim.ownMotion || at === out.now) && plan.tradesSoFar === correctable.countUntil(plan.last);
    const entry = this.kept.find((each) => each.key === key && isFresh(each)) ?? {
      key,
      at: out.now,
      plan: planSpan(this.parts, command),
    };
    // The screen asks for two plans: with the typed Theoretical Prices, and without.
    this.kept = [entry, ...this.kept.filter((each) => each.key !== key).slice(0, 1)];
    return previewOf(entry.plan, correctable, page);
  }
}

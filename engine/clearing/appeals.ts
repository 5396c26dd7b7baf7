/** Options 3 §20(k): an appeal from an Official's ruling, and the decision of the Exchange Review Council's panel. */
import {
  APPEAL_DECISIONS,
  type AppealCommand,
  type AppealDecision,
  type CorrectableTrade,
  type DecideAppealCommand,
  type Determination,
} from '../model/corrections.ts';
import type { Outbox } from '../model/outbox.ts';
import { formatPrice, type Price } from '../model/price.ts';
import { Refusal, refuse } from '../model/reason.ts';
import { MINUTE_MS, type Instant } from '../model/time.ts';
import { requireOneOf, requirePrice } from '../model/well-formed.ts';
import type { Members } from '../venue/members.ts';
import { chooseFills, onlyOne, tradeNumbered, usersOf } from './chosen-fills.ts';
import { morningAfter, type CorrectableTrades } from './correctable-trades.ts';
import type { Corrections } from './corrections.ts';
import { toSecond } from './ruling.ts';
import { step, type ReviewParagraph } from './theoretical-price.ts';

const TIME_TO_APPEAL_MS = 30 * MINUTE_MS;

export interface AppealParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly correctable: CorrectableTrades;
  readonly corrections: Corrections;
}

export interface AppealStanding extends Determination {
  /** The last moment to appeal. A ruling in a Significant Market Event has none, since it is final (§20(e)(5)). */
  readonly until?: Instant;
}

export function appealOf({ at, determination }: CorrectableTrade): AppealStanding | undefined {
  if (!determination || determination.ground === 'market-event') return determination;
  return { ...determination, until: Math.min(determination.at + TIME_TO_APPEAL_MS, morningAfter(at)) };
}

function refuseUnder(code: string, paragraph: ReviewParagraph, text: string): never {
  throw new Refusal({ code, ...step(paragraph, text) });
}

/** The price at which the decision leaves one leg of the transaction, or undefined if it is nullified. */
function priceAfter(
  leg: CorrectableTrade,
  { trade, decision, price }: DecideAppealCommand,
): Price | undefined {
  if (decision === 'nullify') return undefined;
  if (decision === 'overturn') return leg.determination?.was ?? leg.price;
  return decision === 'adjust' && leg.tradeId === trade ? price : leg.price;
}

export class Appeals {
  private readonly parts: AppealParts;

  constructor(parts: AppealParts) {
    this.parts = parts;
  }

  /** An appeal is about one trade, or one complex transaction with all its legs. */
  file(command: AppealCommand): void {
    const { out, members, correctable } = this.parts;
    const ruled = chooseFills(members, correctable, command).filter(({ trade }) => trade.determination);
    const [first] = ruled;
    const standing = first && appealOf(first.trade);
    if (!standing)
      refuseUnder(
        'no-ruling',
        '(k)',
        'There is no ruling to appeal. An agreement is none, nor is an own motion that changed nothing.',
      );
    const { trade, party } = first;
    const legs = correctable.transactionOf(trade);
    onlyOne([first, ...ruled.filter((fill) => !legs.includes(fill.trade))]);
    const { until, decision, appellants = [] } = standing;
    if (until === undefined)
      refuseUnder('final', '(e)(5)', 'A ruling in a Significant Market Event cannot be appealed.');
    if (decision) refuseUnder('final', '(k)(3)', `The panel's decision on trade ${trade.tradeId} is final.`);
    if (appellants.includes(party.firm))
      refuseUnder('duplicate', '(k)', `${party.firm} has already appealed.`);
    if (out.now > until) refuseUnder('too-late', '(k)(2)', `The time to appeal ended at ${toSecond(until)}.`);

    this.note(legs, { appellants: [...appellants, party.firm] });
    this.tell(
      legs.flatMap(usersOf),
      '(k)(2)',
      `${party.firm} has appealed the ruling on trade ${trade.tradeId}.`,
    );
  }

  decide(command: DecideAppealCommand): void {
    const { correctable, corrections } = this.parts;
    const { decision } = command;
    const trade = tradeNumbered(correctable, command.trade);
    const { appellants, decision: earlier, was = trade.price } = trade.determination ?? {};
    if (!appellants || earlier)
      refuseUnder('no-appeal', '(k)', `No appeal on trade ${trade.tradeId} awaits the panel.`);
    const legs = correctable.transactionOf(trade);
    const isNullified = trade.status === 'nullified';
    const changed = isNullified ? [] : legs.filter((leg) => priceAfter(leg, command) !== leg.price);
    this.requireEffect(command, isNullified ? decision !== 'nullify' : changed.length > 0);

    const why = {
      code: 'appeal',
      ...step('(k)(3)', 'The Exchange Review Council panel decided so on appeal.'),
    };
    for (const leg of changed) corrections.correct(leg, priceAfter(leg, command), why, leg.determination);
    if (decision === 'nullify') corrections.noticeStops(changed);
    this.note(legs, { decision });

    const deed = decision === 'uphold' ? 'upheld' : decision === 'overturn' ? 'overturned' : 'modified';
    // The ports have already reported the trade as cancelled, and have no message that brings one back.
    const again =
      isNullified && decision !== 'uphold'
        ? ` A nullified trade is not reinstated here: the parties must enter it again at ${formatPrice(command.price ?? was)}.`
        : '';
    this.tell(
      legs.flatMap(usersOf),
      '(k)(3)',
      `The panel ${deed} the ruling on trade ${trade.tradeId}.${again}`,
    );
    if (decision === 'uphold')
      this.tell(
        appellants,
        '(k)(4)',
        `The appeal on trade ${trade.tradeId} failed, so a fee of $5,000 is assessed.`,
      );
  }

  private requireEffect({ decision, price }: DecideAppealCommand, hasEffect: boolean): void {
    requireOneOf(APPEAL_DECISIONS, decision, 'decision');
    if (decision === 'adjust')
      requirePrice(price ?? refuse('missing', 'The price is missing.', 'price'), 'price');
    else if (price !== undefined) refuse('bad-value', 'Only a decision to adjust has a price.', 'price');
    if (decision !== 'uphold' && !hasEffect)
      refuse(
        'bad-value',
        'That leaves the trade as it is. Uphold the ruling, or decide on another outcome.',
        'decision',
      );
  }

  private note(
    legs: readonly CorrectableTrade[],
    change: { appellants?: string[]; decision?: AppealDecision },
  ): void {
    for (const { tradeId, determination } of legs)
      if (determination)
        this.parts.correctable.update(tradeId, { determination: { ...determination, ...change } });
  }

  private tell(members: readonly string[], paragraph: ReviewParagraph, text: string): void {
    const { out } = this.parts;
    for (const to of new Set(members))
      out.emit({ type: 'notice', at: out.now, to, kind: 'correction', ...step(paragraph, text) });
  }
}

/** Carries out reviews and agreements. Each is a new event, and the trade's own is never changed. */
import {
  ERROR_KINDS,
  type AgreementCommand,
  type CorrectableTrade,
  type Determination,
  type OrderChange,
  type ReviewCommand,
  type ReviewGround,
  type ReviewSpanCommand,
  type Ruling,
} from '../model/corrections.ts';
import { isStock } from '../model/legs.ts';
import { formatCount, formatPrice, type Price } from '../model/price.ts';
import { reason, Refusal, refuse, type Reason } from '../model/reason.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import { requireOneOf, requirePrice } from '../model/well-formed.ts';
import { chooseFills, fillsOf, onlyOne, tradeNumbered, usersOf, withOtherLegs } from './chosen-fills.ts';
import { changes } from './complex-ruling.ts';
import { morningAfter } from './correctable-trades.ts';
import { openedBy } from './elected-stops.ts';
import { netPremium } from './net-prices.ts';
import { givenPrices, reviewProblem, ruleOnAll, type ReviewParts } from './review.ts';
import { kindOf } from './ruling.ts';
import { planSpan } from './span-review.ts';

const RULE = 'Options 3 §20';

export class Corrections {
  private readonly parts: ReviewParts;

  constructor(parts: ReviewParts) {
    this.parts = parts;
  }

  /** What `review` would rule. */
  planReview(command: ReviewCommand): Ruling[] {
    const { members, correctable } = this.parts;
    requireOneOf(ERROR_KINDS, command.kind, 'kind');
    const fills = chooseFills(members, correctable, command).flatMap((fill) =>
      command.order === undefined ? withOtherLegs(correctable, fill) : fill,
    );
    const options = fills.filter(({ trade }) => !isStock(trade));
    const given = givenPrices(
      command.theoretical,
      options.map(({ trade }) => trade),
    );
    return ruleOnAll(this.parts, options, {
      ground: command.kind,
      ownMotion: command.ownMotion ?? false,
      given,
    });
  }

  review(command: ReviewCommand): void {
    const rulings = this.planReview(command);
    const problem = reviewProblem(rulings);
    if (problem) throw new Refusal(problem);
    this.carryOut(rulings, command.kind, command.ownMotion ?? false);
  }

  /** Every ruling is made before the first is carried out, so a span is corrected wholly or not at all. */
  reviewSpan(command: ReviewSpanCommand): void {
    const { rulings, claim, problem } = planSpan(this.parts, command);
    if (problem) throw new Refusal(problem);
    // A firm is owed a ruling on each trade that it filed for. An Official who finds no error leaves no mark.
    const made = rulings.filter(
      (ruling) => changes(ruling) || (ruling.outcome === 'stands' && !claim.ownMotion),
    );
    this.carryOut(made, claim.ground, claim.ownMotion);
  }

  private carryOut(rulings: readonly Ruling[], ground: ReviewGround, ownMotion: boolean): void {
    const { out, correctable } = this.parts;
    const kind = kindOf(ground);
    const about = ground === kind ? { kind } : { kind, ground };
    const code = ground === kind ? `${kind}-error` : ground;
    for (const ruling of rulings) {
      const trade = tradeNumbered(correctable, ruling.tradeId);
      const { outcome, steps, price } = ruling;
      const determination = { ground, at: out.now, was: trade.price };
      out.emit({ type: 'reviewed', at: out.now, ...about, ownMotion, users: usersOf(trade), ruling });
      // Mark it upheld only on a party's filing: a ruling on an own motion does not bar another own motion (§20(c)(3)).
      if (outcome === 'stands' && !ownMotion)
        correctable.update(trade.tradeId, { status: 'upheld', determination });
      const last = steps.at(-1);
      if (last && changes(ruling)) this.correct(trade, price, { code, ...last }, determination);
    }
    this.noticeStops(rulings.filter(({ outcome }) => outcome === 'nullify'));
  }

  agree({ type, trade: tradeId, order, user, price }: AgreementCommand): void {
    const { out, members, correctable } = this.parts;
    const named =
      tradeId !== undefined && order === undefined
        ? [tradeNumbered(correctable, tradeId)]
        : chooseFills(members, correctable, { by: user, order, trade: tradeId }).map(({ trade }) => trade);
    const standing = named.filter(({ status }) => status !== 'nullified');
    const first = standing[0] ?? onlyOne(standing);
    if (out.now >= morningAfter(first.at)) {
      const text = 'An agreement must reach the Exchange before 08:30 on the next trading day.';
      throw new Refusal({ code: 'too-late', text, rule: RULE });
    }
    const why = (trade: CorrectableTrade): Reason =>
      trade.buy && trade.sell
        ? reason('agreement', RULE, 'The parties agreed to it.')
        : reason('linkage', `${RULE}(j)`, 'The away market ruled so.');
    if (type === 'bust') {
      const trades = [...new Set(standing.flatMap((each) => correctable.transactionOf(each)))];
      for (const trade of trades) this.correct(trade, undefined, why(trade));
      return this.noticeStops(trades);
    }
    requirePrice(price ?? refuse('missing', 'The price is missing.', 'price'), 'price');
    if (price === onlyOne(standing).price)
      refuse('bad-price', `Trade ${first.tradeId} is already at that price.`, 'price');
    this.correct(first, price, why(first));
  }

  /** Adjusts the trade to `price` or, with no price, nullifies it. An agreement has no `determination` to appeal from. */
  correct(
    trade: CorrectableTrade,
    price: Price | undefined,
    why: Reason,
    determination?: Determination,
  ): void {
    const { out, correctable } = this.parts;
    const { tradeId, series, qty, price: was } = trade;
    const orders = fillsOf(trade).flatMap(({ party: { orderId } }): OrderChange[] => {
      if (orderId === undefined) return [];
      const change = (price ?? 0) - was;
      const execution = trade.executions?.find((each) => each.orderId === orderId);
      if (!execution) return [{ orderId, filled: price === undefined ? -qty : 0, premium: change * qty }];
      // When a Complex Order's fill is nullified, its units are taken off only once, with the first leg.
      const filled = price === undefined && execution.tradeIds[0] === tradeId ? -execution.units : 0;
      return [{ orderId, filled, premium: netPremium(execution, trade, change) }];
    });
    correctable.update(
      tradeId,
      price === undefined
        ? { status: 'nullified', nullifiedAt: out.now, determination }
        : { status: 'adjusted', price, determination },
    );
    const [buyer, seller] = [trade.buy?.user, trade.sell?.user];
    out.emit({
      type: 'corrected',
      at: out.now,
      tradeId,
      series,
      qty,
      was,
      price,
      buyer,
      seller,
      orders,
      reason: why,
    });
    const result = price === undefined ? 'nullified' : `adjusted to ${formatPrice(price)}`;
    const text = `Trade ${tradeId}, ${formatCount(qty)} ${series} at ${formatPrice(was)}, is ${result}.`;
    for (const to of usersOf(trade))
      out.emit({ type: 'notice', at: out.now, to, kind: 'correction', text, rule: why.rule });
  }

  /**
   * Tells the parties to a stop's trades that the trade which elected it is nullified. They may have had no part in
   * that trade, and their time to file under §20(i) runs from this notice.
   */
  noticeStops(nullified: readonly { tradeId: number }[]): void {
    const { out, listings, correctable } = this.parts;
    if (nullified.length === 0) return;
    for (const trade of openedBy(correctable, new Set(nullified.map(({ tradeId }) => tradeId)))) {
      const text = `Trade ${trade.tradeId} came of a stop elected by a trade that is now nullified. To have it nullified too, ask for a review within 15 minutes, or 30 for a ${VENUE_WORDS[listings.venue].customer}'s order.`;
      for (const to of usersOf(trade))
        out.emit({ type: 'notice', at: out.now, to, kind: 'correction', text, rule: `${RULE}(i)` });
    }
  }
}

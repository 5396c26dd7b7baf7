/** Carries out planned executions of Complex Orders: the legs' trades, then one fill in whole units. */
import type { Handler } from '../../book/interest.ts';
import { assert } from '../../model/assert.ts';
import type { Counters } from '../../model/counters.ts';
import type { Outbox } from '../../model/outbox.ts';
import { opposite, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Matcher } from '../matching/matcher.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import { flip, LegInterest, type ComplexOrder } from './complex-order.ts';
import type { BookStep, LegsStep } from './planner.ts';
import { legSide, type OptionLeg } from './strategy.ts';

const LEGGED_IN = reason(
  'legged-in',
  'Options 3 §14(d)(3)',
  "It traded with the bids and offers in its legs' own books.",
);
const ON_THE_BOOK = reason('complex-book', 'Options 3 §14(d)(2)', 'It traded with another Complex Order.');
const WITH_A_RESPONSE = reason(
  'response',
  'Options 3 §14, Supp. .01(c)',
  'It traded in a Complex Order Exposure.',
);

/**
 * Stands for a Directed Market Maker with no entitlement. The order is still directed, so the Lead gets none either.
 */
const NO_FIRM = '';

export interface ExecutorParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly matcher: Matcher;
  readonly checks: EntryChecks;
}

const never = (): never => {
  throw new Error('Engine invariant broken: a leg that never rests reached the book');
};

/**
 * The handler of a leg that trades on arrival and never rests. It does nothing: the order's own fill is recorded
 * instead.
 */
const NEVER_RESTS: Handler<LegInterest> = {
  executed: () => undefined,
  posted: never,
  cancel: never,
  arrive: never,
  reenter: never,
};

export class Executor {
  private readonly parts: ExecutorParts;

  constructor(parts: ExecutorParts) {
    this.parts = parts;
  }

  /**
   * Notes where the Directed Market Maker is at the best price now. The quotes at receipt decide its entitlement,
   * however much later the order legs in (Options 3 §14(b)(19)).
   */
  noteDirectedQuotes(order: ComplexOrder): void {
    const firm = this.parts.checks.directedFirm(order.terms);
    if (firm === undefined) return;
    const atBest = (leg: OptionLeg): boolean => {
      const contra = leg.book.contra(legSide(leg, order.side));
      const level = contra.best?.price === contra.referencePrice() ? contra.best : undefined;
      return level?.interest().some(({ isQuote, user }) => isQuote && user.firm === firm) ?? false;
    };
    order.directedIn = order.strategy.options.filter(atBest).map(({ book }) => book.name);
  }

  private directedFirm(order: ComplexOrder, { book }: OptionLeg): string | undefined {
    const firm = this.parts.checks.directedFirm(order.terms);
    if (firm === undefined || order.directedIn?.includes(book.name)) return firm;
    return firm === book.class.lead ? undefined : NO_FIRM;
  }

  /** `first` is for the order's first step in the legs, the only one in which entitlements apply. */
  legIn(order: ComplexOrder, { units, price, bounds }: LegsStep, first: boolean): void {
    const tradeIds = this.tradesOf(() => {
      for (const { leg, price: bound } of bounds) this.takeLeg(order, leg, units, bound, first);
    });
    this.fill(order, units, price, tradeIds, LEGGED_IN);
  }

  /** Trades one leg of `units` with its own book. The planner has made sure that it is all there. */
  takeLeg(order: ComplexOrder, leg: OptionLeg, units: number, bound: Price, entitled: boolean): void {
    const { matcher } = this.parts;
    const interest = new LegInterest(NEVER_RESTS, order, legSide(leg, order.side), units * leg.ratio);
    interest.marketBefore = order.legMarketsBefore?.[order.books.indexOf(leg.book)];
    matcher.execute(
      leg.book,
      interest,
      bound,
      order.terms.qty * leg.ratio,
      this.directedFirm(order, leg),
      entitled,
    );
    assert(interest.leaves === 0, 'a leg did not fill in ratio');
  }

  cross(
    order: ComplexOrder,
    { contra, units, price, legPrices, allocation }: BookStep,
    opening?: Reason,
  ): void {
    const { strategy } = order;
    const tradeIds = this.tradesOf(() => {
      strategy.legs.forEach((leg, index) => {
        const [side, qty] = [legSide(leg, order.side), units * leg.ratio];
        const incoming = new LegInterest(NEVER_RESTS, order, side, qty);
        incoming.marketBefore = order.legMarketsBefore?.[index];
        const resting = new LegInterest(NEVER_RESTS, contra, opposite(side), qty);
        const where = strategy.books[index] ?? leg.series;
        this.parts.matcher.tradeOffBook(
          where,
          incoming,
          legPrices[index] ?? 0,
          { resting, qty, allocation },
          opening,
        );
      });
    });
    const why =
      allocation.reason ?? opening ?? (contra.terms.respondsTo === undefined ? ON_THE_BOOK : WITH_A_RESPONSE);
    this.fill(contra, units, price, tradeIds, why);
    this.fill(order, units, price, tradeIds, why);
  }

  /** The ids of the trades that `action` makes. */
  tradesOf(action: () => void): number[] {
    const { counters } = this.parts;
    const before = counters.latestTradeId;
    action();
    return Array.from({ length: counters.latestTradeId - before }, (_, index) => before + index + 1);
  }

  fill(order: ComplexOrder, qty: number, net: Price, tradeIds: readonly number[], why: Reason): void {
    const { out } = this.parts;
    const leaves = order.leaves - qty;
    assert(leaves >= 0, 'a complex fill exceeds its order');
    if (order.resting) order.strategy.own(order.side).resize(order, leaves, leaves);
    else order.leaves = order.displayed = leaves;
    const { orderId, terms, flipped } = order;
    const event = {
      type: 'complexFill',
      at: out.now,
      orderId,
      order: terms,
      qty,
      price: flip(flipped, net),
      leaves,
      tradeIds,
      reason: why,
    } as const;
    out.emit(event);
    this.parts.matcher.recorder.group(event);
    order.handler.executed(order, qty);
  }
}

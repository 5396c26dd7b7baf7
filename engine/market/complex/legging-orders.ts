/**
 * Legging Orders (Options 3 §7(k)).
 *
 * One is checked, and removed if need be, before anything else can trade after a change in either leg. So
 * whenever it is hit, its other leg is there to be had. New ones wait for the re-evaluation interval.
 */
import type { Handler } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { assert } from '../../model/assert.ts';
import type { ParagraphOf } from '../../model/citations.ts';
import type { Counters } from '../../model/counters.ts';
import { ensure } from '../../model/maps.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, SIDES, signOf } from '../../model/price.ts';
import { reason, reasonByVenue, type Reason } from '../../model/reason.ts';
import type { Venue } from '../../model/venues.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Matcher } from '../matching/matcher.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { ClassSettings } from './class-settings.ts';
import { complexOrdersOf, type ComplexOrder } from './complex-order.ts';
import type { Executor } from './executor.ts';
import { LeggingOrder } from './legging-order.ts';
import { achievable, bestWithoutLegging, inPostingPeriod, mayShow } from './legging-terms.ts';
import { legSide, type OptionLeg, type Strategy } from './strategy.ts';
import { leggingBar } from './structure.ts';

const removal = (paragraph: ParagraphOf<'Options 3 §7(k)'>, text: string): Readonly<Record<Venue, Reason>> =>
  reasonByVenue('legging-removed', `Options 3 §7(k)${paragraph}`, text);

const GENERATED = reason(
  'legging',
  'Options 3 §7(k)(1)',
  "With the other leg at its best price, this gives the order's net price.",
);
const LEGGING_FILL = reasonByVenue(
  'legging-order',
  'Options 3 §7(k)(3)',
  'Its Legging Order was hit, and the other leg traded at once.',
);
const NOT_AT_BEST = removal('(4)(i)', 'It was no longer at the best price, or would lock an away market.');
const NET_LOST = removal(
  '(4)(ii)',
  "The other leg's best price no longer gives the net price within the limits of §16(a).",
);
const NOT_OPEN = removal('(2)(vi)', 'A leg has stopped trading.');
const NOT_ON_TOP = removal('(1)', 'Another Complex Order now has priority in the strategy.');
const OUTBID = removal('(4)(vii)', 'A Legging Order at a better price took its place.');
const RENEWED = removal('(1)', 'The other leg has moved, so it is being made afresh.');
export const ORDER_TRADED = removal('(4)(iii)', 'The Complex Order traded.');
export const ORDER_CHANGED = removal('(4)(iv)', 'The Complex Order was cancelled or modified.');
export const EXPOSURE_BEGAN = removal('(4)(vi)', 'An exposure began in the strategy.');
export const AUCTION_BEGAN = removal('(4)(vi)', 'An auction began in the strategy or in one of its legs.');
export const IN_THE_WAY = removal(
  '(4)(ii)',
  'Another Complex Order is taking the contracts that it relied on.',
);

export interface LeggingParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly classes: ClassSettings;
  readonly matcher: Matcher;
  readonly executor: Executor;
}

export class LeggingOrders implements Handler<LeggingOrder> {
  private readonly parts: LeggingParts;
  private readonly byStrategy = new Map<Strategy, Set<LeggingOrder>>();
  /** Each Legging Order, listed under both the leg that it rests in and the other leg that it relies on. */
  private readonly byBook = new Map<SeriesBook, Set<LeggingOrder>>();

  constructor(parts: LeggingParts) {
    this.parts = parts;
  }

  of(strategy: Strategy): LeggingOrder[] {
    return [...(this.byStrategy.get(strategy) ?? [])];
  }

  isEligible(strategy: Strategy): boolean {
    const [first, second, third] = strategy.options;
    return (
      !third && first?.ratio === second?.ratio && !leggingBar(strategy, this.parts.classes.of(strategy.class))
    );
  }

  /** Shows the orders on top of an open strategy's book in each leg where they may be, at the best price they can. */
  generate(strategy: Strategy): void {
    const [first, second] = strategy.options;
    if (!first || !second || !this.isEligible(strategy)) return;
    if (strategy.auctions + first.book.auctions + second.book.auctions > 0) return;
    for (const side of SIDES) {
      const { best } = strategy.own(side);
      const [top] = best ? complexOrdersOf(best) : [];
      for (const old of this.of(strategy))
        if (old.order.side === side && old.order !== top) this.cancel(old, NOT_ON_TOP[this.parts.venue.id]);
      if (!top || top.isMarket) continue;
      this.show(top, first, second);
      this.show(top, second, first);
    }
  }

  /** The book or its away quotes have changed. */
  bookChanged(book: SeriesBook): void {
    if (!this.byBook.has(book)) return;
    this.parts.work.addUpkeep(() => {
      for (const legging of [...(this.byBook.get(book) ?? [])].sort((a, b) => a.priority - b.priority))
        this.check(legging);
    });
  }

  removeAll(strategy: Strategy, why: Reason, order?: ComplexOrder): void {
    for (const legging of this.of(strategy))
      if (legging.order === (order ?? legging.order)) this.cancel(legging, why);
  }

  cancel(legging: LeggingOrder, why: Reason): void {
    if (!this.byStrategy.get(legging.order.strategy)?.has(legging)) return;
    this.parts.matcher.pull(legging.leg.book, legging);
    legging.leaves = 0;
    this.index(legging, false);
    this.announce(legging, why);
  }

  /**
   * A Legging Order was hit. Its other leg trades before anything else that the arrival sets off, even a
   * purge (§7(k)(3)).
   */
  executed(legging: LeggingOrder, qty: number): void {
    const { work, counters, executor } = this.parts;
    const { order, leg, otherLeg, price } = legging;
    const tradeId = counters.latestTradeId;
    work.addCompletion(() => {
      this.removeAll(order.strategy, ORDER_TRADED[this.parts.venue.id], order);
      const contra = otherLeg.book.contra(legSide(otherLeg, order.side));
      const inTheWay = [...contra.occupiedLevels()].find((level) => level.legging)?.legging;
      inTheWay?.handler.cancel(inTheWay, IN_THE_WAY[this.parts.venue.id]);
      const best = bestWithoutLegging(contra);
      assert(best, 'a Legging Order outlived its other leg');
      const others = executor.tradesOf(() => executor.takeLeg(order, otherLeg, qty, best.price, true));
      const net = signOf(leg.side) * price + signOf(otherLeg.side) * best.price;
      executor.fill(order, qty, net, [tradeId, ...others], LEGGING_FILL[this.parts.venue.id]);
    });
  }

  posted(legging: LeggingOrder): void {
    this.announce(legging, GENERATED);
  }

  arrive(legging: LeggingOrder): void {
    this.parts.matcher.place(legging.leg.book, legging, legging.limit, false);
  }

  reenter(legging: LeggingOrder): void {
    this.arrive(legging);
  }

  private show(order: ComplexOrder, leg: OptionLeg, other: OptionLeg): void {
    const wanted = achievable(order, leg, other, this.parts.settings.current);
    const side = legSide(leg, order.side);
    const own = leg.book.own(side);
    if (!wanted || !mayShow(order, leg, wanted.price) || inPostingPeriod(own)) return;
    const rival = [...(this.byBook.get(leg.book) ?? [])].find(
      (each) => each.leg.book === leg.book && each.side === side,
    );
    const grows = rival?.order === order && wanted.size > rival.leaves;
    if (rival && reaches(side, rival.price, wanted.price) && !grows) return;
    if (rival) this.cancel(rival, (rival.order === order ? RENEWED : OUTBID)[this.parts.venue.id]);
    const legging = new LeggingOrder(this, order, leg, other, wanted.price, wanted.size);
    this.index(legging, true);
    this.arrive(legging);
  }

  private check(legging: LeggingOrder): void {
    const { order, leg, otherLeg, side, price } = legging;
    if (!legging.resting) return;
    if (!order.strategy.legsAreOpen) return this.cancel(legging, NOT_OPEN[this.parts.venue.id]);
    if (!mayShow(order, leg, price, this.parts.venue.leggingYieldsToAway))
      return this.cancel(legging, NOT_AT_BEST[this.parts.venue.id]);
    const possible = achievable(order, leg, otherLeg, this.parts.settings.current);
    if (!possible || !reaches(side, possible.price, price))
      return this.cancel(legging, NET_LOST[this.parts.venue.id]);
    if (possible.size >= legging.leaves) return;
    this.parts.matcher.reduce(leg.book, legging, possible.size);
    this.announce(legging, GENERATED);
  }

  private index(legging: LeggingOrder, present: boolean): void {
    const file = <Key>(map: Map<Key, Set<LeggingOrder>>, key: Key): void => {
      const set = ensure(map, key, () => new Set<LeggingOrder>());
      if (present) set.add(legging);
      else if (set.delete(legging) && set.size === 0) map.delete(key);
    };
    file(this.byStrategy, legging.order.strategy);
    file(this.byBook, legging.leg.book);
    file(this.byBook, legging.otherLeg.book);
  }

  private announce({ order, leg, side, limit: price, leaves: qty }: LeggingOrder, why: Reason): void {
    const { out } = this.parts;
    out.emit({
      type: 'legging',
      at: out.now,
      orderId: order.orderId,
      order: order.terms,
      series: leg.series,
      side,
      price,
      qty,
      reason: why,
    });
  }
}

/** The strategies that the Spread feed has listed today, and the events that concern them. */
import {
  ensure,
  isStock,
  type AuctionEvent,
  type ComplexFillEvent,
  type ExposureBeganEvent,
  type ExposureEndedEvent,
  type Leg,
  type OrderTerms,
  type SeriesName,
} from '../../../engine/index.ts';
import type { Instruments } from '../wire/instruments.ts';
import { AUCTION_PHASES, AUCTION_TYPES } from './codes.ts';
import type { FeedContext } from './outlet.ts';
import type { Print } from './prints.ts';
import type { SeriesPublisher } from './series-publisher.ts';
import type { Touch } from './shown-book.ts';
import { StrategyPublisher, type Broadcast } from './strategy-publisher.ts';

export class Strategies {
  private readonly context: FeedContext;
  private readonly instruments: Instruments;
  private readonly series: ReadonlyMap<SeriesName, SeriesPublisher>;
  private readonly byId = new Map<number, StrategyPublisher>();
  private readonly byLeg = new Map<SeriesPublisher, StrategyPublisher[]>();
  /**
   * The strategy of each order that may be on a book. An order that never reached a book does not cause its
   * strategy to be listed.
   */
  private readonly byOrder = new Map<string, StrategyPublisher>();
  private readonly touched = new Set<StrategyPublisher>();
  /** Both parties to an execution get a fill, with the same trades. */
  private lastPrinted = 0;

  constructor(
    context: FeedContext,
    instruments: Instruments,
    series: ReadonlyMap<SeriesName, SeriesPublisher>,
  ) {
    this.context = context;
    this.instruments = instruments;
    this.series = series;
  }

  /** A new session lists only those that still have orders. */
  relist(): void {
    const kept = [...this.byId.values()].filter(({ book }) => !book.isEmpty);
    this.byId.clear();
    this.byLeg.clear();
    for (const strategy of kept) this.list(strategy);
  }

  legChanged(leg: SeriesPublisher): void {
    for (const strategy of this.byLeg.get(leg) ?? []) strategy.followLegs();
  }

  posted(order: Pick<OrderTerms, 'by' | 'id' | 'legs'>): void {
    const strategy = this.find(order.legs)?.strategy;
    if (strategy) this.byOrder.set(`${order.by} ${order.id}`, strategy);
    this.touch(order, 'moved');
  }

  touch({ by: user, id }: Pick<OrderTerms, 'by' | 'id'>, how: Touch): void {
    const strategy = this.byOrder.get(`${user} ${id}`);
    if (!strategy) return;
    strategy.book.touch({ kind: 'order', user, id }, how);
    this.touched.add(strategy);
  }

  ended(order: OrderTerms, how: Touch): void {
    this.touch(order, how);
    this.byOrder.delete(`${order.by} ${order.id}`);
  }

  /** `print` is that of one of its legs, and none if they are kept off the tape. */
  filled(fill: ComplexFillEvent, print: Print | undefined): void {
    if (print && print.CrossNumber !== this.lastPrinted) {
      const found = this.find(fill.order.legs);
      found?.strategy.traded(fill, found.flipped, print);
      this.lastPrinted = print.CrossNumber;
    }
    if (fill.leaves === 0) this.ended(fill.order, 'filled');
    else this.touch(fill.order, 'traded');
  }

  auction(event: AuctionEvent): void {
    const { auction: id, mechanism, legs } = event;
    const [type, phase] = [AUCTION_TYPES[mechanism], AUCTION_PHASES[event.phase]];
    this.broadcast(legs, { ...event, id, type, phase, allOrNone: mechanism === 'solicitation' });
  }

  /** `qty` is what is exposed. Responses are never shown. */
  exposure(event: ExposureBeganEvent | ExposureEndedEvent, qty?: number, firm?: string): void {
    const { legs, side, price, capacity, dntt } = event.order;
    const phase = event.type === 'exposureBegan' ? 'S' : 'E';
    this.touch(event.order, 'moved');
    this.broadcast(legs, { id: event.orderId, type: 'E', phase, side, qty, price, capacity, dntt, firm });
  }

  settle(): void {
    for (const strategy of this.touched) strategy.settle();
    this.touched.clear();
  }

  private broadcast(legs: readonly Leg[] | undefined, auction: Broadcast): void {
    const found = this.find(legs);
    found?.strategy.broadcast(auction, found.flipped);
  }

  /** Lists it if it is new. Nothing if a leg is not in the directory, as a FLEX series is not. */
  private find(
    written: readonly Leg[] | undefined,
  ): { strategy: StrategyPublisher; flipped: boolean } | undefined {
    if (!written?.every((leg) => isStock(leg) || this.series.has(leg.series))) return undefined;
    const { id, legs, flipped } = this.instruments.strategy(written);
    const known = this.byId.get(id);
    if (known) return { strategy: known, flipped };
    const series = legs.flatMap((leg) => this.series.get(leg.series) ?? []);
    return { strategy: this.list(new StrategyPublisher(this.context, id, legs, series)), flipped };
  }

  private list(strategy: StrategyPublisher): StrategyPublisher {
    this.byId.set(strategy.id, strategy);
    for (const leg of strategy.series) ensure(this.byLeg, leg, () => []).push(strategy);
    strategy.list();
    return strategy;
  }
}

/**
 * One auction, from its broadcast to its result. Every mechanism shares this life cycle.
 *
 * It ends once, by the first of: its period, its policy's early endings, a halt, the close, or the withdrawal of
 * its agency or contra order. The whole allocation is planned before any of it trades.
 */
import { ComplexOrder } from '../../market/complex/complex-order.ts';
import { AUCTION_BEGAN } from '../../market/complex/legging-orders.ts';
import { marketsForReview, recordMarkets } from '../../market/complex/receipt-markets.ts';
import type { Strategy } from '../../market/complex/strategy.ts';
import type { WorkQueue } from '../../market/matching/work-queue.ts';
import type { AuctionEvent, AuctionNotice } from '../../model/auction.ts';
import type { Citation } from '../../model/citations.ts';
import type { RecordedMarket } from '../../model/corrections.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { opposite, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';
import type { Timers } from '../../venue/timers.ts';
import type { HeldOrder, HeldOrders, Holder } from '../crossing/held-orders.ts';
import { Allocator } from './allocation/allocator.ts';
import type { Allotment } from './allocation/allotments.ts';
import type { Contender } from './allocation/ladder.ts';
import { legPricesFor } from './allocation/leg-prices.ts';
import { marketOf, nationalPrice } from './allocation/market.ts';
import { print, report, type PrintingParts } from './allocation/printing.ts';
import { contraChangeRejection, responseRejection } from './changes.ts';
import type { AuctionCheckParts } from './entry-checks.ts';
import { AUCTION_POLICIES } from './policies/index.ts';
import type { AuctionEntry, AuctionPolicy } from './policies/policy.ts';

export interface AuctionParts extends AuctionCheckParts, PrintingParts {
  readonly timers: Timers;
  readonly work: WorkQueue;
}

export class Auction implements Holder {
  readonly entry: AuctionEntry;
  readonly policy: AuctionPolicy;
  readonly agency: HeldOrder;
  readonly contra: HeldOrder | undefined;
  readonly responses: HeldOrder[] = [];
  readonly rule: Citation;
  isOver = false;

  private readonly parts: AuctionParts;
  private readonly held: HeldOrders;
  private readonly onEnd: () => void;
  private readonly endsAt: Instant;
  private readonly marketPrice: Price | undefined;
  private readonly marketsOnReceipt: readonly RecordedMarket[];
  /** The most recent valid leg prices for the stop price. */
  private stoppedLegs: readonly Price[] | undefined;

  constructor(parts: AuctionParts, held: HeldOrders, entry: AuctionEntry, onEnd: () => void) {
    const { instrument, agency, contra } = entry;
    this.parts = parts;
    this.held = held;
    this.entry = entry;
    this.onEnd = onEnd;
    this.policy = AUCTION_POLICIES[entry.mechanism];
    this.rule = this.policy.rule(instrument, parts.venue);
    this.endsAt = parts.out.now + parts.settings.current.auctionPeriod;
    this.marketPrice = nationalPrice(marketOf(instrument), opposite(agency.side));
    this.marketsOnReceipt = recordMarkets(instrument.books, parts.out.now);
    this.agency = held.accept(agency, instrument, this);
    this.contra = contra && held.accept(contra, instrument, this);

    (instrument.book ?? instrument.strategy).auctions++;
    for (const strategy of this.strategies())
      parts.complex.legging.removeAll(strategy, AUCTION_BEGAN[strategy.class.venue]);
    this.noteLegPrices();
    this.announce('started');
    parts.timers.schedule(this.endsAt, () =>
      this.end(reason('period-over', this.rule, 'The auction ran its full period.')),
    );
  }

  /** The worst price that the agency order can get. */
  get stop(): Price {
    return this.contra?.terms.price ?? this.entry.agency.price;
  }

  notice(): AuctionNotice {
    const {
      mechanism,
      agency,
      instructions: { hide = [] },
    } = this.entry;
    return {
      auction: this.agency.orderId,
      mechanism,
      series: agency.series,
      legs: agency.legs,
      side: hide.includes('side') ? undefined : agency.side,
      qty: hide.includes('size') ? undefined : agency.qty,
      price: hide.includes('price') ? undefined : this.stop,
      capacity: agency.capacity,
      firm: this.agency.attribution(),
      endsAt: this.endsAt,
    };
  }

  addResponse(terms: OrderTerms): HeldOrder {
    const response = this.held.accept(terms, this.entry.instrument, this);
    this.responses.push(response);
    return response;
  }

  isCommitted(order: HeldOrder): boolean {
    return this.policy.improvesPrice && order.terms.respondsTo === undefined;
  }

  changeRejection(order: HeldOrder, terms: OrderTerms | undefined): Reason | undefined {
    if (order.terms.respondsTo !== undefined) {
      const rejection =
        this.policy.responseChangeRejection?.(order.terms, terms) ??
        (terms && responseRejection(this.parts, this, terms, order));
      return rejection && reason(rejection.code, rejection.rule, rejection.text);
    }
    if (!this.policy.improvesPrice)
      return (
        terms &&
        reason(
          'in-auction',
          this.rule,
          'It cannot be changed during the auction, though it can be cancelled.',
        )
      );
    if (order === this.contra && terms) return contraChangeRejection(this.parts, this, order.terms, terms);
    return reason(
      'in-auction',
      this.rule,
      "The auction cannot be cancelled, and only the contra side's price can be improved.",
    );
  }

  replaced(order: HeldOrder, keptPriority: boolean): void {
    if (order !== this.contra || keptPriority) return;
    this.noteLegPrices();
    this.announce('improved');
  }

  withdrawn(order: HeldOrder, why: Reason): void {
    if (order.terms.respondsTo === undefined) this.finish(why, why);
    else if (!this.isOver) this.responses.splice(this.responses.indexOf(order), 1);
  }

  /** The market in its series or legs has changed. */
  review(): void {
    if (this.isOver) return;
    const cause = this.policy.endsInMarket?.(
      marketOf(this.entry.instrument),
      this.entry.agency.side,
      this.stop,
    );
    this.noteLegPrices();
    // In PIXL a strategy then trades at the stop price, even though the legs have moved past it (§13(b)(3)(B)).
    if (cause)
      this.allocate(
        cause,
        this.allocator({ stoppedLegs: this.policy.keepsLegPrices ? this.stoppedLegs : undefined }),
      );
  }

  end(cause: Reason, arrival?: Contender): void {
    if (!this.isOver) this.allocate(cause, this.allocator({ arrival }));
  }

  halt(): void {
    const {
      contra,
      agency,
      stop: price,
      policy: { halt },
    } = this;
    if (!halt.trades || !contra) return this.finish(halt.reason, halt.reason);
    const { leaves: qty } = agency;
    this.finish(halt.reason, [
      {
        to: contra,
        role: 'contra',
        qty,
        price,
        reason: halt.reason,
        legPrices: this.stoppedLegs,
        contracts: qty,
      },
    ]);
  }

  allocator(more: { arrival?: Contender; stoppedLegs?: readonly Price[] } = {}): Allocator {
    const {
      agency,
      contra,
      stop,
      responses,
      entry: { instrument, instructions },
    } = this;
    const responseCap = instrument.book && this.policy.countsWholeResponses ? Infinity : agency.leaves;
    return new Allocator(this.parts, {
      instrument,
      agency,
      contra,
      stop,
      instructions,
      responses,
      responseCap,
      ...more,
    });
  }

  private allocate(cause: Reason, allocator: Allocator): void {
    this.finish(cause, this.policy.allocate(allocator));
  }

  private finish(cause: Reason, outcome: readonly Allotment[] | Reason): void {
    if (this.isOver) return;
    const {
      parts,
      held,
      agency,
      contra,
      marketPrice,
      entry: { instrument },
    } = this;
    this.isOver = true;
    const [allotments, failure] = 'code' in outcome ? [[], outcome] : [outcome, undefined];
    const strategies = this.strategies();
    const reviewed = marketsForReview(this.marketsOnReceipt, allotments, instrument.class);
    if (agency instanceof ComplexOrder) agency.legMarketsBefore = reviewed;
    else agency.marketBefore = reviewed?.[0];
    const tradeIds = print(parts, agency, allotments);

    const unfilled =
      failure ?? reason('auction-ended', this.rule, 'The auction ended without filling the rest.');
    for (const order of [agency, contra]) if (order) held.cancel(order, unfilled);
    // Responses get a general reason, because the real one may reveal what only the initiator may know.
    const lapsed = reason(
      'auction-ended',
      this.rule,
      'The auction has ended, and a response trades only in its auction.',
    );
    for (const response of this.responses) held.cancel(response, lapsed);

    (instrument.book ?? instrument.strategy).auctions--;
    this.onEnd();
    this.announce('ended');
    report(parts, agency, { reason: failure ?? cause, allotments, tradeIds, marketPrice });
    for (const strategy of strategies) parts.complex.uncrossing.strategyChanged(strategy);
  }

  /** The strategies whose Legging Orders are removed while this auction runs. */
  private strategies(): Strategy[] {
    const { book, strategy } = this.entry.instrument;
    return book ? [...(this.parts.complex.strategies.using(book) ?? [])] : [strategy];
  }

  private noteLegPrices(): void {
    const { instrument, agency, contra = agency } = this.entry;
    this.stoppedLegs = legPricesFor(this.parts, instrument, agency, contra, this.stop) ?? this.stoppedLegs;
  }

  private announce(phase: AuctionEvent['phase']): void {
    const { out } = this.parts;
    out.emit({ type: 'auction', at: out.now, phase, ...this.notice() });
  }
}

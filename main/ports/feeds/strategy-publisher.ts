/** One strategy on the Spread feed. Every side and price is turned into the canonical strategy's. */
import {
  opposite,
  type AuctionEvent,
  type Capacity,
  type ComplexFillEvent,
  type Leg,
  type Price,
  type Side,
} from '../../../engine/index.ts';
import { capacityCode, optionFields, sideCode, stateCode, strategyType } from './codes.ts';
import { SPREAD } from './layouts/spread.ts';
import { afterExecution, orderStates } from './order-messages.ts';
import type { FeedContext } from './outlet.ts';
import type { Print } from './prints.ts';
import type { SeriesPublisher } from './series-publisher.ts';
import { ShownBook, type Change } from './shown-book.ts';
import { scopeCode, spreadDepthMessage, spreadOrderMessage, type StrategyHead } from './spread-messages.ts';
import { spreadTopMessage } from './top-messages.ts';

/** An auction or an exposure, as its order wrote it. */
export interface Broadcast extends Pick<AuctionEvent, 'side' | 'qty' | 'price' | 'firm'> {
  readonly id: number;
  readonly type: string | undefined;
  readonly phase: 'S' | 'U' | 'E';
  readonly capacity: Capacity;
  readonly dntt?: boolean;
  readonly allOrNone?: boolean;
}

const priceFor = (flipped: boolean, price: Price): Price => (flipped ? 0 - price : price);
const sideFor = (flipped: boolean, side: Side): Side => (flipped ? opposite(side) : side);

export class StrategyPublisher {
  readonly id: number;
  readonly book: ShownBook;
  /** Its option legs' series. */
  readonly series: readonly SeriesPublisher[];
  private readonly context: FeedContext;
  private readonly legs: readonly Leg[];
  private toldState = '';

  constructor(context: FeedContext, id: number, legs: readonly Leg[], series: readonly SeriesPublisher[]) {
    this.context = context;
    this.id = id;
    this.legs = legs;
    this.series = series;
    this.book = new ShownBook(() => context.nextRef());
  }

  private get head(): StrategyHead {
    return { Timestamp: this.context.timestamp, StrategyId: this.id };
  }

  /** Its directory entry, its state and any orders that it has brought from the last session. */
  list(): void {
    const { legs, series } = this;
    const entries = legs.map(({ side, ratio, series: symbol }, index) => {
      const listing = series[index]?.listing;
      const named = listing
        ? { OptionId: listing.instrumentId, ...optionFields(listing) }
        : { SecuritySymbol: symbol };
      return { ...named, Side: sideCode(side), LegRatio: ratio };
    });
    const Underlying = series[0]?.listing.product;
    this.send(
      SPREAD.directory.encode({ ...this.head, StrategyType: strategyType(legs), Underlying }, entries),
    );
    this.toldState = '';
    this.followLegs();
    this.publish(this.book.retell());
  }

  /** A strategy takes the most restrictive trading state among its legs. */
  followLegs(): void {
    const stopped = (['closed', 'halted', 'pre-open'] as const)
      .map((state) => this.series.find((each) => each.state === state))
      .find((each) => each !== undefined);
    const TradingState = stateCode(stopped?.state ?? 'open', stopped?.hasOpened ?? false);
    if (TradingState !== this.toldState)
      this.send(SPREAD.tradingAction.encode({ ...this.head, TradingState }));
    this.toldState = TradingState;
  }

  settle(): void {
    this.publish(this.book.reconcile((name) => this.context.inspect.onComplexBook(name)));
  }

  traded({ order, qty: Volume, price }: ComplexFillEvent, flipped: boolean, print: Print): void {
    const { head } = this;
    const values = { ...head, ...print, Price: priceFor(flipped, price), Volume };
    const hit = this.book.execute({ kind: 'order', user: order.by, id: order.id }, Volume);
    if (hit) {
      const layout = hit.now.price === values.Price ? SPREAD.executed : SPREAD.executedAt;
      this.send(layout.encode({ ...values, OrderRef: hit.now.ref }));
      this.send(spreadOrderMessage(head, afterExecution(hit.now)));
    } else this.send(SPREAD.trade.encode({ ...values, TradeType: order.mechanism === 'floor' ? '' : 'E' }));
    this.send(SPREAD.tradeReport.encode({ ...values, CrossId: print.CrossNumber }));
  }

  broadcast(auction: Broadcast, flipped: boolean): void {
    const { id, type, phase, side, qty, price, capacity, firm, dntt, allOrNone } = auction;
    const terms = {
      ...{ OrderType: price === undefined ? 'M' : 'L', Side: sideCode(side && sideFor(flipped, side)) },
      ...{ Price: priceFor(flipped, price ?? 0), Size: qty, ExecFlag: allOrNone ? 'A' : 'N' },
      ...{ Capacity: capacityCode(capacity), Scope: scopeCode(dntt), OwnerId: firm },
    };
    const values = { ...this.head, AuctionId: id, AuctionType: type, AuctionEvent: phase };
    this.send(SPREAD.auction.encode({ ...values, ...(phase !== 'E' && terms) }));
  }

  private publish(changes: readonly Change[]): void {
    const { head } = this;
    for (const change of changes) {
      this.send(spreadDepthMessage(head, change));
      for (const state of orderStates(change)) this.send(spreadOrderMessage(head, state));
    }
    const top = this.book.takeTop();
    if (top) this.send(spreadTopMessage(head, top));
  }

  private send(message: Buffer): void {
    this.context.send('spread', message);
  }
}

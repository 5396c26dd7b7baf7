/** One series on the Top of Market, Depth, Order and Trade feeds. */
import {
  opposite,
  SIDES,
  type AuctionEvent,
  type CorrectedEvent,
  type ExposedEvent,
  type ImbalanceEvent,
  type InterestName,
  type Side,
  type TradeEvent,
  type TradingState,
} from '../../../engine/index.ts';
import type { Listing } from '../wire/listing.ts';
import { optionFields, sideCode, stateCode } from './codes.ts';
import { depthMessages, type SeriesHead } from './depth-messages.ts';
import { DIRECTORY, TRADING_ACTION } from './layouts/common.ts';
import { DEPTH } from './layouts/depth.ts';
import { TRADE } from './layouts/trade.ts';
import {
  afterExecution,
  auctionMessage,
  exposedMessage,
  openingMessage,
  orderMessage,
  orderStates,
  type OrderState,
} from './order-messages.ts';
import type { FeedContext } from './outlet.ts';
import type { Print } from './prints.ts';
import { ShownBook, type Change } from './shown-book.ts';
import { topMessage } from './top-messages.ts';

const SERIES_FEEDS = ['top', 'depth', 'order', 'trade'] as const;

export class SeriesPublisher {
  readonly listing: Listing;
  readonly book: ShownBook;
  /**
   * The state that the feeds last published. During a command that spans a night, the engine's state is already
   * later.
   */
  state: TradingState;
  /** Whether it has stopped since it opened today, which makes its next opening a re-opening. */
  hasOpened = false;
  private readonly context: FeedContext;
  private needsWholeBook: boolean;
  /** Badges whose quotes may be away from their limits. No event tells of a quote that goes back to its limit. */
  readonly repriced = new Set<string>();

  constructor(context: FeedContext, listing: Listing, state: TradingState) {
    this.context = context;
    this.listing = listing;
    this.book = new ShownBook(() => context.nextRef());
    this.state = state;
    this.needsWholeBook = state === 'open';
  }

  private get head(): SeriesHead {
    return { Timestamp: this.context.timestamp, InstrumentId: this.listing.instrumentId };
  }

  list(Tradable: 'Y' | 'N'): void {
    const { product: Underlying, closingType: ClosingType, mpv: MPV } = this.listing;
    this.sendToAll(
      DIRECTORY.encode({
        ...this.head,
        ...optionFields(this.listing),
        Underlying,
        ClosingType,
        Tradable,
        MPV,
      }),
    );
  }

  tellState(): void {
    this.sendToAll(
      TRADING_ACTION.encode({ ...this.head, TradingState: stateCode(this.state, this.hasOpened) }),
    );
  }

  /** Only an open series displays anything. */
  enter(state: TradingState): void {
    if (this.state === 'open') this.publish(this.book.clear());
    this.hasOpened = state !== 'closed' && (this.hasOpened || this.state === 'open');
    this.state = state;
    this.needsWholeBook = state === 'open';
    this.tellState();
  }

  /** Tells what the command has left different. Returns whether a quote is in a Posting Period. */
  settle(): boolean {
    const { book, state, listing } = this;
    const { inspect } = this.context;
    for (const name of this.needsWholeBook ? inspect.namesIn(listing.name) : []) {
      book.touch(name, 'moved');
      if (name.kind === 'quote') this.repriced.add(name.user);
    }
    for (const user of this.repriced)
      for (const side of SIDES) book.touch({ kind: 'quote', user, side }, 'moved');
    this.needsWholeBook = false;
    this.publish(
      book.reconcile((name) => (state === 'open' ? inspect.inSeries(listing.name, name) : undefined)),
    );
    let isPaused = false;
    for (const user of this.repriced) {
      const cause = inspect.quoteHeldBy(listing.name, user);
      if (!cause) this.repriced.delete(user);
      isPaused ||= cause === 'posting-period';
    }
    return isPaused;
  }

  /** The volume prints once: against the resting side as far as that was displayed, and the rest as a Trade. */
  traded(trade: TradeEvent, print: Print): void {
    const { context, book, head } = this;
    const { price: Price, qty, tradeId: CrossId } = trade;
    const values = { ...head, ...print, Price, Printable: 'Y' };
    const hit = book.execute(nameOf(trade, opposite(trade.incoming)), qty);
    if (hit) {
      const layout = hit.now.price === Price ? DEPTH.executed : DEPTH.executedAt;
      context.send('depth', layout.encode({ ...values, OrderRef: hit.now.ref, Volume: hit.qty }));
      this.tellOrder(afterExecution(hit.now));
    }
    const unseen = qty - (hit?.qty ?? 0);
    const TradeType = trade.allocation.tier === 'floor' ? '' : 'E';
    if (unseen > 0) context.send('depth', DEPTH.trade.encode({ ...values, Volume: unseen, TradeType }));
    context.send('trade', TRADE.trade.encode({ ...values, CrossId, Volume: qty }));
  }

  /** For every trade, printed or not. */
  touchParties(trade: TradeEvent): void {
    for (const side of SIDES)
      this.book.touch(nameOf(trade, side), trade[side].leaves === 0 ? 'filled' : 'traded');
  }

  /** An adjustment breaks the trade, and prints it again at the new price. */
  corrected({ tradeId, was, price, qty }: CorrectedEvent, TradeCondition: string): void {
    const { context, head } = this;
    const original = { OriginalCrossId: tradeId, OriginalPrice: was, OriginalVolume: qty };
    context.send('trade', TRADE.broken.encode({ ...head, ...original }));
    if (price === undefined) return;
    context.send(
      'trade',
      TRADE.trade.encode({ ...head, CrossId: tradeId, TradeCondition, Price: price, Volume: qty }),
    );
  }

  auction(event: AuctionEvent): void {
    this.context.send('order', auctionMessage(this.head, event));
  }

  exposed(event: ExposedEvent, firm: string | undefined): void {
    this.context.send('order', exposedMessage(this.head, event, firm));
  }

  imbalance(event: ImbalanceEvent): void {
    const { context, head } = this;
    const AuctionType = this.hasOpened ? 'R' : 'O';
    const { matched: PairedQuantity, side, price: ImbalancePrice, unmatched: ImbalanceVolume } = event;
    const figures = { PairedQuantity, ImbalanceSide: sideCode(side), ImbalancePrice, ImbalanceVolume };
    context.send('depth', DEPTH.imbalance.encode({ ...head, AuctionType, ...figures }));
    context.send('order', openingMessage(head, event, AuctionType));
  }

  private publish(changes: readonly Change[]): void {
    const { context, head } = this;
    for (const message of depthMessages(head, changes)) context.send('depth', message);
    for (const state of changes.flatMap(orderStates)) this.tellOrder(state);
    const top = this.book.takeTop();
    if (top) context.send('top', topMessage(head, top));
  }

  private tellOrder(state: OrderState): void {
    if (state.entry.name.kind !== 'quote') this.context.send('order', orderMessage(this.head, state));
  }

  private sendToAll(message: Buffer): void {
    for (const feed of SERIES_FEEDS) this.context.send(feed, message);
  }
}

function nameOf(trade: TradeEvent, side: Side): InterestName {
  const { user, id, leg } = trade[side];
  if (id === undefined) return { kind: 'quote', user, side };
  return { kind: leg && trade.allocation.tier === 'legging' ? 'legging' : 'order', user, id };
}

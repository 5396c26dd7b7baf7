/** Orders and auctions as the Order feed gives them. The Spread feed's Order component shares the orders' fields. */
import type { AuctionEvent, ExposedEvent, ImbalanceEvent } from '../../../engine/index.ts';
import type { Values } from '../wire/layout.ts';
import { AUCTION_PHASES, AUCTION_TYPES, capacityCode, sideCode } from './codes.ts';
import type { SeriesHead } from './depth-messages.ts';
import { ORDER, type ORDER_HEAD } from './layouts/order.ts';
import type { Change, Entry } from './shown-book.ts';

export interface OrderState {
  readonly entry: Entry;
  readonly status: 'O' | 'F' | 'C';
}

/** A replacement ends one reference and opens another. */
export function orderStates(change: Change): OrderState[] {
  if (change.kind === 'delete') return [{ entry: change.was, status: change.isFilled ? 'F' : 'C' }];
  const open = { entry: change.now, status: 'O' } as const;
  return change.kind === 'replace' ? [{ entry: change.was, status: 'C' }, open] : [open];
}

export const afterExecution = (entry: Entry): OrderState => ({ entry, status: entry.size > 0 ? 'O' : 'F' });

type OrderFields = Values<typeof ORDER_HEAD> & {
  readonly LimitPrice?: number;
  readonly TIF: string;
  readonly Capacity: string;
  readonly OwnerId?: string;
};

export function orderFields({ entry, status }: OrderState): OrderFields {
  return {
    OrderRef: entry.ref,
    Side: sideCode(entry.side),
    OriginalVolume: entry.original,
    ExecutableVolume: status === 'O' ? entry.size : 0,
    OrderStatus: status,
    OrderType: entry.isMarket ? 'M' : 'L',
    // The displayed price, since the limit of a re-priced order is hidden.
    LimitPrice: entry.isMarket ? 0 : entry.price,
    TIF: entry.tif === 'gtc' || entry.tif === 'gtd' ? 'G' : 'D',
    Capacity: capacityCode(entry.capacity),
    OwnerId: entry.firm,
  };
}

export function orderMessage(head: SeriesHead, state: OrderState): Buffer {
  const { name, aon, position } = state.entry;
  const isImplied = name.kind === 'legging';
  return ORDER.order.encode({
    ...head,
    ...orderFields(state),
    Qualifier: isImplied ? 'I' : '',
    AllOrNone: aon ? 'Y' : 'N',
    OpenClose: isImplied ? '' : position === 'close' ? 'C' : 'O',
  });
}

/** The engine has already left out what a Block Order hides. */
export function auctionMessage(head: SeriesHead, event: AuctionEvent): Buffer {
  const { auction, mechanism, phase, qty, side, price, capacity, firm } = event;
  const terms = {
    ...{ Quantity: qty, Side: sideCode(side), Price: price },
    ...{
      ExecFlag: mechanism === 'solicitation' ? 'A' : 'N',
      Capacity: capacityCode(capacity),
      OwnerId: firm,
    },
  };
  return ORDER.auction.encode({
    ...head,
    ...{ AuctionId: auction, AuctionType: AUCTION_TYPES[mechanism], AuctionEvent: AUCTION_PHASES[phase] },
    ...(phase !== 'ended' && terms),
  });
}

export function exposedMessage(head: SeriesHead, event: ExposedEvent, firm: string | undefined): Buffer {
  const { orderId, order, qty, price } = event;
  return ORDER.auction.encode({
    ...head,
    ...{ AuctionId: orderId, AuctionType: 'I', AuctionEvent: 'U', ExecFlag: 'N', OwnerId: firm },
    ...{ Quantity: qty, Side: sideCode(order.side), Price: price, Capacity: capacityCode(order.capacity) },
  });
}

export function openingMessage(head: SeriesHead, event: ImbalanceEvent, AuctionType: string): Buffer {
  const { matched, side, price, unmatched } = event;
  return ORDER.auction.encode({
    ...head,
    ...{ AuctionType, AuctionEvent: 'U', ExecFlag: 'N' },
    ...{ Quantity: matched, Side: sideCode(side), Price: price, ImbalanceVolume: unmatched },
  });
}

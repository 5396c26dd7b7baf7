/** Auction Notifications, with a strategy's side and price as the directory lists it. */
import type { AuctionNotice, ExchangeEvent, SizedPrice } from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import { AUCTION_NOTIFICATION } from './messages.ts';
import type { Outlet } from './outlet.ts';
import {
  AUCTION_TYPES,
  CAPACITIES,
  firmIdOf,
  instrumentTypeOf,
  letterOf,
  priceAs,
  sideAs,
} from './values.ts';

/** With no `mechanism`, a Complex Order Exposure. */
interface Notice extends Partial<AuctionNotice> {
  readonly letter: 'S' | 'U' | 'E';
  readonly bestResponse?: SizedPrice;
}

const PHASES = { started: 'S', improved: 'U', ended: 'E' } as const;

function noticeOf(event: ExchangeEvent, before: ExchangeEvent | undefined): Notice | undefined {
  if (event.type === 'auction') return { ...event, letter: PHASES[event.phase] };
  if (event.type === 'exposure')
    return { ...event, auction: event.exposure, letter: before?.type === 'exposureBegan' ? 'S' : 'U' };
  if (event.type !== 'exposureEnded') return undefined;
  const { legs, side, price } = event.order;
  return { auction: event.orderId, legs, side, price, letter: 'E' };
}

/** `before` is the event that came just before. */
export function reportAuction(
  { instruments }: PortContext,
  outlet: Outlet,
  event: ExchangeEvent,
  before: ExchangeEvent | undefined,
): void {
  const notice = noticeOf(event, before);
  if (!notice) return;
  const { mechanism, series = '', legs, side, price, capacity, bestResponse } = notice;
  const { id, flipped } = legs
    ? instruments.strategy(legs)
    : { id: instruments.seriesId(series), flipped: false };
  const message = outlet.stamp(event.at, AUCTION_NOTIFICATION, {
    InstrumentType: instrumentTypeOf(legs),
    InstrumentId: id,
    AuctionId: notice.auction,
    OrderType: price === undefined ? (mechanism ? 'N' : 'M') : 'L',
    Side: side ? { buy: 'B', sell: 'O' }[sideAs(flipped, side)] : 'N',
    Price: priceAs(flipped, price ?? 0),
    Quantity: notice.qty,
    ExecFlag: mechanism === 'solicitation' ? '1' : '0',
    Capacity: capacity && letterOf(CAPACITIES, capacity),
    FirmId: firmIdOf(notice.firm ?? ''),
    AuctionEvent: notice.letter,
    AuctionType: mechanism ? AUCTION_TYPES[mechanism] : 'E',
    BestResponsePrice: priceAs(flipped, bestResponse?.price ?? 0),
    BestResponseSize: bestResponse?.size,
  });
  outlet.broadcast(message, 'A');
}

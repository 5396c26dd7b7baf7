/** What becomes of an MSAR. Sides and prices are those of the directory's instrument. */
import type {
  ComplexFillEvent,
  EndedEvent,
  Instant,
  OrderTerms,
  Side,
  TradeEvent,
} from '../../../engine/index.ts';
import { legInstrumentId, liquidityCode, matchIdOf, SIDE_CODES } from '../wire/codes.ts';
import { messageIdIn } from '../wire/quote-ids.ts';
import type { PortState } from './port-state.ts';
import { COMPLEX_NOTIFICATION, LEG_NOTIFICATION, SIMPLE_NOTIFICATION } from './replies.ts';
import { spellingOf } from './spelling.ts';

type Notification = Parameters<typeof SIMPLE_NOTIFICATION.encode>[0];

export function executionOf(
  trade: TradeEvent,
  side: Side,
  order: OrderTerms | undefined,
): Pick<Notification, 'Price' | 'Contracts' | 'Liquidity' | 'CrossId' | 'MatchId'> {
  const { tradeId, price: Price, qty: Contracts } = trade;
  return {
    Price,
    Contracts,
    Liquidity: liquidityCode(trade, side, order),
    CrossId: tradeId,
    MatchId: matchIdOf(tradeId, side),
  };
}

function about(port: PortState, at: Instant, order: OrderTerms, NotificationType: 'E' | 'C'): Notification {
  const spelling = spellingOf(port.context.instruments, order);
  return {
    ...port.time(at),
    Badge: order.by,
    InstrumentId: spelling.id,
    NotificationType,
    MessageId: messageIdIn(order.id),
    AuctionId: order.respondsTo,
    Side: SIDE_CODES[spelling.side(order.side)],
  };
}

export function simpleFill(port: PortState, trade: TradeEvent, side: Side, order: OrderTerms): Buffer {
  return SIMPLE_NOTIFICATION.encode({
    ...about(port, trade.at, order, 'E'),
    ...executionOf(trade, side, order),
  });
}

/** The strategy's execution, then each of its legs' trades. */
export function complexFill(
  port: PortState,
  { at, order, orderId, qty, price, tradeIds }: ComplexFillEvent,
): Buffer[] {
  const { instruments } = port.context;
  const spelling = spellingOf(instruments, order);
  const shared = about(port, at, order, 'E');
  const legs = tradeIds.flatMap((tradeId) => {
    const trade = port.turn.trade(tradeId);
    const side = trade?.buy.orderId === orderId ? 'buy' : 'sell';
    if (trade?.[side].orderId !== orderId) return [];
    return {
      ...shared,
      ...executionOf(trade, side, order),
      LegId: spelling.legs?.findIndex(({ series }) => series === trade.series),
      LegInstrumentId: legInstrumentId(instruments, trade),
      LegSide: SIDE_CODES[side],
      Price6: trade.price,
    };
  });
  const net = spelling.price(price);
  const { Liquidity, CrossId, MatchId } = legs[0] ?? {};
  return [
    COMPLEX_NOTIFICATION.encode({
      ...shared,
      Price: net,
      Price6: net,
      Contracts: qty,
      Liquidity,
      CrossId,
      MatchId,
    }),
    ...legs.map((leg) => LEG_NOTIFICATION.encode(leg)),
  ];
}

export function cancellation(port: PortState, { at, order, qty }: EndedEvent): Buffer {
  const Price = spellingOf(port.context.instruments, order).price(order.price ?? 0);
  const values = { ...about(port, at, order, 'C'), Price, Contracts: qty };
  return order.legs
    ? COMPLEX_NOTIFICATION.encode({ ...values, Price6: Price })
    : SIMPLE_NOTIFICATION.encode(values);
}

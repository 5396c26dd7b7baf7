/** Order Executed and Trade Details, and the Trade Details that follow a change to a trade. */
import {
  isStock,
  SIDES as BOTH_SIDES,
  type AllocatedEvent,
  type ClearingRecord,
  type ComplexFillEvent,
  type CorrectedEvent,
  type ExchangeEvent,
  type Instant,
  type Side,
  type TradeEvent,
} from '../../../engine/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import { liquidityCode, matchIdOf } from '../wire/codes.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { MessageOf } from '../wire/layout.ts';
import { EXECUTED, TRADE_DETAILS } from './messages.ts';
import type { OrderStore, PortOrder } from './order-store.ts';
import type { Outlet } from './outlet.ts';
import type { InHand } from './requests.ts';
import { auctionTypeOf, letterOf, priceAs, SIDES } from './values.ts';

type Details = Partial<MessageOf<typeof TRADE_DETAILS>>;

/** One side of one trade. */
export interface Fill {
  readonly user: string;
  readonly tradeId: number;
  readonly side: Side;
  readonly executed: Details;
  /** After an allocation or adjustment, the pieces that replace the fill. Each holds only the fields that differ. */
  readonly pieces?: readonly Details[];
}

/** Pieces are numbered from here, clear of the sides of trades. */
const FIRST_PIECE = 2 ** 31;

function clearingFields(record: ClearingRecord | undefined): Details {
  return {
    CMTA: Number(record?.cmta ?? 0),
    ClearingAccount: record?.subAccount,
    OCCAccount: Number(record?.occ ?? 0),
    OpenClose: record?.position === 'close' ? 'C' : 'O',
  };
}

export class FillReports {
  private readonly context: PortContext;
  private readonly outlet: Outlet;
  private readonly orders: OrderStore;
  /** Today's, by the MatchId of the execution. */
  private readonly fills: StoredMap<Fill>;
  /** For each piece's MatchId, the execution's. */
  private readonly pieces: StoredMap<number>;

  constructor(context: PortContext, outlet: Outlet, orders: OrderStore) {
    this.context = context;
    this.outlet = outlet;
    this.orders = orders;
    this.fills = context.journal.ports.map('otto fills');
    this.pieces = context.journal.ports.map('otto pieces');
  }

  /** By the MatchId of its execution, or of any piece of it. */
  find(matchId: number): Fill | undefined {
    return this.fills.get(String(this.pieces.get(String(matchId)) ?? matchId));
  }

  report(event: ExchangeEvent, events: readonly ExchangeEvent[], inHand: InHand | undefined): void {
    if (event.type === 'trade') for (const side of BOTH_SIDES) this.traded(event, side);
    else if (event.type === 'complexFill') this.strategyFilled(event, events);
    else if (event.type === 'allocated') this.allocated(event, inHand);
    else if (event.type === 'corrected') for (const side of BOTH_SIDES) this.corrected(event, side);
  }

  newDay(): void {
    this.fills.clear();
    this.pieces.clear();
  }

  private traded(trade: TradeEvent, side: Side): void {
    const { at, tradeId } = trade;
    const { orderId, user, leaves } = trade[side];
    const order = this.orders.get(orderId);
    if (!order) return;
    if (leaves === 0 && !order.terms.legs) this.orders.end(order, 'filled');
    const { FirmId, ProductId, InstrumentId, OrderId, ClOrdId } = order.echo;
    const { StockLegShortSale, StockLegMpid, CustAcct, Capacity } = order.echo;
    const executed = {
      ...{
        FirmId,
        ProductId,
        InstrumentId,
        OrderId,
        ClOrdId,
        StockLegShortSale,
        StockLegMpid,
        CustAcct,
        Capacity,
      },
      ...this.legFields(order, trade),
      ...clearingFields(trade[`${side}Clearing`]),
      AuctionType: trade.opening ? 'O' : auctionTypeOf(order.terms),
      CrossId: tradeId,
      MatchId: matchIdOf(tradeId, side),
      Side: letterOf(SIDES, side),
      Price: trade.price,
      Quantity: trade.qty,
      Liquidity: liquidityCode(trade, side, order.terms),
      StockVenue: 'X',
    };
    this.fills.set(String(executed.MatchId), { user, tradeId, side, executed });
    this.outlet.send(user, at, EXECUTED, executed);
    this.sendDetails(user, at, { ...executed, TransType: 'A', EventSource: 'A' });
  }

  private legFields({ echo }: PortOrder, { series }: TradeEvent): Details {
    const { instruments } = this.context;
    const LegId = instruments.find(echo.InstrumentId)?.legs?.findIndex((leg) => leg.series === series);
    if (LegId === undefined) return { OrdExecType: 'A' };
    if (isStock({ series })) return { OrdExecType: 'D', LegId };
    return { OrdExecType: 'C', LegId, LegInstrumentId: instruments.seriesId(series) };
  }

  private strategyFilled(fill: ComplexFillEvent, events: readonly ExchangeEvent[]): void {
    const order = this.orders.get(fill.orderId);
    if (!order) return;
    if (fill.leaves === 0) this.orders.end(order, 'filled');
    const leg = events.find(
      (each): each is TradeEvent => each.type === 'trade' && each.tradeId === fill.tradeIds[0],
    );
    const side = leg?.buy.orderId === fill.orderId ? 'buy' : 'sell';
    this.outlet.send(order.terms.by, fill.at, EXECUTED, {
      ...order.echo,
      OrdExecType: 'B',
      AuctionType: leg?.opening ? 'O' : auctionTypeOf(order.terms),
      CrossId: leg?.tradeId,
      Price: priceAs(order.flipped, fill.price),
      Quantity: fill.qty,
      Liquidity: leg && liquidityCode(leg, side, order.terms),
    });
  }

  private allocated({ at, tradeId, side, parts }: AllocatedEvent, inHand: InHand | undefined): void {
    const fill = this.find(matchIdOf(tradeId, side));
    if (!fill) return;
    const splits = inHand?.request.type === 'M' ? inHand.request.entries : [];
    const { executed, pieces: [standing] = [] } = fill;
    const pieces = parts.map((part, index) => ({
      ...clearingFields(part),
      Quantity: part.qty,
      Price: standing?.Price ?? executed.Price,
      CustAcct: splits[index]?.CustAcct ?? executed.CustAcct,
      StockLegMpid: splits[index]?.StockLegMpid ?? executed.StockLegMpid,
    }));
    this.change(at, fill, pieces, 'U');
  }

  private corrected({ at, tradeId, price }: CorrectedEvent, side: Side): void {
    const fill = this.find(matchIdOf(tradeId, side));
    if (!fill) return;
    if (price === undefined) return this.change(at, fill, [], 'B');
    this.change(
      at,
      fill,
      (fill.pieces ?? [{}]).map((piece) => ({ ...piece, Price: price })),
      'E',
    );
  }

  /** Busts what stands, then reports each piece that takes its place. */
  private change(at: Instant, fill: Fill, next: readonly Details[], EventSource: string): void {
    const { user, executed } = fill;
    const RefMatchId = matchIdOf(fill.tradeId, fill.side);
    for (const piece of fill.pieces ?? [{}])
      this.sendDetails(user, at, { ...executed, ...piece, TransType: 'B', EventSource });
    const pieces = next.map((piece, index) => ({
      ...piece,
      MatchId: FIRST_PIECE + this.pieces.size + index,
    }));
    for (const piece of pieces) {
      this.pieces.set(String(piece.MatchId), RefMatchId);
      this.sendDetails(user, at, { ...executed, ...piece, TransType: 'C', EventSource, RefMatchId });
    }
    this.fills.set(String(RefMatchId), { ...fill, pieces });
  }

  private sendDetails(user: string, at: Instant, details: Details): void {
    if (this.outlet.wants(user, 'T')) this.outlet.send(user, at, TRADE_DETAILS, details);
  }
}

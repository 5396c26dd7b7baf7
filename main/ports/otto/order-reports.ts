/** Accepts, replaces, cancels and rejects. */
import {
  opposite,
  type AcceptedEvent,
  type EndedEvent,
  type ExchangeEvent,
  type Instant,
  type Problem,
  type ReplacedEvent,
} from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import { ACCEPTED_LONG, ACCEPTED_SHORT, CANCELED, CROSS_ACCEPTED, REJECT, REPLACED } from './messages.ts';
import { crossSide } from './new-cross.ts';
import { inLongForm } from './new-order.ts';
import type { Echo, OrderStore, PortOrder } from './order-store.ts';
import type { Outlet } from './outlet.ts';
import { causeOf, REJECT_CODES, type RejectCause } from './rejects.ts';
import { idOf, type InHand, type Request } from './requests.ts';
import { cancelReason, letterOf, priceAs, SIDES, TIF_LETTERS } from './values.ts';

/** Leaves out the rest of a request, which need not be stored. */
function echoOf(fields: Echo): Echo {
  const { FirmId, InstrumentId, ClOrdId, ALOInst, ISO, Side, TIF, CustAcct, Capacity } = fields;
  const { AuctionType, AuctionId, PositionEffectMask, PriceProtection, StockLegShortSale, StockLegMpid } =
    fields;
  return {
    ...{ FirmId, InstrumentId, ClOrdId, ALOInst, ISO, Side, TIF, CustAcct, Capacity },
    ...{ AuctionType, AuctionId, PositionEffectMask, PriceProtection, StockLegShortSale, StockLegMpid },
  };
}

/** Timers may fire before a command, so not every event that comes with it is its own. */
function isAbout({ command, user }: InHand, by: string | undefined, id: string): boolean {
  return by === user && 'id' in command && command.id === id;
}

function problemIn(event: ExchangeEvent, inHand: InHand): Problem | undefined {
  if (event.type === 'refused') return event.command === inHand.command.type ? event.problem : undefined;
  if (event.type === 'rejected' && isAbout(inHand, event.order.by, event.order.id)) return event.reason;
  return event.type === 'replaceRejected' && isAbout(inHand, event.user, event.id) ? event.reason : undefined;
}

export class OrderReports {
  private readonly context: PortContext;
  private readonly outlet: Outlet;
  private readonly orders: OrderStore;

  constructor(context: PortContext, outlet: Outlet, orders: OrderStore) {
    this.context = context;
    this.outlet = outlet;
    this.orders = orders;
  }

  report(event: ExchangeEvent, events: readonly ExchangeEvent[], inHand: InHand | undefined): void {
    if (event.type === 'replaced') return this.replaced(event, inHand);
    if (event.type === 'cancelled' || event.type === 'expired') return this.ended(event, inHand);
    if (!inHand || inHand.cancelReason) return;
    const { user, request } = inHand;
    const problem = problemIn(event, inHand);
    if (problem) return this.reject(user, request.type, idOf(request), causeOf(problem));
    if (event.type !== 'accepted' || !isAbout(inHand, event.order.by, event.order.id)) return;
    if (request.type === 'A' || request.type === 'B') this.accepted(event, request);
    if (request.type === 'X') this.crossAccepted(event, events, request);
  }

  reject(user: string, RejectMsgType: string, ClOrdId: string, cause: RejectCause): void {
    this.outlet.send(user, this.context.now, REJECT, {
      RejectMsgType,
      ClOrdId,
      RejectCode: REJECT_CODES[cause],
    });
  }

  private track({ orderId: OrderId, order: terms }: AcceptedEvent | ReplacedEvent, fields: Echo): void {
    const { instruments, exchange } = this.context;
    const strategy = terms.legs && instruments.strategy(terms.legs);
    const product = exchange.inspect.series(strategy?.legs[0]?.series ?? terms.series)?.class ?? '';
    const echo = { ...echoOf(fields), OrderId, ProductId: instruments.productId(product) };
    this.orders.put({ echo, terms, flipped: strategy?.flipped ?? false });
  }

  private accepted(event: AcceptedEvent | ReplacedEvent, request: Request<'A' | 'B'>): void {
    const { at, orderId: OrderId, order } = event;
    this.track(event, inLongForm(request));
    if (request.type === 'A') this.outlet.send(order.by, at, ACCEPTED_LONG, { ...request, OrderId });
    else this.outlet.send(order.by, at, ACCEPTED_SHORT, { ...request, OrderId });
  }

  private crossAccepted(primary: AcceptedEvent, events: readonly ExchangeEvent[], cross: Request<'X'>): void {
    const { at, orderId, order } = primary;
    const contra = events.find(
      (each): each is AcceptedEvent =>
        each.type === 'accepted' && each.order.by === order.by && each.order.contraTo === order.id,
    );
    const AuctionId = cross.CrossType === 'A' ? orderId : 0;
    const shared = { ...cross, ALOInst: 'N', TIF: 'D', AuctionId };
    this.track(primary, { ...shared, ...crossSide(cross, 'Primary') });
    if (contra)
      this.track(contra, {
        ...shared,
        ...crossSide(cross, 'Contra'),
        Side: letterOf(SIDES, opposite(order.side)),
      });
    const ids = { AuctionId, PrimaryOrderId: orderId, ContraOrderId: contra?.orderId };
    this.outlet.send(order.by, at, CROSS_ACCEPTED, { ...cross, ...ids });
  }

  private replaced(event: ReplacedEvent, inHand: InHand | undefined): void {
    const { at, order: terms } = event;
    const order = this.orders.get(event.orderId);
    if (!order) return;
    const request = inHand && isAbout(inHand, terms.by, terms.id) ? inHand.request : undefined;
    if (request?.type === 'A' || request?.type === 'B') {
      this.canceled(at, order, 'U');
      return this.accepted(event, request);
    }
    const { ClOrdId, CustAcct, PriceProtection } = request?.type === 'R' ? request : order.echo;
    const TIF = request?.type === 'R' ? request.TIF : TIF_LETTERS[terms.tif];
    const echo = { ...order.echo, ClOrdId, CustAcct, PriceProtection, TIF };
    this.orders.put({ ...order, echo });
    this.outlet.send(terms.by, at, REPLACED, {
      ...echo,
      OrigOrderId: echo.OrderId,
      OrigClOrdId: order.echo.ClOrdId,
      OrderType: terms.price === undefined ? 'M' : 'L',
      Price: priceAs(order.flipped, terms.price ?? 0),
      Quantity: event.leaves,
    });
  }

  private ended(event: EndedEvent, inHand: InHand | undefined): void {
    const order = this.orders.get(event.orderId);
    if (!order) return;
    const isAsked =
      inHand && event.reason.code === 'user-cancel' && isAbout(inHand, event.order.by, event.order.id);
    this.orders.end(order, 'canceled');
    this.canceled(event.at, order, (isAsked ? inHand.cancelReason : undefined) ?? cancelReason(event));
  }

  private canceled(at: Instant, { terms, echo }: PortOrder, CancelReason: string): void {
    this.outlet.send(terms.by, at, CANCELED, { ...echo, CancelReason });
  }
}

/** New Order, Replace, Cancel and Mass Cancel. Each reaches only the account's own orders. */
import type { OrderTerms, ReplaceCommand, RespondCommand, TimeInForce } from '../../../engine/index.ts';
import { dnttOf, instrumentOf, limitOf, tifOf } from './fields.ts';
import { MASS_CANCEL_RESPONSE } from './messages.ts';
import { inLongForm, orderCommand } from './new-order.ts';
import type { PortOrder } from './order-store.ts';
import { productOf } from './other-requests.ts';
import { meaning, reject, Rejection } from './rejects.ts';
import { wasRefused, type RequestContext } from './request-context.ts';
import type { Request } from './requests.ts';
import { instrumentTypeOf, priceAs } from './values.ts';

/** The terms of a response that the engine cannot change. */
const FIXED_TERMS = [
  'side',
  'capacity',
  'marking',
  'position',
  'legPositions',
  'giveUp',
  'cmta',
  'subAccount',
] as const;

function openOrders({ context, orders, sender }: RequestContext): PortOrder[] {
  return context.exchange.inspect.openOrders(sender.by).flatMap(({ orderId }) => orders.get(orderId) ?? []);
}

export function newOrder(handling: RequestContext, request: Request<'A' | 'B'>): void {
  const command = orderCommand(handling.context, handling.sender, inLongForm(request));
  handling.apply(command.type === 'respond' ? (overwriting(handling, command) ?? command) : command);
}

/**
 * A later response overwrites the earlier. It is sent as one replace, so that a rejection leaves the earlier one
 * standing.
 */
function overwriting(handling: RequestContext, response: RespondCommand): ReplaceCommand | undefined {
  const earlier = openOrders(handling).find(({ terms }) => terms.respondsTo === response.to)?.terms;
  if (!earlier) return undefined;
  if (FIXED_TERMS.some((key) => String(earlier[key]) !== String(response[key]))) reject('attribute');
  return { type: 'replace', ...handling.sender, id: earlier.id, qty: response.qty, price: response.price };
}

function orderNamed({ orders, sender }: RequestContext, id: string): PortOrder {
  const order = orders.named(sender.by, id) ?? reject('orderNotFound');
  return order.ended ? reject('tooLate') : order;
}

export function cancelOrder(handling: RequestContext, { ClOrdId }: Request<'C'>): void {
  handling.apply({ type: 'cancel', ...handling.sender, id: orderNamed(handling, ClOrdId).terms.id });
}

/** In OTTO, a replace with invalid details cancels the original order. */
export function replaceOrder(handling: RequestContext, request: Request<'R'>): void {
  const order = orderNamed(handling, request.OrigClOrdId);
  try {
    if (!wasRefused(handling.apply(replaceCommand(handling, order, request)))) return;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    handling.sendReject(error.rejectCause);
  }
  handling.apply({ type: 'cancel', ...handling.sender, id: order.terms.id }, 'Z');
}

/** None if it stays as it is. */
function newTimeInForce(
  { tif, mechanism = 'block', respondsTo }: OrderTerms,
  asked: TimeInForce,
): TimeInForce | undefined {
  // Opening Only is spelt with an AuctionType, which a replace cannot change.
  if (tif === 'opg') return asked === 'ioc' ? undefined : reject('tif');
  const lastsWithAuction = mechanism !== 'block' || respondsTo !== undefined;
  if (lastsWithAuction) return asked === 'fok' ? reject('tif') : undefined;
  return asked === tif ? undefined : asked;
}

function replaceCommand(
  { context, sender }: RequestContext,
  { terms, echo, flipped }: PortOrder,
  request: Request<'R'>,
): ReplaceCommand {
  const limit = limitOf(request.OrderType, request.Price);
  const present = context.exchange.inspect.openOrder(terms.by, terms.id)?.order ?? terms;
  if (limit === undefined && present.price !== undefined) reject('orderType');
  const tif = newTimeInForce(present, tifOf(request.TIF));
  const instrument = instrumentOf(context, echo.InstrumentId);
  if (dnttOf(request.PriceProtection, instrument) !== dnttOf(echo.PriceProtection, instrument))
    reject('priceProtection');
  const price = limit === undefined ? undefined : priceAs(flipped, limit);
  return { type: 'replace', ...sender, id: terms.id, qty: request.Quantity, price, tif };
}

/** The engine's own mass cancel would also take the orders that the user sent by other ports. */
export function massCancel(handling: RequestContext, request: Request<'U'>): void {
  const { context, outlet, orders, sender } = handling;
  const types = meaning({ O: 'O', C: 'C', S: 'S', A: 'OCS' }, request.InstrumentType, 'instrumentType');
  const inScope = scopeOf(handling, request);
  const chosen = openOrders(handling).filter(
    (order) => types.includes(instrumentTypeOf(order.terms.legs)) && inScope(order),
  );
  const isEnded = ({ echo }: PortOrder): boolean => orders.get(echo.OrderId)?.ended !== undefined;
  for (const order of chosen)
    if (!isEnded(order)) handling.apply({ type: 'cancel', ...sender, id: order.terms.id }, 'U');
  const isCanceled = ({ echo }: PortOrder): boolean => orders.get(echo.OrderId)?.ended === 'canceled';
  const NumCanceled = chosen.filter(isCanceled).length;
  outlet.send(sender.by, context.now, MASS_CANCEL_RESPONSE, { ...request, NumCanceled });
}

function scopeOf({ context }: RequestContext, request: Request<'U'>): (order: PortOrder) => boolean {
  const { Scope, ProductId, InstrumentId, UnderlyingSymbol } = request;
  if (Scope !== 'I' && InstrumentId !== 0) reject('scope');
  if (Scope === 'P') {
    const productId = context.instruments.productId(productOf(context, ProductId, UnderlyingSymbol));
    return ({ echo }) => echo.ProductId === productId;
  }
  if (ProductId !== 0 || UnderlyingSymbol !== '') reject('scope');
  if (Scope === 'F') return () => true;
  const { id } = Scope === 'I' ? instrumentOf(context, InstrumentId) : reject('scope');
  return ({ echo }) => echo.InstrumentId === id;
}

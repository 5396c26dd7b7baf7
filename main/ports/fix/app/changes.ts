/** Cancels (F) and replaces (G, AC). The order takes the new ClOrdID only if the engine carries the request out. */
import type { ExchangeEvent, OrderRecord } from '../../../../engine/index.ts';
import { codeOf, SIDE } from './codes.ts';
import { fail, idIn, textIn } from './fields.ts';
import { echoOf, requireUnused } from './new-orders.ts';
import type { OrderMemo } from './order-memos.ts';
import { legsIn, seriesIn } from './read-instrument.ts';
import { replaceIn } from './read-replace.ts';
import { cancelReject } from './rejects.ts';
import type { Handler, Request } from './request.ts';

/** The engine's reasons for a cancellation that the request itself asked for. */
const ASKED_FOR = ['user-cancel', 'replaced-to-filled'];

function orderNamed({ message, account, reports }: Request): OrderRecord | undefined {
  const orderId = reports.memos.orderNamed(account.user, message.get(41) ?? '');
  return orderId === undefined ? undefined : reports.blotter.order(orderId);
}

function openOrderOf(request: Request): { record: OrderRecord; memo: OrderMemo } {
  const { message, reports } = request;
  const named = textIn(message, 41);
  const record = orderNamed(request);
  const memo = record && reports.memos.of(record.orderId);
  if (!record || !memo) return fail('unknown-order', `No order of this session has the ClOrdID ${named}.`);
  if (record.status !== 'open') fail('too-late', `Order ${named} is no longer open.`);
  if (memo.clOrdId !== named)
    fail('replaced', `Order ${named} has been replaced, and is now ${memo.clOrdId}.`);
  if ((message.get(37) ?? String(record.orderId)) !== String(record.orderId))
    fail('unknown-order', `Order ${named} has the OrderID ${record.orderId}.`);
  return { record, memo };
}

/** A cancel need not describe its order, but must not describe another. */
function requireSameOrder({ message }: Request, { order }: OrderRecord): void {
  if (order.legs) return;
  const side = codeOf(SIDE, order.side);
  const namesSeries = [55, 541, 201, 202].every((tag) => message.get(tag) !== undefined);
  if ((message.get(54) ?? side) !== side || (namesSeries && seriesIn(message) !== order.series))
    fail('mismatch', `That order is to ${order.side} ${order.series}.`);
}

function answers(event: ExchangeEvent, orderId: number): boolean {
  if (event.type === 'replaced') return event.orderId === orderId;
  return event.type === 'cancelled' && event.orderId === orderId && ASKED_FOR.includes(event.reason.code);
}

export const changes: Handler = {
  carryOut(request) {
    const { message, sender, reports } = request;
    const clOrdId = idIn(message, 11);
    requireUnused(request, clOrdId);
    const { record, memo } = openOrderOf(request);
    if (message.type === 'F') requireSameOrder(request, record);
    const command =
      message.type === 'F'
        ? ({ type: 'cancel', ...sender, id: record.order.id } as const)
        : replaceIn(message, sender, record);
    const references = message.type === 'AC' ? legsIn(message).references : memo.references;
    request.apply(command, (event) => {
      if (event.type === 'replaceRejected') changes.reject(request, event.reason);
      if (!answers(event, record.orderId)) return undefined;
      reports.memos.set(record.orderId, {
        ...memo,
        clOrdId,
        references,
        echo: echoOf(message, memo.echo),
      });
      return memo.clOrdId;
    });
  },

  reject(request, problem) {
    const { message, account, reports } = request;
    account.send('9', cancelReject(message, orderNamed(request), problem));
    reports.memos.spend(account.user, message.get(11) ?? '');
  },
};

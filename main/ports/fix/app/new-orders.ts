/** D, AB, s and As. */
import type { Command } from '../../../../engine/index.ts';
import type { FixFields } from '../codec/message.ts';
import { fail, unsupported } from './fields.ts';
import type { OrderMemo } from './order-memos.ts';
import { autoMatchIn, crossIn } from './read-cross.ts';
import { legsIn, type ReadLegs } from './read-instrument.ts';
import { multilegIn, responseOf, singleIn } from './read-order.ts';
import { orderRejects, sidesOf } from './rejects.ts';
import type { Handler, Request } from './request.ts';

/** They change nothing in the engine, and come back in the order's reports. */
const ECHOED_OF_A_SIDE = [1, 47, 58, 9076];
const ECHOED_OF_A_CROSS = [548, 810, 879];

export function echoOf(
  side: FixFields,
  earlier?: OrderMemo['echo'],
  tags = ECHOED_OF_A_SIDE,
): OrderMemo['echo'] {
  let echo = earlier;
  for (const tag of tags) {
    const value = side.get(tag);
    if (value !== undefined) echo = { ...echo, [tag]: value };
  }
  return echo;
}

export function requireUnused({ reports, account }: Request, clOrdId: string): void {
  if (reports.memos.isUsed(account.user, clOrdId))
    fail('duplicate-id', `ClOrdID ${clOrdId} has already been used.`);
}

function commandOf({ message, sender, context }: Request, legs: ReadLegs | undefined): Command {
  if (message.type === 's' || message.type === 'As')
    return crossIn(message, sender, context.exchange.venue, legs);
  if (autoMatchIn(message) !== undefined)
    unsupported('Tags 9043 and 9044 are for a cross, or a replace of its contra side.');
  const order = legs ? multilegIn(message, sender, legs) : singleIn(message, sender);
  return message.get(9370) === undefined ? order : responseOf(message, order, context.exchange);
}

export const newOrders: Handler = {
  carryOut(request) {
    const {
      message,
      reports,
      account: { user },
    } = request;
    const sides = sidesOf(message);
    for (const side of sides) requireUnused(request, side.get(11) ?? '');
    const legs = message.type === 'AB' || message.type === 'As' ? legsIn(message) : undefined;
    const ofCross = sides.length > 1 ? echoOf(message, undefined, ECHOED_OF_A_CROSS) : undefined;
    request.apply(commandOf(request, legs), (event) => {
      if ((event.type !== 'accepted' && event.type !== 'rejected') || event.order.by !== user) return;
      const clOrdId = event.order.id;
      const side = sides.find((each) => each.get(11) === clOrdId);
      if (side)
        reports.memos.set(event.orderId, {
          user,
          clOrdId,
          echo: echoOf(side, ofCross),
          references: legs?.references,
        });
    });
  },

  reject({ message, reports, account, context }, problem) {
    for (const body of orderRejects(message, problem, context.now, () => reports.nextExecId()))
      account.send('8', body);
    for (const side of sidesOf(message)) reports.memos.spend(account.user, side.get(11) ?? '');
  },
};

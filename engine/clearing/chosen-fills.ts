/** Finds the fills that an allocation, a review or an agreement names. */
import type { CorrectableParty, CorrectableTrade, TradeChoice } from '../model/corrections.ts';
import { formatCount, SIDES, type Side } from '../model/price.ts';
import { refuse } from '../model/reason.ts';
import type { Members } from '../venue/members.ts';
import type { CorrectableTrades } from './correctable-trades.ts';

const WINDOW = 'A trade can be changed until 08:30 on the next trading day.';

export interface Fill {
  readonly trade: CorrectableTrade;
  readonly side: Side;
  readonly party: CorrectableParty;
}

export function fillsOf(trade: CorrectableTrade): Fill[] {
  return SIDES.flatMap((side) => (trade[side] ? [{ trade, side, party: trade[side] }] : []));
}

export function usersOf(trade: CorrectableTrade): string[] {
  return [...new Set(fillsOf(trade).map(({ party }) => party.user))];
}

export function chooseFills(
  members: Members,
  correctable: CorrectableTrades,
  { by, order, trade: tradeId, side }: TradeChoice,
): Fill[] {
  const user = by === undefined ? undefined : members.user(by);
  if ((order === undefined) === (tradeId === undefined))
    refuse('missing', 'Give either "trade", its number, or "order", an order\'s id.', 'trade');
  if (tradeId === undefined) {
    if (!user) refuse('missing', 'Name the user whose order it is.', 'by');
    const isOrders = (party?: CorrectableParty): boolean => party?.user === user.id && party.id === order;
    const trades = correctable
      .withOrderId(order ?? '')
      .filter(({ buy, sell }) => isOrders(buy) || isOrders(sell));
    if (trades.length === 0)
      refuse(
        'no-trades',
        `${user.id}'s order ${String(order)} has no trade that can be changed. ${WINDOW}`,
        'order',
      );
    return trades.flatMap(fillsOf).filter(({ party }) => isOrders(party));
  }
  const fills = fillsOf(tradeNumbered(correctable, tradeId)).filter(
    (fill) => fill.side === (side ?? fill.side) && fill.party.firm === (user?.firm ?? fill.party.firm),
  );
  if (fills.length === 0)
    refuse(
      'not-a-party',
      `${user?.firm ?? 'A member'} is not the ${side ? `${side}er` : 'buyer or seller'} in trade ${tradeId}.`,
      'trade',
    );
  if (fills.length > 1) refuse('missing', `Say which side of trade ${tradeId} is meant.`, 'side');
  return fills;
}

/** A Complex Order's fill is reviewed in all its legs, whichever one is named. */
export function withOtherLegs(correctable: CorrectableTrades, fill: Fill): Fill[] {
  const { orderId } = fill.party;
  if (orderId === undefined) return [fill];
  return correctable
    .transactionOf(fill.trade)
    .flatMap(fillsOf)
    .filter(({ party }) => party.orderId === orderId);
}

export function tradeNumbered(correctable: CorrectableTrades, tradeId: number): CorrectableTrade {
  return (
    correctable.find(tradeId) ??
    refuse('unknown-trade', `There is no trade ${tradeId} that can be changed. ${WINDOW}`, 'trade')
  );
}

export function onlyOne<Item>(standing: readonly Item[]): Item {
  if (standing.length > 1)
    refuse(
      'many-trades',
      `The order has ${formatCount(standing.length)} trades. Name one by its number.`,
      'trade',
    );
  return standing[0] ?? refuse('nullified', 'The trade has been nullified.', 'trade');
}

/** How a trade is described on the tape. */
import type { AuctionResultEvent, ExchangeEvent, TradeEvent } from '../../../engine/index.ts';
import { AUCTION_TYPES } from './codes.ts';

export interface Print {
  readonly TradeCondition: string;
  readonly CrossType: string;
  readonly AuctionId: number;
  readonly CrossNumber: number;
  readonly MatchNumber: number;
}

/** OPRA's last-sale codes: for a single leg, then for a leg of a strategy. */
const CONDITIONS = { auction: 'ag', cross: 'ch', floor: 'ei', electronic: 'If' } as const;
const LEGGED_IN = 'j';
const REOPENING = 'J';

/** The auction or cross behind each trade. Its event comes after its trades, so it is looked up first. */
export function resultsByTrade(events: readonly ExchangeEvent[]): Map<number, AuctionResultEvent> {
  const results = new Map<number, AuctionResultEvent>();
  for (const event of events)
    if (event.type === 'auctionResult') for (const id of event.tradeIds) results.set(id, event);
  return results;
}

/** Nothing for a cabinet trade (Options 8 §33(a)(5)), or for one that an away market prints. */
export function printOf(
  trade: TradeEvent,
  result: AuctionResultEvent | undefined,
  isReopening: boolean,
): Print | undefined {
  const { allocation, away, opening, tradeId, buy, sell } = trade;
  if (allocation.tier === 'cabinet' || away !== undefined) return undefined;
  const auctionType = result?.order.mechanism && AUCTION_TYPES[result.order.mechanism];
  const way = auctionType
    ? 'auction'
    : result
      ? 'cross'
      : allocation.tier === 'floor'
        ? 'floor'
        : 'electronic';
  const legs = Number(buy.leg === true) + Number(sell.leg === true);
  const usual = way === 'electronic' && legs === 1 ? LEGGED_IN : CONDITIONS[way].charAt(Math.min(legs, 1));
  return {
    TradeCondition: opening && isReopening && legs === 0 ? REOPENING : usual,
    CrossType: auctionType ?? (opening ? (isReopening ? 'R' : 'O') : 'N'),
    AuctionId: auctionType ? result.orderId : 0,
    CrossNumber: tradeId,
    MatchNumber: tradeId,
  };
}

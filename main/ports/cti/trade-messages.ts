/** A posting as a Trade or Cancel Trade message. */
import {
  dateOf,
  isStock,
  opposite,
  type ClearingRecord,
  type SeriesName,
  type Side,
  type TradeEvent,
} from '../../../engine/index.ts';
import { CAPACITY_CODES, liquidityCode, matchIdOf, SIDE_CODES } from '../wire/codes.ts';
import type { PortContext } from '../wire/gateway.ts';
import { listingOf } from '../wire/listing.ts';
import { filledQuoteIds, fillKey } from '../wire/quote-ids.ts';
import type { TurnEvents } from '../wire/turn-events.ts';
import { headerAt, optionTerms } from './directory.ts';
import { CANCEL_TRADE, TRADE, type TradeValues } from './layouts.ts';
import { auctionType, NO_ID, orderValues } from './origin.ts';
import type { Posting } from './postings.ts';

const PENNY_PROGRAM = 0x8000;

/** The number that takes the position, then the one that gave it up under a CMTA. */
function occNumbers(record: ClearingRecord | undefined): [number, number] {
  const occ = Number(record?.occ ?? 0);
  return record?.cmta === undefined ? [occ, 0] : [Number(record.cmta), occ];
}

export class TradeMessages {
  private readonly context: PortContext;
  private readonly turn: TurnEvents;
  private readonly listed = new Map<SeriesName, TradeValues>();

  constructor(context: PortContext, turn: TurnEvents) {
    this.context = context;
    this.turn = turn;
  }

  newDay(): void {
    this.listed.clear();
  }

  encode(posting: Posting): Buffer {
    const { trade, side, at, action, record, refers } = posting;
    const { tradeId } = trade;
    const identity = {
      ...headerAt(this.context, at),
      ...this.instrument(trade.series),
      SendType: 'S',
      TradeId: tradeId,
      CorrectionNumber: record.number,
      CrossId: tradeId,
      MatchId: matchIdOf(tradeId, side),
      TradeSide: SIDE_CODES[side],
    };
    if (action === 'cancel') return CANCEL_TRADE.encode(identity);
    const auction = this.turn.auctionOf(trade);
    const { tier } = trade.allocation;
    return TRADE.encode({
      ...identity,
      ...(refers && {
        RefTradeId: tradeId,
        RefCorrectionNumber: refers.number,
        RefMatchId: identity.MatchId,
      }),
      ...clearingValues(posting),
      ...this.interest(trade, side),
      TransactionType: action === 'new' ? 'X' : 'Y',
      SideChanged: 'Y',
      TradePrice: record.price,
      TradeContracts: record.part.qty,
      AuctionId: auction?.id,
      AuctionType: auctionType(trade, auction),
      ExecutionType: tier === 'floor' || tier === 'cabinet' ? 'M' : 'A',
    });
  }

  /** The stock and a FLEX series have no directory entry, and so no id. */
  private instrument(series: SeriesName): TradeValues {
    const known = this.listed.get(series);
    if (known) return known;
    const terms = optionTerms(series);
    const listing = listingOf(this.context, series);
    if (!listing) return { ...terms, Underlying: terms.SecuritySymbol };
    const values = {
      ...terms,
      OptionId: listing.instrumentId,
      Underlying: listing.product,
      TradeFlags: listing.mpv === 'S' ? 0 : PENNY_PROGRAM,
    };
    this.listed.set(series, values);
    return values;
  }

  private interest(trade: TradeEvent, side: Side): TradeValues {
    const { instruments, journal } = this.context;
    const { orderId } = trade[side];
    const order = this.turn.order(orderId);
    const Liquidity = liquidityCode(trade, side, order);
    if (orderId === undefined || !order) {
      const QuoteId = filledQuoteIds(journal.ports).get(fillKey(trade.tradeId, side)) ?? NO_ID;
      return { Liquidity, QuoteId, SweepId: NO_ID, OriginType: 'Q' };
    }
    const strategy = order.legs && instruments.strategy(order.legs);
    const outlivesDay = order.tif === 'gtc' || order.tif === 'gtd';
    return {
      ...orderValues(trade, side, order),
      Liquidity,
      QuoteId: NO_ID,
      StrategyId: strategy?.id,
      StrategyLeg:
        strategy &&
        Math.max(
          0,
          strategy.legs.findIndex(({ series }) => series === trade.series),
        ),
      OrderDate: outlivesDay ? dateOf(journal.blotters.order(orderId)?.receivedAt ?? trade.at) : undefined,
    };
  }
}

function clearingValues({ trade, side, record: { part } }: Posting): TradeValues {
  const [own, contra] = [trade[side], opposite(side)];
  const contraRecord = trade[`${contra}Clearing`];
  const [OccClearingNumber, GiveUpOccNumber] = occNumbers(part);
  const [ContraOccClearingNumber, ContraGiveUpOccNumber] = occNumbers(contraRecord);
  return {
    ...{ OccClearingNumber, GiveUpOccNumber, ContraOccClearingNumber, ContraGiveUpOccNumber },
    Firm: own.firm,
    ExecutingBroker: own.user,
    MultiAccount: part.subAccount,
    Account: part.account,
    ...(!isStock(trade) && {
      Capacity: CAPACITY_CODES[own.capacity],
      ContraCapacity: contraRecord && CAPACITY_CODES[trade[contra].capacity],
      OpenClose: part.position === 'open' ? 'O' : 'C',
    }),
  };
}

/** What a Trade message says of the order, quote or sweep behind it. */
import {
  isStock,
  type Mechanism,
  type OrderTerms,
  type Side,
  type TimeInForce,
  type TradeEvent,
} from '../../../engine/index.ts';
import { messageIdIn } from '../wire/quote-ids.ts';
import type { TradeValues } from './layouts.ts';

/** Eight spaces. */
export const NO_ID = '20'.repeat(8);

const TIFS: Readonly<Record<TimeInForce, string>> = {
  day: 'D',
  gtc: 'G',
  gtd: 'T',
  ioc: 'I',
  fok: 'I',
  opg: 'O',
};
const SHORT_SELLS = { long: 'N', short: 'Y', 'short-exempt': 'E' } as const;
const INDICATORS = { floor: 0x8000, directed: 0x4000, postOnly: 0x2000, market: 0x1000 } as const;

/** For the primary order, the contra, a response by order and a response by sweep. */
const ORIGINS: Readonly<Record<Mechanism, string>> = {
  pixl: 'GHIJ',
  pim: 'GHIJ',
  solicitation: 'MNUV',
  facilitation: 'FADY',
  block: 'PPXX',
  qcc: 'KL',
  floor: 'BBBB',
  customer: '',
};
const LOWER_CASE_IF_COMPLEX: readonly Mechanism[] = ['pixl', 'pim', 'solicitation', 'facilitation'];
/** Single-leg, then complex. */
const PORT_ORIGINS = { fix: 'OC', otto: 'TZ', sqf: 'WS' } as const;
const AUCTION_TYPES: Readonly<Partial<Record<Mechanism, string>>> = {
  pixl: 'PQ',
  pim: 'PQ',
  solicitation: 'SR',
  facilitation: 'FG',
  block: 'BB',
};

export function auctionType(trade: TradeEvent, auction: { mechanism?: Mechanism } | undefined): string {
  const isComplex = trade.buy.leg ?? trade.sell.leg;
  if (trade.opening) return isComplex ? 'Z' : 'O';
  if (!auction) return '';
  return auction.mechanism ? (AUCTION_TYPES[auction.mechanism]?.[isComplex ? 1 : 0] ?? '') : 'C';
}

function originType({ mechanism, legs, port, respondsTo, contraTo }: OrderTerms): string {
  const role = respondsTo === undefined ? Number(contraTo !== undefined) : port === 'sqf' ? 3 : 2;
  const letter = mechanism && ORIGINS[mechanism][role];
  if (!mechanism || !letter) return PORT_ORIGINS[port].charAt(legs ? 1 : 0);
  return legs && LOWER_CASE_IF_COMPLEX.includes(mechanism) ? letter.toLowerCase() : letter;
}

export function orderValues(trade: TradeEvent, side: Side, order: OrderTerms): TradeValues {
  const sweepId = order.port === 'sqf' ? messageIdIn(order.id) : undefined;
  const isPrincipal = order.capacity === 'firm' || order.capacity === 'market-maker';
  return {
    OrderId: sweepId === undefined ? order.id : undefined,
    SweepId: sweepId ?? NO_ID,
    OriginType: originType(order),
    OrderSize: order.qty,
    OrderPrice: order.price,
    TIF: TIFS[order.tif],
    OrderIndicators:
      (order.mechanism === 'floor' ? INDICATORS.floor : 0) +
      (order.directed === undefined ? 0 : INDICATORS.directed) +
      (order.addLiquidity === undefined ? 0 : INDICATORS.postOnly) +
      (order.price === undefined ? INDICATORS.market : 0),
    ...(isStock(trade) && {
      ShortSell: SHORT_SELLS[side === 'sell' ? (order.marking ?? 'long') : 'long'],
      PrincipalAgent: isPrincipal ? 'P' : 'A',
    }),
  };
}

/** Values and codes that several protocols spell alike. */
import {
  isStock,
  opposite,
  type Capacity,
  type Leg,
  type Mechanism,
  type OrderTerms,
  type Side,
  type TradeEvent,
} from '../../../engine/index.ts';
import type { Instruments } from './instruments.ts';

export const SIDE_CODES: Readonly<Record<Side, string>> = { buy: 'B', sell: 'S' };

export const CAPACITY_CODES: Readonly<Record<Capacity, string>> = {
  customer: 'C',
  professional: 'P',
  firm: 'F',
  'broker-dealer': 'B',
  'market-maker': 'M',
  'away-market-maker': 'O',
  'joint-back-office': 'J',
};

/** One side of a trade has the same number on OTTO, SQF and CTI. */
export const matchIdOf = (tradeId: number, side: Side): number => 2 * tradeId - (side === 'buy' ? 1 : 0);

export const legInstrumentId = (instruments: Instruments, leg: Pick<Leg, 'series'>): number =>
  isStock(leg) ? 0 : instruments.seriesId(leg.series);

/** For the paired orders, then for those who traded with the agency order; single-leg, then complex. */
const IN_MECHANISM: Readonly<Record<Mechanism, readonly [number, number, number, number]>> = {
  pixl: [37, 38, 45, 46],
  pim: [37, 38, 45, 46],
  facilitation: [35, 36, 43, 44],
  solicitation: [39, 40, 47, 48],
  block: [32, 33, 32, 33],
  qcc: [41, 41, 49, 49],
  customer: [42, 42, 50, 50],
  floor: [7, 7, 17, 17],
};

/** `order` is that side's own, and none for a quote. */
export function liquidityCode(trade: TradeEvent, side: Side, order: OrderTerms | undefined): number {
  const { tier } = trade.allocation;
  const [isLeg, otherIsLeg] = [trade[side].leg === true, trade[opposite(side)].leg === true];
  const takes = side === trade.incoming;
  if (trade.away !== undefined) return 10;
  if (trade.opening) return isLeg ? 16 : 6;
  const inAuction = tier === 'auction' ? order?.mechanism : undefined;
  const mechanism = tier === 'floor' || tier === 'cabinet' ? 'floor' : inAuction;
  if (mechanism)
    return IN_MECHANISM[mechanism][(isLeg ? 2 : 0) + (order?.respondsTo === undefined ? 0 : 1)] ?? 0;
  if (tier === 'legging') return takes ? (isLeg ? 20 : 21) : otherIsLeg ? 22 : 23;
  if (isLeg && otherIsLeg) return takes ? 13 : order?.respondsTo === undefined ? 12 : 14;
  if (takes) return isLeg ? 18 : 2;
  return otherIsLeg ? 19 : tier.startsWith('non-displayed') ? 5 : 1;
}

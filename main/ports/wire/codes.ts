/** Values that the binary protocols spell alike. */
import { isStock, type Capacity, type Leg, type Side } from '../../../engine/index.ts';
import type { Instruments } from './instruments.ts';

export const SIDE_CODES: Readonly<Record<Side, string>> = { buy: 'B', sell: 'S' };

export const CAPACITY_CODES: Readonly<Record<Capacity, string>> = {
  customer: 'C',
  professional: 'P',
  firm: 'F',
  'broker-dealer': 'B',
  'market-maker': 'M',
};

/** One side of a trade has the same number on OTTO, SQF and CTI. */
export const matchIdOf = (tradeId: number, side: Side): number => 2 * tradeId - (side === 'buy' ? 1 : 0);

export const legInstrumentId = (instruments: Instruments, leg: Pick<Leg, 'series'>): number =>
  isStock(leg) ? 0 : instruments.seriesId(leg.series);

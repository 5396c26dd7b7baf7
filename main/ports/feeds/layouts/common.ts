/** What the five feeds' layouts share (version 2.1). */
import { CENT, type Price } from '../../../../engine/index.ts';
import { char, Layout, price4, text, uint, type BinaryField } from '../../wire/layout.ts';

/** The feeds fill reserved fields with spaces. */
export const blank = (size: number): BinaryField<undefined> => ({
  size,
  read: () => undefined,
  write: (buffer, at) => void buffer.fill(' ', at, at + size),
  show: () => '',
});

const HEADER = { TrackingNumber: uint(2), Timestamp: uint(8) };
export const OF_SERIES = { ...HEADER, InstrumentId: uint(4) };
export const OF_STRATEGY = { ...HEADER, StrategyId: uint(4) };
export const OWNER = { OwnerId: text(6), GiveUp: text(6), CMTA: text(6) };
export const OPTION = {
  SecuritySymbol: text(8),
  ExpYear: uint(1),
  ExpMonth: uint(1),
  ExpDay: uint(1),
  StrikePrice: price4,
  OptionType: char,
};

export const SYSTEM_EVENT = new Layout('S', 'System Event', { ...HEADER, EventCode: char });

export const DIRECTORY = new Layout('m', 'Directory', {
  ...OF_SERIES,
  ...OPTION,
  Underlying: text(13),
  ClosingType: char,
  Tradable: char,
  MPV: char,
  Reserved: blank(16),
});

export const TRADING_ACTION = new Layout('H', 'Trading Action', { ...OF_SERIES, TradingState: char });

export const SERIES_COMMON = [SYSTEM_EVENT, DIRECTORY, TRADING_ACTION] as const;

const MOST_IN_TWO_BYTES = 0xffff;

/** Whether a message's short form can hold them. */
export function fitsShort(...all: readonly { readonly price?: Price; readonly size: number }[]): boolean {
  return all.every(
    ({ price = 0, size }) =>
      size <= MOST_IN_TWO_BYTES && price >= 0 && price % CENT === 0 && price <= MOST_IN_TWO_BYTES * CENT,
  );
}

/** The letters in OTTO's fields, beside the engine's words. */
import {
  isStock,
  opposite,
  type Leg,
  type Capacity,
  type EndedEvent,
  type Mechanism,
  type OrderTerms,
  type Price,
  type Side,
  type TimeInForce,
} from '../../../engine/index.ts';

export const SIDES: Readonly<Record<string, Side>> = { B: 'buy', S: 'sell' };

export const CAPACITIES: Readonly<Record<string, Capacity>> = {
  C: 'customer',
  P: 'professional',
  F: 'firm',
  B: 'broker-dealer',
  M: 'market-maker',
  O: 'away-market-maker',
  J: 'joint-back-office',
};

/** OTTO has no letter for an order that the terminal has made GTC or GTD. */
export const TIF_LETTERS: Readonly<Record<TimeInForce, string>> = {
  day: 'D',
  gtc: 'D',
  gtd: 'D',
  ioc: 'I',
  opg: 'I',
  fok: 'F',
};

export const AUCTION_TYPES: Readonly<Partial<Record<Mechanism, string>>> = {
  block: 'B',
  pixl: 'P',
  pim: 'P',
  facilitation: 'H',
  solicitation: 'S',
};

export function letterOf<Value>(table: Readonly<Record<string, Value>>, value: Value): string {
  return Object.keys(table).find((letter) => table[letter] === value) ?? '';
}

/** The field holds four characters, and a firm's id may be longer. */
export const firmIdOf = (firm: string): string => firm.slice(0, 4);

/** Between a strategy as the directory lists it and its mirror image, either way. */
export const sideAs = (flipped: boolean, side: Side): Side => (flipped ? opposite(side) : side);
export const priceAs = (flipped: boolean, price: Price): Price => (flipped ? 0 - price : price);

const CANCEL_CODES: Readonly<Record<string, readonly string[]>> = {
  U: ['user-cancel', 'mass-cancel', 'replaced-to-filled'],
  I: ['ioc', 'fok', 'aon', 'opg', 'no-bid', 'no-offer', 'exposure-only', 'auction-ended'],
  D: [
    'do-not-route',
    'dnr-at-opening',
    'trade-through',
    'priced-through',
    'cross-price',
    'customer-priority',
    'luld',
  ],
  Q: ['anti-internalization'],
  B: ['would-take'],
  K: ['kill-switch', 'market-wide'],
  C: ['disconnected', 'restart'],
  O: ['opening-cancel-timer'],
  P: ['trade-range', 'price-levels'],
  Z: ['failed-replace'],
};

const CANCEL_REASONS = new Map(
  Object.entries(CANCEL_CODES).flatMap(([letter, codes]) => codes.map((code) => [code, letter] as const)),
);

/** Any other cancellation by the exchange, expiry included, is reported as the supervisor's. */
export function cancelReason({ order, reason }: Pick<EndedEvent, 'order' | 'reason'>): string {
  const letter = CANCEL_REASONS.get(reason.code);
  if (order.respondsTo !== undefined && (letter ?? 'I') === 'I') return 'A';
  return letter ?? 'S';
}

export function auctionTypeOf({ mechanism, respondsTo }: OrderTerms): string {
  if (mechanism) return AUCTION_TYPES[mechanism] ?? 'N';
  return respondsTo === undefined ? 'N' : 'E';
}

export function instrumentTypeOf(legs: readonly Leg[] | undefined): string {
  return legs ? (legs.some(isStock) ? 'S' : 'C') : 'O';
}

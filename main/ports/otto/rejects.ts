/** OTTO's reject codes, and which of them each of the engine's problems is. */
import type { Problem } from '../../../engine/index.ts';

const BAD_FIELD = {
  firm: 10,
  instrument: 11,
  instrumentType: 12,
  quantity: 13,
  price: 14,
  side: 15,
  tif: 16,
  iso: 17,
  auctionType: 18,
  auctionId: 19,
  orderType: 20,
  preferredParty: 21,
  alo: 22,
  capacity: 23,
  trade: 25,
  format: 26,
  crossType: 27,
  minQuantity: 28,
  priceProtection: 29,
  reserve: 30,
  shortSale: 32,
  product: 33,
  scope: 34,
  clearing: 35,
  positionEffect: 36,
  crossId: 37,
  matchId: 38,
  clOrdId: 39,
  killAction: 40,
  legCount: 41,
  legType: 42,
  legRatio: 43,
  time: 45,
  messageType: 46,
  disclosure: 47,
};

const STATE = {
  notTrading: 101,
  stockBarred: 103,
  halted: 104,
  killSwitch: 105,
  orderNotFound: 108,
  tooLate: 109,
  instrumentState: 111,
  barred: 112,
  luld: 113,
  firmSuspended: 121,
  spread: 133,
  notPermitted: 134,
  size: 135,
  attribute: 136,
  reentryNeeded: 137,
  auction: 140,
  marketClosed: 141,
  auctionDuration: 145,
};

export const REJECT_CODES = { ...BAD_FIELD, ...STATE };
export type RejectCause = keyof typeof REJECT_CODES;

/** Thrown while a request is being read, before anything has changed. */
export class Rejection extends Error {
  readonly rejectCause: RejectCause;

  constructor(cause: RejectCause) {
    super(cause);
    this.rejectCause = cause;
  }
}

export function reject(cause: RejectCause): never {
  throw new Rejection(cause);
}

/** What a letter stands for in a field's table of values. */
export function meaning<Value>(
  table: Readonly<Record<string, Value>>,
  letter: string,
  cause: RejectCause,
): Value {
  return Object.hasOwn(table, letter) ? (table[letter] as Value) : reject(cause);
}

const BY_FIELD: Readonly<Record<string, RejectCause>> = {
  series: 'instrument',
  legs: 'instrument',
  qty: 'quantity',
  splits: 'quantity',
  price: 'price',
  capacity: 'capacity',
  autoMatch: 'price',
  to: 'auctionId',
  directed: 'preferredParty',
  display: 'reserve',
  refreshRange: 'reserve',
  giveUp: 'clearing',
  cmta: 'clearing',
  subAccount: 'clearing',
  trade: 'trade',
};

const BY_CODE: Readonly<Record<string, RejectCause>> = {
  'duplicate-id': 'clOrdId',
  'unknown-order': 'orderNotFound',
  'too-late': 'tooLate',
  'not-open': 'notTrading',
  'already-open': 'instrumentState',
  halt: 'halted',
  closed: 'marketClosed',
  luld: 'luld',
  'kill-switch': 'killSwitch',
  'market-wide': 'reentryNeeded',
  'no-guarantee': 'firmSuspended',
  'no-stock-agreement': 'stockBarred',
  marking: 'shortSale',
  capacity: 'capacity',
  role: 'notPermitted',
  port: 'notPermitted',
  'not-appointed': 'notPermitted',
  'firm-limit': 'size',
  'size-limit': 'size',
  'too-small': 'size',
  'response-size': 'quantity',
  increment: 'price',
  'price-protection': 'price',
  'strategy-protection': 'price',
  'cross-price': 'price',
  'response-price': 'price',
  'no-leg-prices': 'price',
  'spread-protection': 'spread',
  'needs-limit': 'orderType',
  'wrong-side': 'side',
  combination: 'attribute',
  'no-such-mechanism': 'auctionType',
  'in-auction': 'auction',
  'auction-running': 'auction',
  strategy: 'instrument',
  ratio: 'legRatio',
};

export function causeOf({ code, field = '' }: Problem): RejectCause {
  return BY_CODE[code] ?? BY_FIELD[field] ?? 'barred';
}

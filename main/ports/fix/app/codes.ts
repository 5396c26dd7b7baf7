/** The dialect's values beside the engine's words. Each table is read one way on entry, and the other in reports. */
import type {
  Capacity,
  Mechanism,
  PositionEffect,
  RefreshTrigger,
  Side,
  TimeInForce,
} from '../../../../engine/index.ts';

export type Codes<Word> = ReadonlyMap<string, Word>;

const codes = <Word>(table: Readonly<Record<string, Word>>): Codes<Word> => new Map(Object.entries(table));

export const SIDE = codes<Side>({ 1: 'buy', 2: 'sell' });
export const RIGHT = codes({ 0: 'P', 1: 'C' });
export const LEG_KIND = codes({ OP: 'P', OC: 'C', ES: 'stock' });
export const ORDER_TYPE = codes({ 1: 'market', 2: 'limit', 3: 'stop', 4: 'stop limit' });
export const TIME_IN_FORCE = codes<TimeInForce>({
  0: 'day',
  1: 'gtc',
  2: 'opg',
  3: 'ioc',
  4: 'fok',
  6: 'gtd',
});
export const POSITION = codes<PositionEffect>({ O: 'open', C: 'close' });
export const CAPACITY = codes<Capacity>({
  0: 'customer',
  1: 'firm',
  2: 'broker-dealer',
  4: 'away-market-maker',
  5: 'market-maker',
  7: 'joint-back-office',
  8: 'professional',
});
export const ROUTING = codes({ DNR: 'dnr', FIND: 'find', SRCH: 'srch', POST: 'post' } as const);
export const REFRESH = codes<RefreshTrigger>({ 1: 'any', 2: 'exhausted' });
export const SHORT_SALE = codes({ 5: 'short', 6: 'short-exempt' } as const);
export const PRICE_PROTECTION = codes({ 1: false, 2: true });
export const EXPOSES = codes({ A: true, N: false });
export const STEP_UP = codes({ 1: 'market', 2: 'limit' });
/** `pim` stands for PIXL too. */
export const CROSS_TYPE = codes({
  P: 'pim',
  F: 'facilitation',
  S: 'solicitation',
  Q: 'qcc',
  C: 'customer',
} as const);

/** Tag 9373. The floor has no letter. */
export const AUCTION_TYPE: Readonly<Record<Mechanism | 'exposure', string | undefined>> = {
  block: 'B',
  pixl: 'P',
  pim: 'P',
  facilitation: 'F',
  solicitation: 'S',
  qcc: 'Q',
  customer: 'C',
  exposure: 'E',
  floor: undefined,
};

/** Tag 30, by the name of an away market. */
export const MARKET = codes({
  A: 'AMEX',
  B: 'BOX',
  C: 'CBOE',
  D: 'EMERALD',
  E: 'EDGX',
  G: 'MX2',
  H: 'GEMX',
  I: 'ISE',
  J: 'MRX',
  M: 'MIAX',
  N: 'NYSE',
  P: 'PEARL',
  Q: 'NASDAQ',
  S: 'SAPPHIRE',
  T: 'NTX',
  U: 'MEMX',
  V: 'IEX',
  W: 'C2',
  X: 'PHLX',
  Z: 'BATS',
});

/** Tag 103, by the engine's code. Any other rule is 0, the exchange's option. */
export const REJECT_REASON = codes({
  'unknown-series': 1,
  'unknown-class': 1,
  'series-expired': 1,
  closed: 2,
  'not-open': 2,
  'size-limit': 3,
  'firm-limit': 3,
  'too-late': 4,
  'duplicate-id': 6,
  unsupported: 11,
  'bad-quantity': 13,
  'no-offer': 16,
});

/** Tag 102. Any other rule is 2, the exchange's option. */
export const CANCEL_REJECT_REASON = codes({ 'too-late': 0, 'unknown-order': 1 });

/** Tag 380, for the problems that get a Business Message Reject whatever the message. */
export const BUSINESS_REJECT_REASON = codes({ 'other-firm': 0, 'missing-tag': 5 });

/** Tag 88. Anything else is 7. */
export const ALLOCATION_REJECT_REASON = codes({
  'bad-sum': 1,
  'bad-quantity': 1,
  'unknown-trade': 5,
  'not-a-party': 5,
});

export function codeOf<Word>(table: Codes<Word>, word: Word | undefined): string | undefined {
  if (word === undefined) return undefined;
  for (const [code, each] of table) if (each === word) return code;
  return undefined;
}

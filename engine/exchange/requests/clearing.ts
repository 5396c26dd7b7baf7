/** Requests about Give Up, allocation, review and ports. */
import { z } from 'zod';
import {
  APPEAL_DECISIONS,
  ERROR_KINDS,
  REVIEW_GROUNDS,
  type TheoreticalPrice,
} from '../../model/corrections.ts';
import { MOST_SPLITS } from '../../model/customers.ts';
import { CAPACITIES } from '../../model/participants.ts';
import { DOLLAR, SIDES } from '../../model/price.ts';
import { parseInstant } from '../../model/time.ts';
import * as f from './fields.ts';
import { clearingKeys, plain } from './trading.ts';

const MOST_ORDERS = 1000;
const MOST_FIRMS = 1000;
const MOST_SERIES_IN_SPAN = 2000;

const by = f.memberId.optional();
const filing = { by, occ: f.occNumber, immediately: f.flag.optional() };
const letter = { by, firm: f.memberId, occ: f.occNumber.optional() };
const trades = { trade: f.quantity.optional(), order: f.clientId.optional() };
const choice = { ...trades, by, side: f.oneOf(SIDES).optional() };
const count = f.wholeNumber.optional();

/** One price, or a list with a price for each series. */
const theoretical = (most: number): z.ZodType<TheoreticalPrice[]> =>
  z.preprocess(
    (given) => (Array.isArray(given) ? (given as unknown[]) : [{ price: given }]),
    f.listOf(z.strictObject({ series: f.series.optional(), price: f.price }), most),
  );

/** It stays text, because only the exchange knows the date that a bare time of day means. */
const time = f.field('a time such as 10:00:05, or 2026-03-02 10:00:05.250', (text) =>
  parseInstant(text, '2000-01-03') === undefined ? undefined : text,
);

/** Whole dollars, since an event's sums can be far above the highest price. */
const wholeDollars = f.wholeNumber.transform((dollars) => dollars * DOLLAR).optional();

const percent = f.field('a percentage such as 33.33, with at most two decimals', (text) =>
  /^(\d{1,3}(\.\d{0,2})?|\.\d{1,2}) ?%?$/.test(text) ? Number.parseFloat(text) : undefined,
);
const shares = f.listOf(
  z.strictObject({ qty: f.quantity.optional(), percent: percent.optional(), ...clearingKeys }),
  MOST_SPLITS,
);

export const clearingRequests = {
  clearingNumber: plain('clearingNumber', { occ: f.occNumber, member: f.memberId }),
  restrict: plain('restrict', {
    ...filing,
    authorize: z.array(f.memberId).max(MOST_FIRMS, 'may list at most 1,000').default([]),
  }),
  unrestrict: plain('unrestrict', filing),
  guarantee: plain('guarantee', letter),
  revokeGuarantee: plain('revokeGuarantee', letter),
  authorizeBroker: plain('authorizeBroker', { by, user: f.memberId, occ: f.occNumber.optional() }),
  revokeAuthorization: plain('revokeAuthorization', { by, user: f.memberId }),
  clearingDefaults: plain('clearingDefaults', {
    firm: f.memberId,
    user: by,
    account: f.memberId.optional(),
    ...clearingKeys,
  }),
  customer: plain('customer', {
    firm: f.memberId,
    id: f.memberId,
    name: f.displayName.optional(),
    capacity: f.oneOf(CAPACITIES).optional(),
    subAccount: clearingKeys.subAccount,
    giveUp: clearingKeys.giveUp,
    cmta: clearingKeys.cmta,
    commission: f.dollars.optional(),
    remove: f.flag.optional(),
  }),
  savedSplit: plain('savedSplit', {
    firm: f.memberId,
    name: f.displayName,
    splits: shares.optional(),
    remove: f.flag.optional(),
  }),
  ports: plain('ports', {
    firm: f.memberId,
    fix: count,
    otto: count,
    sqf: count,
    sqfPurge: count,
    cti: count,
    fixDrop: count,
    disasterRecovery: count,
  }),
  allocate: plain('allocate', {
    ...choice,
    splits: f.listOf(z.strictObject({ qty: f.quantity, ...clearingKeys }), MOST_SPLITS),
  }),
  allocateOrder: plain('allocateOrder', {
    by: f.memberId,
    order: f.clientId,
    splits: shares.optional(),
    saved: f.displayName.optional(),
  }),
  changeGiveUp: plain('changeGiveUp', {
    by: f.memberId,
    orders: f.listOf(f.clientId, MOST_ORDERS),
    giveUp: f.occNumber,
    cmta: clearingKeys.cmta,
  }),
  review: plain('review', {
    ...choice,
    kind: f.oneOf(ERROR_KINDS),
    ownMotion: f.flag.optional(),
    theoretical: theoretical(20).optional(),
  }),
  reviewSpan: plain('reviewSpan', {
    ground: f.oneOf(REVIEW_GROUNDS),
    from: time,
    to: time,
    class: f.classSymbol.optional(),
    firm: f.memberId.optional(),
    ownMotion: f.flag.optional(),
    theoretical: theoretical(MOST_SERIES_IN_SPAN).optional(),
    elsewhere: z
      .strictObject({ penalty: wholeDollars, contracts: count, notional: wholeDollars, trades: count })
      .optional(),
    nullify: f.flag.optional(),
    notified: time.optional(),
    previewed: count,
  }),
  appeal: plain('appeal', { ...choice, by: f.memberId }),
  decideAppeal: plain('decideAppeal', {
    trade: f.quantity,
    decision: f.oneOf(APPEAL_DECISIONS),
    price: f.price.optional(),
  }),
  bust: plain('bust', { ...trades, user: by }),
  adjust: plain('adjust', { ...trades, user: by, price: f.price }),
};

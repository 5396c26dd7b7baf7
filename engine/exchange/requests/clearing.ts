/** Requests about Give Up, allocation, review and ports. */
import { z } from 'zod';
import { ERROR_KINDS } from '../../model/corrections.ts';
import { SIDES } from '../../model/price.ts';
import * as f from './fields.ts';
import { clearingKeys, plain } from './trading.ts';

const MOST_SPLITS = 100;
const MOST_FIRMS = 1000;

const by = f.memberId.optional();
const filing = { by, occ: f.occNumber, immediately: f.flag.optional() };
const letter = { by, firm: f.memberId, occ: f.occNumber.optional() };
const trades = { trade: f.quantity.optional(), order: f.clientId.optional() };
const choice = { ...trades, by, side: f.oneOf(SIDES).optional() };
const count = f.wholeNumber.optional();

/** One price, or a list with a price for each series. */
const theoretical = z.preprocess(
  (given) => (Array.isArray(given) ? (given as unknown[]) : [{ price: given }]),
  f.listOf(z.strictObject({ series: f.series.optional(), price: f.price }), 20),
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
  review: plain('review', {
    ...choice,
    kind: f.oneOf(ERROR_KINDS),
    ownMotion: f.flag.optional(),
    theoretical: theoretical.optional(),
  }),
  bust: plain('bust', { ...trades, user: by }),
  adjust: plain('adjust', { ...trades, user: by, price: f.price }),
};

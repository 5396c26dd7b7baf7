/** Requests about risk settings and connections. Legal ranges are the engine's to check, so that it can name them. */
import { z } from 'zod';
import { PORTS } from '../../model/participants.ts';
import { byCount, QUOTE_PROTECTIONS } from '../../model/risk-commands.ts';
import * as f from './fields.ts';
import { complain } from './read.ts';
import { plain } from './trading.ts';

const forBadge = { by: f.memberId, class: f.classSymbol.optional() };
const users = f.listOf(f.memberId, 1000);
const count = f.wholeNumber.optional();
const period = f.duration.optional();
const elections = { port: f.oneOf(PORTS), timeout: period, cancelOnDisconnect: f.flag.optional() };

const multiTrigger = z
  .strictObject({ by: f.memberId, period, triggers: f.wholeNumberOr('none'), group: users.optional() })
  .transform(({ triggers, ...rest }, context) => {
    if (triggers === 'none') return { type: 'multiTrigger', ...rest } as const;
    return rest.period === undefined
      ? complain(context, 'Multi-Trigger needs a "period".', 'period')
      : ({ type: 'multiTrigger', ...rest, triggers } as const);
  });

export const riskRequests = {
  rapidFire: plain('rapidFire', {
    ...forBadge,
    period: f.duration,
    percentage: count,
    volume: count,
    delta: count,
    vega: count,
  }),
  contractLimit: plain('contractLimit', { ...forBadge, contracts: f.wholeNumber }),
  decrement: plain('decrement', { ...forBadge, contracts: f.wholeNumberOr('all') }),
  reentry: plain('reentry', forBadge),
  quoteProtection: plain('quoteProtection', { by: f.memberId, use: f.oneOf(QUOTE_PROTECTIONS) }),
  multiTrigger,
  marketWideRisk: plain('marketWideRisk', {
    firm: f.memberId,
    program: f.memberId.optional(),
    users: users.optional(),
    period,
    ...byCount(() => count),
    periods: z.strictObject(byCount(() => period)).optional(),
    cancelOrders: f.flag.optional(),
    remove: f.flag.optional(),
  }),
  optionalLimits: plain('optionalLimits', {
    firm: f.memberId,
    orderQty: count,
    dailyQty: count,
    orderNotional: f.dollars.optional(),
    dailyNotional: f.dollars.optional(),
  }),
  lodge: plain('lodge', { user: f.memberId, ...elections }),
  connect: plain('connect', { id: f.clientId, by: f.memberId, ...elections }),
  silence: plain('silence', { id: f.clientId }),
  heartbeat: plain('heartbeat', { id: f.clientId }),
  drop: plain('drop', { id: f.clientId }),
};

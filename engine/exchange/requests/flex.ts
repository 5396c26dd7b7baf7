/** Requests about FLEX Options. */
import { z } from 'zod';
import { EXERCISE_STYLES, MOST_RESPONSES, SETTLEMENTS } from '../../model/flex.ts';
import { SHARES_PER_CONTRACT } from '../../model/legs.ts';
import { CAPACITIES } from '../../model/participants.ts';
import { CENT, MAX_PRICE, parsePrice, SIDES, type Price, type Side } from '../../model/price.ts';
import type { Right } from '../../model/series.ts';
import * as f from './fields.ts';
import { complain } from './read.ts';
import { clearingKeys, plain } from './trading.ts';

/** This is above the legal number of legs, so that too many are rejected by the rule, which names the real limit. */
const MOST_LEGS = 20;

const right = f.field<Right>('call or put', (text) =>
  /^c(all)?$/i.test(text) ? 'C' : /^p(ut)?$/i.test(text) ? 'P' : undefined,
);

const seriesKeys = { expiration: f.date, strike: f.price, right, price: f.price };
const styleKeys = { style: f.oneOf(EXERCISE_STYLES).optional(), settlement: f.oneOf(SETTLEMENTS).optional() };
const leg = z.strictObject({
  side: f.oneOf(SIDES),
  ratio: f.quantity.default(1),
  ...seriesKeys,
  ...styleKeys,
});

const entryKeys = {
  id: f.clientId,
  by: f.memberId,
  buy: f.quantity.optional(),
  sell: f.quantity.optional(),
  capacity: f.oneOf(CAPACITIES).optional(),
  ...clearingKeys,
};

function sized(context: z.core.ParsePayload, buy?: number, sell?: number): { side: Side; qty: number } {
  const qty = buy ?? sell;
  if (qty === undefined || (buy !== undefined && sell !== undefined))
    return complain(context, 'Give a quantity under either "buy" or "sell".', 'buy');
  return { side: buy === undefined ? 'sell' : 'buy', qty };
}

const flexOrder = z
  .strictObject({
    ...entryKeys,
    class: f.classSymbol,
    ...z.object(seriesKeys).partial().shape,
    ...styleKeys,
    legs: f.listOf(leg, MOST_LEGS).min(2, 'must list at least two').optional(),
    period: f.duration.optional(),
  })
  .transform(({ buy, sell, expiration, strike, right, price, style, settlement, legs, ...rest }, context) => {
    const order = { type: 'flexOrder', ...sized(context, buy, sell), ...rest } as const;
    const given = Object.entries({ expiration, strike, right, price });
    const [wrong = ''] = given.find(([, value]) => (value === undefined) === (legs === undefined)) ?? [];
    if (legs) {
      if (wrong) return complain(context, `With "legs", each leg has its own "${wrong}".`, wrong);
      return { ...order, legs: legs.map((each) => ({ style, settlement, ...each })) };
    }
    if (expiration === undefined || strike === undefined || right === undefined || price === undefined)
      return complain(context, `A FLEX Order needs "${wrong}".`, wrong);
    const only = { side: 'buy', ratio: 1, expiration, strike, right, price, style, settlement } as const;
    return { ...order, legs: [only] };
  });

/** People give a cabinet price for a whole contract, so this divides it into a price for one share. */
const perContract = f.field<Price>('dollars and cents for each contract, from 0 to 1.00', (text) => {
  const value = parsePrice(text);
  const isPrice = value !== undefined && value >= 0 && value <= MAX_PRICE && value % CENT === 0;
  return isPrice ? value / SHARES_PER_CONTRACT : undefined;
});

const cabinetInterest = z.strictObject({
  by: f.memberId,
  qty: f.quantity.optional(),
  capacity: entryKeys.capacity,
  ...clearingKeys,
});

const flexCabinet = z
  .strictObject({
    ...entryKeys,
    for: f.memberId.optional(),
    series: f.field('the name of a FLEX series', (text) => text.replace(/\s+/g, ' ') || undefined),
    perContract: perContract.default(CENT),
    against: f.listOf(cabinetInterest, MOST_RESPONSES),
  })
  .omit({ position: true })
  .transform(
    ({ buy, sell, perContract: price, ...rest }, context) =>
      ({ type: 'flexCabinet', ...sized(context, buy, sell), price, ...rest }) as const,
  );

export const flexRequests = {
  flexOrder,
  flexCabinet,
  flexResponse: z
    .strictObject({ ...entryKeys, to: f.clientId, user: f.memberId.optional(), price: f.netPrice })
    .transform(
      ({ buy, sell, ...rest }, context) =>
        ({ type: 'flexResponse', ...sized(context, buy, sell), ...rest }) as const,
    ),
  flexClass: plain('flexClass', {
    class: f.classSymbol,
    authorized: f.flag.optional(),
    cashSettled: f.flag.optional(),
    standardLimit: f.quantity.optional(),
    indexLimit: f.quantity.optional(),
  }),
};

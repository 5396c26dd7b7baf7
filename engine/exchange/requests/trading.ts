/** Members' requests. The keys are the drill format's. */
import { z } from 'zod';
import type { SeriesQuote } from '../../model/commands.ts';
import { ALLOWANCE_FORM, isAllowance } from '../../model/complex.ts';
import {
  INSTRUCTION_LIST,
  type InstructionKey,
  type INSTRUCTIONS,
  type KeyedInstruction,
} from '../../model/instructions.ts';
import {
  BLOCK_TERMS,
  LOCK_ELECTIONS,
  POSITION_EFFECTS,
  STOCK_MARKINGS,
  TIMES_IN_FORCE,
} from '../../model/order-terms.ts';
import { CAPACITIES, PORTS } from '../../model/participants.ts';
import { SIDES, type Side, type SizedPrice } from '../../model/price.ts';
import { ANTI_INTERNALIZATION_LEVELS, POST_ONLY_ELECTIONS } from '../../model/settings.ts';
import * as f from './fields.ts';
import { complain } from './read.ts';

/** As many as one SQF quote block holds. */
export const MAX_QUOTES_PER_BLOCK = 200;

export const quoteKeys = { series: f.series, bid: f.sizedPrice.optional(), ask: f.sizedPrice.optional() };

export function seriesQuote(quote: {
  series: string;
  bid?: SizedPrice | null;
  ask?: SizedPrice | null;
}): SeriesQuote {
  return { series: quote.series, bid: quote.bid ?? undefined, ask: quote.ask ?? undefined };
}

export const quoteList = f.listOf(z.strictObject(quoteKeys).transform(seriesQuote), MAX_QUOTES_PER_BLOCK);

const connection = f.clientId.optional();
const quoteBlock = { by: f.memberId, reentry: f.flag.optional(), connection };

export const legList = f.listOf(f.leg, 20);

const sized = { buy: f.quantity.optional(), sell: f.quantity.optional() };

export function sideAndSize(
  context: z.core.ParsePayload,
  buy?: number,
  sell?: number,
): { side: Side; qty: number } {
  if (buy !== undefined && sell === undefined) return { side: 'buy', qty: buy };
  if (sell !== undefined && buy === undefined) return { side: 'sell', qty: sell };
  return complain(context, 'An order needs a quantity under either "buy" or "sell", and not both.', 'buy');
}

export const clearingKeys = {
  giveUp: f.occNumber.optional(),
  cmta: f.occNumber.optional(),
  subAccount: f.memberId.optional(),
  position: f.oneOf(POSITION_EFFECTS).optional(),
};

/** The keys that an order and a response share. */
export const entryKeys = {
  id: f.clientId,
  by: f.memberId,
  ...sized,
  ...clearingKeys,
  capacity: f.oneOf(CAPACITIES).optional(),
  customer: f.memberId.optional(),
  commission: f.dollars.optional(),
  marking: f.oneOf(STOCK_MARKINGS).optional(),
  legPositions: f.listOf(f.oneOf(POSITION_EFFECTS), 20).optional(),
  port: f.oneOf(PORTS).optional(),
  connection,
};

export const tradeValueAllowance = f
  .field(ALLOWANCE_FORM, (text) => {
    const percent = /^(\d+\.?\d*|\.\d+) ?%?$/.test(text) ? Number.parseFloat(text) : NaN;
    return isAllowance(percent) ? percent : undefined;
  })
  .optional();

const FORMS = {
  flag: f.flag,
  quantity: f.quantity,
  sizeRange: z.strictObject({ min: f.quantity, max: f.quantity }),
  memberId: f.memberId,
};

type SchemaOf<Form> = Form extends keyof typeof FORMS
  ? (typeof FORMS)[Form]
  : Form extends readonly (infer Word extends string)[]
    ? ReturnType<typeof f.oneOf<Word>>
    : never;

/** The request keys of these instructions, each read by its declared form. */
export function instructionKeys<Key extends InstructionKey>(
  instructions: readonly KeyedInstruction<Key>[],
): { [Each in Key]: z.ZodOptional<SchemaOf<(typeof INSTRUCTIONS)[Each]['form']>> } {
  const schemas = instructions.map(({ key, form }) => [
    key,
    (typeof form === 'string' ? FORMS[form] : f.oneOf(form)).optional(),
  ]);
  return Object.fromEntries(schemas) as never;
}

const orderKeys = {
  ...entryKeys,
  stop: f.price.optional(),
  tif: f.oneOf(TIMES_IN_FORCE).optional(),
  until: f.date.optional(),
  ...instructionKeys(INSTRUCTION_LIST),
};

const order = z
  .strictObject({
    ...orderKeys,
    series: f.series,
    price: f.price.optional(),
    auction: f.oneOf(['block']).optional(),
    hide: f.listOf(f.oneOf(BLOCK_TERMS), 3).optional(),
  })
  .transform(
    ({ buy, sell, ...rest }, context) =>
      ({ type: 'order', ...sideAndSize(context, buy, sell), ...rest }) as const,
  );

/** An `order` request that has `legs`. */
export const complexOrder = z
  .strictObject({ ...orderKeys, legs: legList, price: f.netPrice.optional(), tradeValueAllowance })
  .transform(
    ({ buy, sell, ...rest }, context) =>
      ({ type: 'complexOrder', ...sideAndSize(context, buy, sell), ...rest }) as const,
  );

const respond = z
  .strictObject({
    ...entryKeys,
    to: f.clientId.optional(),
    exposure: f.quantity.optional(),
    auction: f.quantity.optional(),
    price: f.netPrice,
    tradeValueAllowance,
  })
  .transform(({ buy, sell, to, exposure, auction, ...rest }, context) => {
    const [named, again] = [to, exposure, auction].filter((each) => each !== undefined);
    if (named === undefined || again !== undefined)
      return complain(
        context,
        'Give either "to", an order\'s id, or its number as "exposure" or "auction".',
        'to',
      );
    return { type: 'respond', to: named, ...sideAndSize(context, buy, sell), ...rest } as const;
  });

/** A request whose keys are its command's. */
export function plain<const Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodType<{ type: Type } & z.output<z.ZodObject<Shape>>, z.input<z.ZodObject<Shape>>> {
  return z.strictObject(shape).transform((keys) => ({ type, ...keys }));
}

export const tradingRequests = {
  order,
  respond,
  replace: plain('replace', {
    id: f.clientId,
    by: f.memberId,
    qty: f.quantity.optional(),
    price: f.netPrice.optional(),
    stop: f.price.optional(),
    display: f.quantity.optional(),
    tif: f.oneOf(TIMES_IN_FORCE).optional(),
    until: f.date.optional(),
    autoMatch: f.autoMatch.optional(),
    connection,
  }),
  cancel: plain('cancel', { id: f.clientId, by: f.memberId, connection }),
  massCancel: plain('massCancel', {
    by: f.memberId,
    class: f.classSymbol.optional(),
    series: f.series.optional(),
    side: f.oneOf(SIDES).optional(),
    connection,
  }),
  quote: z
    .strictObject({ ...quoteBlock, ...quoteKeys })
    .transform(
      ({ series, bid, ask, ...block }) =>
        ({ type: 'quotes', ...block, quotes: [seriesQuote({ series, bid, ask })] }) as const,
    ),
  quotes: plain('quotes', { ...quoteBlock, quotes: quoteList }),
  purge: plain('purge', { by: f.memberId, class: f.classSymbol.optional() }),
  quoting: plain('quoting', {
    by: f.memberId,
    awayLock: f.oneOf(LOCK_ELECTIONS).optional(),
    postOnly: f.oneOf(POST_ONLY_ELECTIONS).optional(),
    antiInternalization: f.oneOf(ANTI_INTERNALIZATION_LEVELS).optional(),
  }),
  killSwitch: plain('killSwitch', {
    by: f.memberId,
    users: f.listOf(f.memberId, 1000).optional(),
    port: f.oneOf(PORTS).optional(),
  }),
};

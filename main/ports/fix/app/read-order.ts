/** New Order Single (D) and New Order Multileg (AB) as commands. A replace is read the same way. */
import {
  BLOCK_TERMS,
  mirrored,
  type ClearingInstructions,
  type ComplexOrderCommand,
  type Exchange,
  type OrderCommand,
  type OrderInstructions,
  type RespondCommand,
} from '../../../../engine/index.ts';
import { legPositionsAs } from '../../wire/positions.ts';
import type { FixFields } from '../codec/message.ts';
import {
  AUCTION_TYPE,
  CAPACITY,
  EXPOSES,
  ORDER_TYPE,
  POSITION,
  PRICE_PROTECTION,
  REFRESH,
  ROUTING,
  SIDE,
  TIME_IN_FORCE,
} from './codes.ts';
import { countIn, dateIn, fail, forbid, idIn, missing, priceIn, unsupported, wordIn } from './fields.ts';
import { areSameLegs, positionsIn, priceAsTraded, seriesIn, type ReadLegs } from './read-instrument.ts';

export interface Sender {
  readonly by: string;
  readonly connection: string | undefined;
}

export type NewOrder = OrderCommand | ComplexOrderCommand;

const SUB_ACCOUNT_LENGTH = 4;
const SHOWN_BY = { side: 'I', price: 'P', size: 'Q' } as const;

export function clearingIn(fields: FixFields): ClearingInstructions {
  return {
    giveUp: occNumberIn(fields, 76),
    cmta: occNumberIn(fields, 439),
    subAccount: fields.get(440)?.slice(0, SUB_ACCOUNT_LENGTH).toUpperCase(),
    position: wordIn(fields, 77, POSITION),
  };
}

function occNumberIn(fields: FixFields, tag: number): string | undefined {
  const text = fields.get(tag);
  if (text === undefined) return undefined;
  if (/^0?\d{1,4}$/.test(text)) return text.padStart(4, '0').slice(-4);
  return fail('bad-value', `Tag ${tag} must be an OCC number of up to four digits, not ${text}.`);
}

function flagsIn(fields: FixFields, tag: number, known: readonly string[]): string[] | undefined {
  const flags = fields.get(tag)?.split(' ');
  const stray = flags?.find((flag) => !known.includes(flag));
  if (stray !== undefined) unsupported(`"${stray}" in tag ${tag} is not supported. Use ${known.join(', ')}.`);
  return flags;
}

export function executionIn(fields: FixFields): Pick<OrderInstructions, 'aon' | 'iso'> {
  const flags = flagsIn(fields, 18, ['G', 'f']);
  return { aon: flags?.includes('G') ? true : undefined, iso: flags?.includes('f') ? true : undefined };
}

function pricesIn(fields: FixFields): Pick<OrderInstructions, 'price' | 'stop'> {
  const type = wordIn(fields, 40, ORDER_TYPE) ?? missing(40);
  const [hasLimit, hasStop] = [type.endsWith('limit'), type.startsWith('stop')];
  const [price, stop] = [priceIn(fields, 44), priceIn(fields, 99)];
  // Many engines send a zero in a price that does not apply.
  if (!hasLimit && price) fail('bad-value', `A ${type} order has no price (44).`);
  if (!hasStop && stop) fail('bad-value', `A ${type} order has no stop price (99).`);
  return {
    price: hasLimit ? (price ?? missing(44)) : undefined,
    stop: hasStop ? (stop ?? missing(99)) : undefined,
  };
}

function reserveIn(fields: FixFields): Pick<OrderInstructions, 'display' | 'refresh' | 'refreshRange'> {
  const [display, refresh, range] = [
    countIn(fields, 111),
    wordIn(fields, 1083, REFRESH),
    countIn(fields, 8020),
  ];
  if (display === undefined) return range ? missing(111) : {};
  if (range && range >= display) fail('bad-quantity', 'DisplayRange (8020) must be below MaxFloor (111).');
  return {
    display,
    refresh: refresh ?? 'exhausted',
    refreshRange: range ? { min: display - range, max: display + range } : undefined,
  };
}

/** Tag 9203 lists what the broadcast shows. Only a Block Order can hold back its terms. */
function disclosureIn(fields: FixFields): Pick<OrderInstructions, 'auction' | 'attributable' | 'hide'> {
  const isBlock = fields.get(9373) === AUCTION_TYPE.block && fields.get(9370) === undefined;
  const flags = flagsIn(fields, 9203, isBlock ? ['C', 'I', 'P', 'Q', 'E', 'H'] : ['C', 'I', 'P', 'Q', 'E']);
  if (flags && flags.length > 1 && (flags.includes('E') || flags.includes('H')))
    fail('bad-value', 'E and H stand alone in tag 9203.');
  const shows = (flag: string): boolean => flags?.some((each) => each === flag || each === 'E') ?? false;
  const attributable = shows('C') ? true : undefined;
  if (isBlock)
    return {
      auction: 'block',
      attributable,
      hide: flags && BLOCK_TERMS.filter((term) => !shows(SHOWN_BY[term])),
    };
  if (fields.get(9370) === undefined)
    forbid(fields, [9373], 'is for a Block Order (B), a cross, or a response with 9370');
  return { attributable };
}

function termsIn(fields: FixFields, { by, connection }: Sender): Omit<OrderInstructions, 'series' | 'side'> {
  if (countIn(fields, 110)) unsupported('A minimum quantity (110) is not supported.');
  forbid(fields, [9204, 9210, 9211, 9379], 'is not supported on an order');
  const tif = wordIn(fields, 59, TIME_IN_FORCE) ?? 'day';
  const route = wordIn(fields, 847, ROUTING);
  return {
    id: idIn(fields, 11),
    by,
    connection,
    qty: countIn(fields, 38) ?? missing(38),
    capacity: wordIn(fields, 204, CAPACITY) ?? missing(204),
    tif,
    until: dateIn(fields, 432) ?? (tif === 'gtd' ? missing(432) : undefined),
    route: route === 'post' ? undefined : route,
    addLiquidity: route === 'post' ? 'reprice' : undefined,
    ...pricesIn(fields),
    ...executionIn(fields),
    ...reserveIn(fields),
    ...disclosureIn(fields),
    ...clearingIn(fields),
  };
}

export function singleIn(fields: FixFields, sender: Sender): OrderCommand {
  const side = wordIn(fields, 54, SIDE) ?? missing(54);
  return { type: 'order', series: seriesIn(fields), side, ...termsIn(fields, sender) };
}

export function multilegIn(
  fields: FixFields,
  sender: Sender,
  { legs, marking }: ReadLegs,
): ComplexOrderCommand {
  if (fields.group(555).some((leg) => priceIn(leg, 566)))
    unsupported('Tag 566 is for the legs of a cross only.');
  const terms = termsIn(fields, sender);
  if (terms.auction) unsupported('A Block Order has a single leg.');
  return {
    ...terms,
    type: 'complexOrder',
    side: 'buy',
    legs,
    ...positionsIn(fields, legs, 564),
    marking,
    exposure: wordIn(fields, 9202, EXPOSES) ? 'expose' : undefined,
    dntt: wordIn(fields, 1092, PRICE_PROTECTION) ? true : undefined,
  };
}

/** The engine's response names only its auction, so what else the message names must be that auction's. */
export function responseOf(fields: FixFields, order: NewOrder, { inspect }: Exchange): RespondCommand {
  const to = countIn(fields, 9370) ?? missing(9370);
  const auction = inspect.auctions.running().find((each) => each.auction === to);
  const { legs } =
    auction ??
    inspect.complex.exposures().find((each) => each.exposure === to) ??
    fail('too-late', `No auction or exposure ${to} is running.`);
  const letter = AUCTION_TYPE[auction?.mechanism ?? 'exposure'];
  if ((fields.get(9373) ?? missing(9373)) !== letter)
    fail('bad-value', `Auction ${to} is of type ${String(letter)} (9373).`);

  const { id, by, connection, qty, capacity, marking, giveUp, cmta, subAccount, position, tif } = order;
  const {
    stop,
    until,
    aon,
    iso,
    display,
    refresh,
    route = 'dnr',
    addLiquidity,
    attributable,
    exposure,
    dntt,
  } = order;
  const hasMore = [stop, until, aon, iso, display, refresh, addLiquidity, attributable, exposure, dntt].some(
    Boolean,
  );
  if (order.price === undefined || hasMore || route !== 'dnr' || (tif !== 'day' && tif !== 'ioc'))
    unsupported('A response is a plain limit order, Day or IOC, that lasts as long as its auction.');

  const sides =
    order.type === 'order'
      ? order.series === auction?.series
        ? [order.side]
        : []
      : (['buy', 'sell'] as const).filter(
          (side) => legs && areSameLegs(order.legs, side === 'buy' ? legs : mirrored(legs)),
        );
  const side = sides[0] ?? fail('bad-value', `Auction ${to} is in another series or strategy.`);
  const price = priceAsTraded({ legs, side }, order.price) ?? order.price;
  return {
    type: 'respond',
    to,
    side,
    price,
    id,
    by,
    connection,
    qty,
    capacity,
    marking,
    giveUp,
    cmta,
    subAccount,
    position,
    legPositions: legPositionsAs(order, legs),
  };
}

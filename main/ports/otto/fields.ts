/** Reads the groups of fields that orders, crosses and trade changes share. */
import type {
  ClearingInstructions,
  OrderInstructions,
  PositionEffect,
  Price,
  TimeInForce,
} from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Instrument } from '../wire/instruments.ts';
import { positionsOf, type Positions } from '../wire/positions.ts';
import { meaning, reject } from './rejects.ts';
import { CAPACITIES } from './values.ts';

/** The keys of a command that say who sent it. */
export interface Sender {
  readonly by: string;
  readonly connection: string | undefined;
}

interface ClearingFields {
  readonly CMTA: number;
  readonly ClearingAccount: string;
  readonly OCCAccount: number;
}

export interface PartyFields extends ClearingFields {
  readonly ClOrdId: string;
  readonly Capacity: string;
  readonly PositionEffectMask: number;
  readonly StockLegShortSale: string;
  readonly StockCapacity: string;
}

type Party = ClearingInstructions & Positions & Pick<OrderInstructions, 'id' | 'capacity' | 'marking'>;

/** The bits of DisclosureMask. */
export const SHOWS = { firm: 1, side: 8, price: 16, size: 32 } as const;
const EVERY_DISCLOSURE = SHOWS.firm | SHOWS.side | SHOWS.price | SHOWS.size;

export const instrumentOf = ({ instruments }: PortContext, id: number): Instrument =>
  instruments.find(id) ?? reject('instrument');

const occNumber = (number: number): string | undefined =>
  number === 0 ? undefined : String(number).padStart(4, '0');

export function clearingOf({ CMTA, ClearingAccount, OCCAccount }: ClearingFields): ClearingInstructions {
  return { giveUp: occNumber(OCCAccount), cmta: occNumber(CMTA), subAccount: ClearingAccount || undefined };
}

/** Each bit is for the directory's leg of that LegId. */
function positionsIn(mask: number, { legs }: Instrument): Positions {
  const markOf = (bit: number): PositionEffect => ((mask >> bit) & 1 ? 'open' : 'close');
  return legs
    ? positionsOf(
        legs,
        legs.map((_, bit) => markOf(bit)),
      )
    : { position: markOf(0) };
}

export function partyOf(fields: PartyFields, instrument: Instrument): Party {
  if (!['', 'P', 'A', 'R'].includes(fields.StockCapacity)) reject('capacity');
  const markings = { N: undefined, H: 'short', E: 'short-exempt' } as const;
  return {
    id: fields.ClOrdId,
    capacity: meaning(CAPACITIES, fields.Capacity, 'capacity'),
    marking: meaning(markings, fields.StockLegShortSale, 'shortSale'),
    ...positionsIn(fields.PositionEffectMask, instrument),
    ...clearingOf(fields),
  };
}

/** None for a Market Order. */
export function limitOf(orderType: string, price: Price): Price | undefined {
  if (meaning({ L: true, M: false }, orderType, 'orderType')) return price;
  return price === 0 ? undefined : reject('price');
}

export const tifOf = (letter: string): TimeInForce =>
  meaning({ D: 'day', I: 'ioc', F: 'fok' } as const, letter, 'tif');

export const isoOf = (letter: string): true | undefined =>
  meaning({ N: undefined, I: true } as const, letter, 'iso');

/** A single-leg order is protected by the rules whichever it asks for. */
export function dnttOf(letter: string, { legs }: Instrument): true | undefined {
  return meaning({ L: false, N: true }, letter, 'priceProtection') && legs ? true : undefined;
}

/** Attribution shows the firm, and never its clearing details. */
export function attributionOf(mask: number): true | undefined {
  if ((mask & ~EVERY_DISCLOSURE) !== 0) reject('disclosure');
  return (mask & SHOWS.firm) === 0 ? undefined : true;
}

export function refuseFlex(request: {
  AuctionType: string;
  AuctionDuration: number;
  NumFlexLegs: number;
}): void {
  if (request.AuctionType === 'X') reject('auctionType');
  if (request.AuctionDuration !== 0) reject('auctionDuration');
  if (request.NumFlexLegs !== 0) reject('legCount');
}

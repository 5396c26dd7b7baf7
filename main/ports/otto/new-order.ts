/** A New Order as the engine's command: an order, a Complex Order or a response. */
import {
  BLOCK_TERMS,
  type ComplexOrderCommand,
  type Leg,
  type OrderCommand,
  type OrderInstructions,
  type RespondCommand,
} from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Instrument } from '../wire/instruments.ts';
import { legPositionsAs } from '../wire/positions.ts';
import {
  attributionOf,
  dnttOf,
  instrumentOf,
  isoOf,
  limitOf,
  partyOf,
  refuseFlex,
  SHOWS,
  tifOf,
  type Sender,
} from './fields.ts';
import { meaning, reject } from './rejects.ts';
import type { Request } from './requests.ts';
import { AUCTION_TYPES, priceAs, sideAs, SIDES } from './values.ts';

export type NewOrder = Omit<Request<'A'>, 'type' | 'entries' | 'Reserved'>;

/** What the short form means by the fields that it lacks. */
const SHORT_FORM = {
  CMTA: 0,
  ClearingAccount: '',
  OCCAccount: 0,
  CustAcct: '',
  PreferredParty: '',
  MinQty: 0,
  AuctionDuration: 0,
  DisclosureMask: SHOWS.side | SHOWS.price | SHOWS.size,
  DisplayQty: 0,
  DisplayWhen: 'N',
  DisplayMethod: 'N',
  DisplayLowQty: 0,
  DisplayHighQty: 0,
  StockLegShortSale: 'N',
  StockLegMpid: '',
  NumFlexLegs: 0,
};

export const inLongForm = (request: Request<'A' | 'B'>): NewOrder => ({ ...SHORT_FORM, ...request });

export function orderCommand(
  context: PortContext,
  sender: Sender,
  order: NewOrder,
): OrderCommand | ComplexOrderCommand | RespondCommand {
  refuseFlex(order);
  const instrument = instrumentOf(context, order.InstrumentId);
  const entry = {
    ...sender,
    ...partyOf(order, instrument),
    side: meaning(SIDES, order.Side, 'side'),
    qty: order.Quantity,
    price: limitOf(order.OrderType, order.Price),
  };
  const handling = handlingOf(order, instrument);
  if (order.AuctionId !== 0) {
    const { tif, ...instructions } = handling;
    if (tif === 'fok') reject('tif');
    if (Object.values(instructions).some(Boolean)) reject('attribute');
    const { flipped, legs } = auctionSpelling(context, order);
    const legPositions = legPositionsAs({ ...entry, legs: instrument.legs }, legs);
    const price = priceAs(flipped, entry.price ?? reject('orderType'));
    return {
      type: 'respond',
      ...entry,
      to: order.AuctionId,
      side: sideAs(flipped, entry.side),
      price,
      legPositions,
    };
  }
  const terms = { ...entry, ...handling, ...auctionTermsOf(order, instrument) };
  return instrument.legs
    ? { type: 'complexOrder', ...terms, legs: instrument.legs }
    : { type: 'order', ...terms, series: instrument.series };
}

type Terms = Partial<Omit<OrderInstructions, 'series' | 'legs' | 'respondsTo'>>;

function handlingOf(order: NewOrder, instrument: Instrument): Terms {
  if (order.MinQty !== 0 && order.MinQty !== order.Quantity) reject('minQuantity');
  return {
    tif: tifOf(order.TIF),
    aon: order.MinQty === 0 ? undefined : true,
    iso: isoOf(order.ISO),
    addLiquidity: meaning({ N: undefined, Y: 'cancel' } as const, order.ALOInst, 'alo'),
    dntt: dnttOf(order.PriceProtection, instrument),
    attributable: attributionOf(order.DisclosureMask),
    directed: order.PreferredParty || undefined,
    ...reserveOf(order),
  };
}

function reserveOf({
  DisplayQty,
  DisplayWhen,
  DisplayMethod,
  DisplayLowQty,
  DisplayHighQty,
}: NewOrder): Terms {
  if (DisplayMethod !== 'R' && DisplayLowQty + DisplayHighQty > 0) reject('reserve');
  if (DisplayQty === 0) return DisplayWhen === 'N' && DisplayMethod === 'N' ? {} : reject('reserve');
  const range = { min: DisplayLowQty, max: DisplayHighQty };
  return {
    display: DisplayQty,
    refresh: meaning({ I: 'any', E: 'exhausted' } as const, DisplayWhen, 'reserve'),
    refreshRange: meaning({ I: undefined, R: range }, DisplayMethod, 'reserve'),
  };
}

function auctionTermsOf({ AuctionType, TIF, DisclosureMask }: NewOrder, { legs }: Instrument): Terms {
  if (AuctionType === 'N') return {};
  if (AuctionType === 'O') return TIF === 'I' ? { tif: 'opg' } : reject('tif');
  if (AuctionType === 'E' && legs) return { exposure: 'expose' };
  if (AuctionType !== 'B' || legs) return reject('auctionType');
  const hide = BLOCK_TERMS.filter((term) => (DisclosureMask & SHOWS[term]) === 0);
  return { auction: 'block', hide: hide.length > 0 ? hide : undefined };
}

/** The engine takes a response in the agency order's spelling, which may mirror or reorder the directory's. */
function auctionSpelling(
  { exchange: { inspect }, instruments }: PortContext,
  order: NewOrder,
): { flipped: boolean; legs?: readonly Leg[] } {
  const auction = inspect.auctions.running().find((each) => each.auction === order.AuctionId);
  const named: { series?: string; legs?: readonly Leg[] } =
    auction ??
    inspect.complex.exposures().find((each) => each.exposure === order.AuctionId) ??
    reject('auctionId');
  if (order.AuctionType !== (auction ? AUCTION_TYPES[auction.mechanism] : 'E')) reject('auctionType');
  const { id, flipped } = named.legs
    ? instruments.strategy(named.legs)
    : { id: instruments.seriesId(named.series ?? ''), flipped: false };
  return id === order.InstrumentId ? { flipped, legs: named.legs } : reject('instrument');
}

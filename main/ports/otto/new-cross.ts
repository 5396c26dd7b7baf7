/** A New Cross Order as the engine's command. */
import { VENUE_PROFILES, type CrossCommand, type CrossMechanism } from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import {
  attributionOf,
  dnttOf,
  instrumentOf,
  isoOf,
  limitOf,
  partyOf,
  refuseFlex,
  type PartyFields,
  type Sender,
} from './fields.ts';
import { meaning, reject } from './rejects.ts';
import type { Request } from './requests.ts';
import { SIDES } from './values.ts';

type Cross = Request<'X'>;

/** The highest AuctionAllocPct, which is also the share that the rules give by default. */
const FULL_GUARANTEE = 40;

export function crossSide(
  cross: Cross,
  side: 'Primary' | 'Contra',
): PartyFields & { CustAcct: string; StockLegMpid: string } {
  return {
    ClOrdId: cross[`${side}ClOrdId`],
    CMTA: cross[`${side}CMTA`],
    ClearingAccount: cross[`${side}ClearingAccount`],
    OCCAccount: cross[`${side}OCCAccount`],
    CustAcct: cross[`${side}CustAcct`],
    Capacity: cross[`${side}Capacity`],
    PositionEffectMask: cross[`${side}PositionEffectMask`],
    StockLegShortSale: cross[`${side}StockLegShortSale`],
    StockLegMpid: cross[`${side}StockLegMpid`],
    StockCapacity: cross[`${side}StockCapacity`],
  };
}

export function crossCommand(context: PortContext, sender: Sender, cross: Cross): CrossCommand {
  refuseFlex(cross);
  const instrument = instrumentOf(context, cross.InstrumentId);
  const mechanism = mechanismOf(context, cross);
  if (cross.EffectiveTime !== 0) reject('time');
  if (cross.ContraQuantity !== cross.PrimaryQuantity) reject('quantity');
  const contraLimit = limitOf(cross.ContraOrderType, cross.ContraPrice);
  return {
    type: 'cross',
    mechanism,
    ...sender,
    ...(instrument.legs ? { legs: instrument.legs } : { series: instrument.series }),
    ...partyOf(crossSide(cross, 'Primary'), instrument),
    contra: partyOf(crossSide(cross, 'Contra'), instrument),
    side: meaning(SIDES, cross.Side, 'side'),
    qty: cross.PrimaryQuantity,
    price: cross.PrimaryPrice,
    autoMatch: contraLimit === cross.PrimaryPrice ? undefined : (contraLimit ?? 'market'),
    iso: isoOf(cross.ISO),
    dntt: dnttOf(cross.PriceProtection, instrument),
    attributable: attributionOf(cross.DisclosureMask),
    ...guaranteeOf(mechanism, cross.AuctionAllocPct),
  };
}

function mechanismOf({ exchange }: PortContext, { CrossType, AuctionType }: Cross): CrossMechanism {
  const improvement = VENUE_PROFILES[exchange.venue].mechanisms.includes('pixl') ? 'pixl' : 'pim';
  const byCrossType: Record<string, Record<string, CrossMechanism>> = {
    A: { P: improvement, H: 'facilitation', S: 'solicitation' },
    Q: { N: 'qcc' },
    C: { N: 'customer' },
  };
  return meaning(meaning(byCrossType, CrossType, 'crossType'), AuctionType, 'auctionType');
}

function guaranteeOf(
  mechanism: CrossMechanism,
  percent: number,
): Pick<CrossCommand, 'surrender' | 'guarantee'> {
  if (percent > (mechanism === 'solicitation' ? 0 : FULL_GUARANTEE)) reject('attribute');
  if (percent === FULL_GUARANTEE || !['pixl', 'pim', 'facilitation'].includes(mechanism)) return {};
  return mechanism === 'pixl' && percent === 0 ? { surrender: true } : { guarantee: percent };
}

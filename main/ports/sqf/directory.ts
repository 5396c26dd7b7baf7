/** SQF's directories, and a badge's request to add a strategy to them. */
import { isStock, type Leg } from '../../../engine/index.ts';
import { legInstrumentId, SIDE_CODES } from '../wire/codes.ts';
import type { PortContext } from '../wire/gateway.ts';
import { secondsAndNanos, type ReferenceData, type ReferenceMessages } from '../wire/reference-data.ts';
import {
  COMPLEX_ACTION,
  COMPLEX_DIRECTORY,
  SIMPLE_ACTION,
  SIMPLE_DIRECTORY,
  SYSTEM_EVENT,
} from './replies.ts';
import type { Request } from './requests.ts';
import { STATUS, statusOf, type Status } from './status.ts';

export function referenceMessages(context: PortContext): ReferenceMessages {
  const time = secondsAndNanos.bind(undefined, context);
  return {
    systemEvent: (at, EventCode) =>
      SYSTEM_EVENT.encode({ ...time(at), EventCode, Version: 9, SubVersion: 0 }),
    option: (at, listing) =>
      SIMPLE_DIRECTORY.encode({
        ...time(at),
        InstrumentId: listing.instrumentId,
        SecuritySymbol: listing.root,
        Expiration: listing.expiration,
        StrikePrice: listing.strike,
        OptionType: listing.right,
        Underlying: listing.product,
        ClosingType: listing.closingType,
        Tradable: 'Y',
        MPV: listing.mpv,
      }),
    strategy: (at, { id, product, legs }) =>
      COMPLEX_DIRECTORY.encode(
        { ...time(at), InstrumentId: id, Underlying: product },
        legs.map((leg) => ({
          LegInstrumentId: legInstrumentId(context.instruments, leg),
          LegSide: SIDE_CODES[leg.side],
          LegRatio: leg.ratio,
        })),
      ),
    optionAction: (at, { instrumentId }, TradingState) =>
      SIMPLE_ACTION.encode({ ...time(at), InstrumentId: instrumentId, TradingState }),
    strategyAction: (at, { id }, TradingState) =>
      COMPLEX_ACTION.encode({ ...time(at), InstrumentId: id, TradingState }),
  };
}

export function addStrategy(context: PortContext, reference: ReferenceData, request: Request<'AC'>): Status {
  const legs: Leg[] = [];
  for (const { LegInstrumentId: id, LegSide, LegRatio: ratio } of request.entries) {
    const series = id === 0 ? request.Underlying : context.instruments.find(id)?.series;
    if (series === undefined || isStock({ series }) !== (id === 0)) return STATUS.badInstrument;
    if (LegSide !== 'B' && LegSide !== 'S') return STATUS.badSide;
    legs.push({ side: LegSide === 'B' ? 'buy' : 'sell', ratio, series });
  }
  const { inspect } = context.exchange;
  const { summary } = inspect.complex.strategy(legs);
  if (summary?.class !== request.Underlying) return STATUS.badInstrument;
  if (summary.fault) return statusOf(summary.fault);
  if (!inspect.risk.badge(request.Badge)?.classes.some((each) => each.class === summary.class))
    return STATUS.notPermitted;
  reference.announce(context.now, legs);
  return STATUS.ok;
}

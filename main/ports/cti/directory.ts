import {
  isStock,
  parseSeries,
  SHARES_PER_CONTRACT,
  type Instant,
  type SeriesName,
} from '../../../engine/index.ts';
import { legInstrumentId, SIDE_CODES } from '../wire/codes.ts';
import type { PortContext } from '../wire/gateway.ts';
import { secondsAndNanos, type ReferenceMessages } from '../wire/reference-data.ts';
import {
  DIRECTORY,
  OPTION_ACTION,
  STRATEGY,
  STRATEGY_ACTION,
  SYSTEM_EVENT,
  VERSION,
  type TradeValues,
} from './layouts.ts';

/** A FLEX series' name may go on to give its style and settlement. */
const WORDS_IN_A_SERIES = 4;

export function headerAt(
  context: PortContext,
  at: Instant,
): Pick<TradeValues, 'Seconds' | 'Nanoseconds' | 'Version'> {
  return { ...secondsAndNanos(context, at), Version: VERSION };
}

export function optionTerms(
  series: SeriesName,
): Pick<TradeValues, 'SecuritySymbol' | 'Expiration' | 'StrikePrice' | 'OptionKind'> {
  if (isStock({ series })) return { SecuritySymbol: series };
  const terms = parseSeries(series.split(' ', WORDS_IN_A_SERIES).join(' '));
  return {
    SecuritySymbol: terms?.root,
    Expiration: terms?.expiration,
    StrikePrice: terms?.strike,
    OptionKind: terms?.right,
  };
}

export function referenceMessages(context: PortContext): ReferenceMessages {
  const header = headerAt.bind(undefined, context);
  return {
    systemEvent: (at, EventCode) => SYSTEM_EVENT.encode({ ...header(at), EventCode }),
    option: (at, listing) =>
      DIRECTORY.encode({
        ...header(at),
        ...optionTerms(listing.name),
        OptionId: listing.instrumentId,
        Underlying: listing.product,
        ClosingType: listing.closingType,
        Tradable: 'Y',
        MPV: listing.mpv,
        ClosingOnly: listing.closingOnly,
        ContractSize: SHARES_PER_CONTRACT,
      }),
    strategy: (at, { id, product, legs }) =>
      STRATEGY.encode(
        { ...header(at), StrategyId: id, Underlying: product, Action: 'A' },
        legs.map((leg) => ({
          ...optionTerms(leg.series),
          OptionId: legInstrumentId(context.instruments, leg),
          LegSide: SIDE_CODES[leg.side],
          LegRatio: leg.ratio,
        })),
      ),
    optionAction: (at, { name, instrumentId }, TradingState) =>
      OPTION_ACTION.encode({ ...header(at), ...optionTerms(name), OptionId: instrumentId, TradingState }),
    strategyAction: (at, { id }, TradingState) =>
      STRATEGY_ACTION.encode({ ...header(at), StrategyId: id, TradingState }),
  };
}

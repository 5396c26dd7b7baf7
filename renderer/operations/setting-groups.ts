import { SETTING_KEYS, type Settings } from '../../engine/index.ts';

const [SIZE, PRICE, RANGE, OPENING] = [
  'Size and allocation',
  'Price protections',
  'Trade range and routing',
  'Opening',
];

const GROUP_OF: Readonly<Record<keyof Settings, string>> = {
  maxOrderSize: SIZE,
  smallOrderSize: SIZE,
  directedPercent: SIZE,
  priceProtection: PRICE,
  priceProtectionAmount: PRICE,
  marketOrderSpread: PRICE,
  marketOrderTimeout: PRICE,
  tradeRange: RANGE,
  postingPeriod: RANGE,
  tradeRangeRounds: RANGE,
  routeTimer: RANGE,
  openingDelay: OPENING,
  loneQuoteWait: OPENING,
  qualityOpeningPercent: OPENING,
  openingRange: OPENING,
  imbalanceTimer: OPENING,
  extraImbalanceMessages: OPENING,
  openingCancelTimer: OPENING,
};

export const SETTING_GROUPS = Map.groupBy(SETTING_KEYS, (key) => GROUP_OF[key]);

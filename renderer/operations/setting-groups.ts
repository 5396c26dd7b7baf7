import { SETTING_KEYS, type Settings } from '../../engine/index.ts';

const [SIZE, PRICE, RANGE, OPENING, COMPLEX, FLOOR] = [
  'Size and allocation',
  'Price protections',
  'Trade range and routing',
  'Opening',
  'Complex orders',
  'Floor',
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
  exposurePeriod: COMPLEX,
  leggingInterval: COMPLEX,
  tradeThroughAmount: COMPLEX,
  tradeThroughPercent: COMPLEX,
  spreadBufferBelow: COMPLEX,
  spreadBufferAbove: COMPLEX,
  spreadBufferPercent: COMPLEX,
  complexPriceAmount: COMPLEX,
  complexPricePercent: COMPLEX,
  maxShares: COMPLEX,
  auctionPeriod: SIZE,
  crossingGuarantee: FLOOR,
  floorRetryPeriod: FLOOR,
};

export const SETTING_GROUPS = Map.groupBy(SETTING_KEYS, (key) => GROUP_OF[key]);

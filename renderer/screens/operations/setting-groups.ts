import { VENUE_SETTINGS, type Settings, type Venue } from '../../../engine/index.ts';

const [SIZE, PRICE, RANGE, OPENING, COMPLEX, FLOOR, QUOTES] = [
  'Size and allocation',
  'Price protections',
  'Trade range and routing',
  'Opening',
  'Complex orders',
  'Floor',
  'Quote protections',
];

const GROUP_OF: Readonly<Record<keyof Settings, string>> = {
  maxOrderSize: SIZE,
  smallOrderSize: SIZE,
  directedPercent: SIZE,
  priceProtection: PRICE,
  priceProtectionAmount: PRICE,
  priceProtectionPercent: PRICE,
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
  singleLookBack: QUOTES,
};

export function settingGroups(venue: Venue): Map<string, (keyof Settings)[]> {
  return Map.groupBy(VENUE_SETTINGS[venue].keys, (key) => GROUP_OF[key]);
}

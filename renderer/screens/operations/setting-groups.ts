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

const RANGE_TABLE = 'Trade range by category';
const QUALITY_TABLE = 'Quality Opening Market';

/** What the groups that are tables say under their heading. */
export const GROUP_NOTES: Readonly<Record<string, string>> = {
  [RANGE_TABLE]: 'By Reference Price. A row of 0 uses the general Acceptable Trade Range.',
  [QUALITY_TABLE]: 'A row of 0 uses the share of the valid width.',
};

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
  tradeRangePennyLow: RANGE_TABLE,
  tradeRangePennyHigh: RANGE_TABLE,
  tradeRangeAllPennyLow: RANGE_TABLE,
  tradeRangeAllPennyHigh: RANGE_TABLE,
  tradeRangeStandardLow: RANGE_TABLE,
  tradeRangeStandardHigh: RANGE_TABLE,
  postingPeriod: RANGE,
  tradeRangeRounds: RANGE,
  routeTimer: RANGE,
  openingDelay: OPENING,
  loneQuoteWait: OPENING,
  qualityOpeningPercent: QUALITY_TABLE,
  qualityPennyBelow2: QUALITY_TABLE,
  qualityPennyTo5: QUALITY_TABLE,
  qualityPennyTo10: QUALITY_TABLE,
  qualityPennyTo20: QUALITY_TABLE,
  qualityPennyAbove20: QUALITY_TABLE,
  qualityStandardBelow2: QUALITY_TABLE,
  qualityStandardTo5: QUALITY_TABLE,
  qualityStandardTo10: QUALITY_TABLE,
  qualityStandardTo20: QUALITY_TABLE,
  qualityStandardAbove20: QUALITY_TABLE,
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

/** The Acceptable Trade Range by a class's increments, for a Reference Price below $3 and from $3. */
export const TRADE_RANGE_TABLE = {
  penny: ['tradeRangePennyLow', 'tradeRangePennyHigh'],
  'all-penny': ['tradeRangeAllPennyLow', 'tradeRangeAllPennyHigh'],
  standard: ['tradeRangeStandardLow', 'tradeRangeStandardHigh'],
} as const;
export type TradeRangeKey = (typeof TRADE_RANGE_TABLE)[keyof typeof TRADE_RANGE_TABLE][number];

/** The widest Quality Opening Market in Penny and other classes, in the same rows of bids as the valid width. */
export const QUALITY_TABLE = {
  penny: [
    'qualityPennyBelow2',
    'qualityPennyTo5',
    'qualityPennyTo10',
    'qualityPennyTo20',
    'qualityPennyAbove20',
  ],
  standard: [
    'qualityStandardBelow2',
    'qualityStandardTo5',
    'qualityStandardTo10',
    'qualityStandardTo20',
    'qualityStandardAbove20',
  ],
} as const;
export type QualityKey = (typeof QUALITY_TABLE)[keyof typeof QUALITY_TABLE][number];

/** Values that the rules leave to the exchange. `venue/settings.ts` holds their defaults, units and bounds. */
export interface Settings extends Readonly<Record<TradeRangeKey | QualityKey, number>> {
  readonly maxOrderSize: number;
  readonly smallOrderSize: number;
  readonly directedPercent: number;
  readonly priceProtection: number;
  readonly priceProtectionAmount: number;
  readonly priceProtectionPercent: number;
  readonly marketOrderSpread: number;
  readonly marketOrderTimeout: number;
  readonly tradeRange: number;
  readonly postingPeriod: number;
  readonly tradeRangeRounds: number;
  readonly routeTimer: number;
  readonly openingDelay: number;
  readonly loneQuoteWait: number;
  readonly qualityOpeningPercent: number;
  readonly openingRange: number;
  readonly imbalanceTimer: number;
  readonly extraImbalanceMessages: number;
  readonly openingCancelTimer: number;
  readonly exposurePeriod: number;
  readonly leggingInterval: number;
  readonly tradeThroughAmount: number;
  readonly tradeThroughPercent: number;
  readonly spreadBufferBelow: number;
  readonly spreadBufferAbove: number;
  readonly spreadBufferPercent: number;
  readonly complexPriceAmount: number;
  readonly complexPricePercent: number;
  readonly maxShares: number;
  readonly auctionPeriod: number;
  readonly crossingGuarantee: number;
  readonly floorRetryPeriod: number;
  /** 1 counts quote thresholds over one look-back window, where 0 starts a period at every execution. */
  readonly singleLookBack: number;
}

/** How a firm wants its orders and quotes handled. */
export interface OrderElections {
  /** Cancel a Market Order that rests too long, or whose series is halted (Options 3 §7(a)). */
  readonly cancelMarketOrders: boolean;
  /** Return interest after one Posting Period at the edge of the Acceptable Trade Range (§15(b)(1)(B)). */
  readonly returnAtRange: boolean;
  /** Return orders from a series that is not open when the Opening Process Cancel Timer ends (§8(l)). */
  readonly returnUnopened: boolean;
  /** Whether the firm has the agreement with the stock desk that a stock leg needs (§14, Supp. .02). */
  readonly stockBrokerage: boolean;
}

export const POST_ONLY_ELECTIONS = ['off', 'cancel', 'reprice'] as const;
export const ANTI_INTERNALIZATION_LEVELS = ['badge', 'account', 'firm'] as const;
export type AntiInternalizationLevel = (typeof ANTI_INTERNALIZATION_LEVELS)[number];

/** How a badge wants its quotes handled. */
export interface QuotingElections {
  /** For a quote that would lock or cross an away market (Options 3 §4(b)(6)). */
  readonly awayLock: 'cancel' | 'reprice';
  /** For a quote that would take liquidity (§15(c)(3)). */
  readonly postOnly: (typeof POST_ONLY_ELECTIONS)[number];
  /** Whose interest may not trade together (§15(c)(1)). It is one choice for all of the firm's badges. */
  readonly antiInternalization: AntiInternalizationLevel;
}

/** Values that the rules leave to the exchange. `venue/settings.ts` holds their defaults and bounds. */
export interface Settings {
  readonly maxOrderSize: number;
  readonly smallOrderSize: number;
  readonly directedPercent: number;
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

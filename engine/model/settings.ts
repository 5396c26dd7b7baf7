/** Values that the rules leave to the exchange. `venue/settings.ts` holds their defaults and bounds. */
export interface Settings {
  readonly maxOrderSize: number;
  readonly smallOrderSize: number;
  readonly directedPercent: number;
}

/** How a badge wants its quotes handled. */
export interface QuotingElections {
  /** For a quote that would lock or cross an away market (Options 3 §4(b)(6)). */
  readonly awayLock: 'cancel' | 'reprice';
}

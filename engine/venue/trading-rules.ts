/** How the venues differ in orders, allocation and complex trading. */
import type { Venue } from '../model/facts.ts';

export interface TradingRules {}

export const TRADING_RULES: Readonly<Record<Venue, TradingRules>> = { phlx: {}, mrx: {} };

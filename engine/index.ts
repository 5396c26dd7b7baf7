/** The engine's public face. `docs/engine-api.md` shows it in use. */
export {
  ENGINE_REVISION,
  Exchange,
  type ExchangeOptions,
  type NewExchangeOptions,
} from './exchange/exchange.ts';
export type * from './exchange/inspector.ts';
export type * from './exchange/clearing-inspector.ts';
export type * from './exchange/risk-inspector.ts';
export type * from './exchange/complex-inspector.ts';
export type * from './exchange/feed-inspector.ts';
export type { DepthLevel } from './book/depth.ts';
export { FILL_BOUNDS, type AwayQuote } from './matching/away-markets.ts';

export type * from './model/allocation.ts';
export * from './model/clearing.ts';
export type * from './model/commands.ts';
export * from './model/corrections.ts';
export * from './model/complex.ts';
export * from './model/events.ts';
export type * from './model/auction.ts';
export type * from './model/facts.ts';
export { VENUES } from './model/facts.ts';
export * from './model/increments.ts';
export * from './model/legs.ts';
export * from './model/maps.ts';
export * from './model/option-class.ts';
export * from './model/order-terms.ts';
export * from './model/participants.ts';
export * from './model/price.ts';
export { citesWithin, type Problem, type Reason } from './model/reason.ts';
export * from './model/risk-commands.ts';
export * from './model/risk-state.ts';
export * from './model/series.ts';
export type * from './model/session-commands.ts';
export type * from './model/session-events.ts';
export * from './model/settings.ts';
export * from './model/time.ts';

export * from './venue/calendar.ts';
export { formatBounds, formatInUnit, type Bounds, type Unit } from './venue/bounds.ts';
export {
  DEFAULT_SETTINGS,
  MAX_CONTRACTS,
  SETTING_BOUNDS,
  SETTING_KEYS,
  settingsCommand,
  VENUE_SETTINGS,
} from './venue/settings.ts';
export { VENUE_PROFILES, type VenueProfile } from './venue/profile.ts';
export { restate, sentenceOn } from './venue/restate.ts';
export { citationOn, wordsOn } from './venue/vocabulary.ts';
export type { Phase } from './venue/trading-day.ts';
export { DEFAULT_ELECTIONS, DEFAULT_HANDLING } from './directory/elections.ts';
export { keepsPriority } from './orders/replacement.ts';

export { COMPLEX_CLASS_BOUNDS, DEFAULT_COMPLEX_CLASS } from './complex/class-settings.ts';
export type { PriceBand } from './complex/protections.ts';
export { mayGiveUp, type Permission } from './clearing/give-up-rule.ts';
export { MAX_PORTS, portFees, tariffText, type PortFeeLine, type PortFees } from './clearing/port-fees.ts';
export { ERROR_NAMES } from './clearing/ruling.ts';
export type { OpeningStatus } from './opening/opening.ts';
export { validWidthAt } from './opening/valid-width.ts';
export type { QuotingObligation } from './quotes/quoting-time.ts';
export * from './risk/bounds.ts';
export type { ProtectionSummary } from './risk/class-protection.ts';
export type { Lodged } from './risk/connections.ts';
export type { ProgramSummary } from './risk/market-wide.ts';
export type { MultiTriggerSummary } from './risk/multi-trigger.ts';

export * as fields from './requests/fields.ts';
export { DEFAULT_AWAY_MARKET } from './requests/fields.ts';
export * from './requests/parse-command.ts';
export { complain, read, type Reading } from './requests/read.ts';
export { clearingKeys, legList, MAX_QUOTES_PER_BLOCK } from './requests/trading.ts';

export * from './explain/allocation.ts';
export { priceImprovement } from './explain/auctions.ts';
export { describeNet } from './explain/complex.ts';
export { describeClearing } from './explain/clearing.ts';
export * from './explain/events.ts';
export * from './explain/labels.ts';
export * from './explain/order-records.ts';
export * from './explain/risk.ts';
export * from './explain/venue-words.ts';
export { describeHandling, describeImbalance } from './explain/session.ts';

export { valueSeries, type Valuation } from './pricing/black-scholes.ts';
export { volatilityAt, type Greeks } from './pricing/greeks.ts';

export * from './strategies/editing.ts';
export * from './strategies/naming.ts';
export * from './strategies/position.ts';
export {
  fromTemplate,
  TEMPLATE_NAMES,
  type TemplateMarket,
  type TemplateName,
} from './strategies/templates.ts';
export * from './floor/index.ts';
export type * from './exchange/auction-inspector.ts';
export type * from './exchange/floor-inspector.ts';
export * from './flex/index.ts';
export type * from './exchange/flex-inspector.ts';
export * from './staging/index.ts';
export type * from './exchange/staging-inspector.ts';

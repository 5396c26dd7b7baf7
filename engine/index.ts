/** The engine's public face. `docs/reference/engine-api.md` shows it in use. */
export {
  ENGINE_REVISION,
  Exchange,
  type ExchangeOptions,
  type NewExchangeOptions,
} from './exchange/exchange.ts';
export type * from './exchange/inspection/inspector.ts';
export type * from './exchange/inspection/clearing-inspector.ts';
export type * from './exchange/inspection/risk-inspector.ts';
export type * from './exchange/inspection/complex-inspector.ts';
export type * from './exchange/inspection/feed-inspector.ts';
export type { DepthLevel } from './book/depth.ts';
export { FILL_BOUNDS, type AwayQuote } from './market/matching/away-markets.ts';

export type * from './model/allocation.ts';
export type * from './model/authorization.ts';
export * from './model/clearing.ts';
export type * from './model/commands.ts';
export * from './model/corrections.ts';
export * from './model/customers.ts';
export * from './model/complex.ts';
export * from './model/events.ts';
export type * from './model/auction.ts';
export type * from './model/facts.ts';
export * from './model/venues.ts';
export { cite, type Citation, type Rule } from './model/citations.ts';
export * from './model/increments.ts';
export * from './model/instructions.ts';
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
export * from './venue/restate.ts';
export type { Phase } from './venue/trading-day.ts';
export { DEFAULT_ELECTIONS, DEFAULT_HANDLING } from './venue/elections.ts';
export { keepsPriority } from './market/orders/replacement.ts';

export { COMPLEX_CLASS_BOUNDS, DEFAULT_COMPLEX_CLASS } from './market/complex/class-settings.ts';
export type { PriceBand } from './market/complex/protections.ts';
export { mayGiveUp, type Permission } from './clearing/give-up-rule.ts';
export { MAX_PORTS, portFees, tariffText, type PortFeeLine, type PortFees } from './clearing/port-fees.ts';
export { apportion, sum } from './clearing/shares.ts';
export { ERROR_NAMES } from './clearing/ruling.ts';
export type { OpeningStatus } from './market/opening/opening.ts';
export { validWidthAt } from './market/opening/valid-width.ts';
export type { QuotingObligation } from './market/quotes/quoting-time.ts';
export * from './risk/bounds.ts';
export type { ProtectionSummary } from './risk/class-protection.ts';
export type { Lodged } from './risk/connections.ts';
export type { ProgramSummary } from './risk/market-wide.ts';
export type { MultiTriggerSummary } from './risk/multi-trigger.ts';

export * as fields from './exchange/requests/fields.ts';
export { DEFAULT_AWAY_MARKET } from './exchange/requests/fields.ts';
export { completions } from './exchange/requests/line-completions.ts';
export { classOf, readSeries } from './exchange/requests/line-instrument.ts';
export {
  listingsOf,
  LONGEST_LINE,
  type LineListings,
  type LineQuestion,
} from './exchange/requests/line-words.ts';
export * from './exchange/requests/order-line.ts';
export * from './exchange/requests/parse-command.ts';
export * from './exchange/requests/write-order-line.ts';
export { complain, read, type Reading } from './exchange/requests/read.ts';
export { clearingKeys, legList, MAX_QUOTES_PER_BLOCK } from './exchange/requests/trading.ts';

export * from './exchange/explain/allocation.ts';
export { priceImprovement } from './exchange/explain/auctions.ts';
export { describeNet } from './exchange/explain/complex.ts';
export { describeClearing } from './exchange/explain/clearing.ts';
export * from './exchange/explain/events.ts';
export * from './exchange/explain/labels.ts';
export * from './exchange/explain/order-records.ts';
export * from './exchange/explain/risk.ts';
export * from './exchange/explain/venue-words.ts';
export { describeHandling, describeImbalance } from './exchange/explain/session.ts';

export { valueSeries, type Valuation } from './analytics/black-scholes.ts';
export { volatilityAt, type Greeks } from './analytics/greeks.ts';

export * from './analytics/editing.ts';
export * from './analytics/naming.ts';
export * from './analytics/position.ts';
export {
  fromTemplate,
  TEMPLATE_NAMES,
  type TemplateMarket,
  type TemplateName,
} from './analytics/templates.ts';
export * from './model/cross.ts';
export * from './model/floor.ts';
export * from './mechanisms/floor/crowd/allocation.ts';
export type { Tranche } from './mechanisms/floor/split-price.ts';
export type * from './exchange/inspection/auction-inspector.ts';
export type * from './exchange/inspection/floor-inspector.ts';
export * from './model/flex.ts';
export { formatPerContract } from './mechanisms/flex/cabinet.ts';
export { INDEX_LIMITS } from './mechanisms/flex/classes.ts';
export type * from './exchange/inspection/flex-inspector.ts';
export * from './model/staging.ts';
export { ticketInstrument, ticketKind, ticketPrice, ticketSummary } from './exchange/explain/staging.ts';
export { previewRelease, type ReleasePreview } from './exchange/inspection/release-preview.ts';
export { commandOfTicket, wholeRequest, withoutIds } from './exchange/staging/ticket-terms.ts';
export type * from './exchange/inspection/staging-inspector.ts';

export {
  /** @deprecated Use `previewRelease`. */
  previewRelease as outlookOf,
  /** @deprecated Use `ReleasePreview`. */
  type ReleasePreview as Outlook,
} from './exchange/inspection/release-preview.ts';
export type {
  /** @deprecated Use `FloorPreview`. */
  FloorPreview as FloorOutlook,
} from './exchange/inspection/floor-inspector.ts';
export type {
  /** @deprecated Use `CorrectableParty`. */
  CorrectableParty as KeptParty,
  /** @deprecated Use `CorrectableTrade`. */
  CorrectableTrade as KeptTrade,
} from './model/corrections.ts';

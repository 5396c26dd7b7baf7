/** The legal ranges and defaults of members' risk settings. Where a rule gives no upper bound, it is Outcry's. */
import { cite } from '../model/citations.ts';
import type { Port } from '../model/participants.ts';
import { CENT, DOLLAR } from '../model/price.ts';
import type { MarketWideCount, OptionalLimits, RapidFire } from '../model/risk-commands.ts';
import { HOUR_MS, SECOND_MS, type Instant } from '../model/time.ts';
import { byVenue, type Venue } from '../model/venues.ts';
import { bounds, type Bounds } from '../venue/bounds.ts';
import type { Safeguards } from '../venue/safeguards.ts';

/** The default is a million a second, so that a protection that nobody has set does not trip. */
export const DEFAULT_THRESHOLD = 1_000_000;
export const DEFAULT_PERIOD_MS = SECOND_MS;

const MOST = 999_999_999;
const QUOTES = 'Options 3 §15(c)(2)';
const MARKET_WIDE = cite('phlx', 'Options 3 §15(a)(3)');

export const VENUE_RAPID_FIRE_BOUNDS = byVenue<Readonly<Record<keyof RapidFire, Bounds>>>((venue) => ({
  period: bounds('The Specified Time Period', 'duration', 1, 30 * SECOND_MS, cite(venue, `${QUOTES}(A)`)),
  percentage: bounds('The Percentage Threshold', 'percent', 1, 1_000_000, cite(venue, `${QUOTES}(A)(i)`)),
  volume: bounds('The Volume Threshold', 'contracts', 1, MOST, cite(venue, `${QUOTES}(A)(ii)`)),
  delta: bounds('The Delta Threshold', 'contracts', 1, MOST, cite(venue, `${QUOTES}(A)(iii)`)),
  vega: bounds('The Vega Threshold', 'contracts', 1, MOST, cite(venue, `${QUOTES}(A)(iv)`)),
}));

/** PHLX's. */
export const RAPID_FIRE_BOUNDS = VENUE_RAPID_FIRE_BOUNDS.phlx;

/** The badge's settings, with the default in place of each mandatory threshold that was left out. */
export function withDefaults({ mandatoryThresholds }: Safeguards, set: RapidFire): RapidFire {
  const defaults = mandatoryThresholds.map((name) => [name, set[name] ?? DEFAULT_THRESHOLD] as const);
  return { ...set, ...Object.fromEntries(defaults) };
}

export const CONTRACT_LIMIT_BOUNDS = bounds('The Contract Limit', 'contracts', 1, MOST, `${QUOTES}(B)`);
export const DECREMENT_BOUNDS = bounds('A decrement', 'contracts', 1, MOST, `${QUOTES}(B)`);

export const MULTI_TRIGGER_BOUNDS = {
  period: bounds('The Multi-Trigger period', 'duration', 1, 30 * SECOND_MS, cite('phlx', `${QUOTES}(C)`)),
  triggers: bounds('The number of allowable triggers', 'count', 0, 1_000_000, cite('phlx', `${QUOTES}(C)`)),
};

const PARAMETER = cite('mrx', `${QUOTES}(C)`);

export const PURGE_LIMIT_BOUNDS: Readonly<Record<Venue, typeof MULTI_TRIGGER_BOUNDS>> = {
  phlx: MULTI_TRIGGER_BOUNDS,
  mrx: {
    period: bounds("The Market-Wide Parameter's period", 'duration', 1, 24 * HOUR_MS, PARAMETER),
    triggers: bounds('The Market-Wide Parameter', 'count', 0, 1_000_000, PARAMETER),
  },
};

/** Where the limit on purges is mandatory, a badge has this until it gives its own. */
export const DEFAULT_PURGE_LIMIT = { period: DEFAULT_PERIOD_MS, triggers: DEFAULT_THRESHOLD };

/** This and `MARKET_WIDE_BOUNDS` cite PHLX's paragraph. Both venues have the same ranges. */
export const MARKET_WIDE_PERIOD_BOUNDS = bounds(
  'A counting period',
  'duration',
  1,
  24 * HOUR_MS,
  MARKET_WIDE,
);

export const MARKET_WIDE_BOUNDS: Readonly<Record<MarketWideCount, Bounds>> = {
  orders: bounds('Single-leg orders entered', 'count', 1, MOST, MARKET_WIDE),
  complexOrders: bounds('Complex Options Orders entered', 'count', 1, MOST, MARKET_WIDE),
  stockOrders: bounds('Orders with a stock leg entered', 'count', 1, MOST, MARKET_WIDE),
  contracts: bounds('Contracts traded in single-leg orders', 'count', 1, MOST, MARKET_WIDE),
  complexContracts: bounds('Contracts traded in Complex Options Orders', 'count', 1, MOST, MARKET_WIDE),
  stockContracts: bounds('Contracts traded in orders with a stock leg', 'count', 1, MOST, MARKET_WIDE),
};

/**
 * On a venue with no separate counts for complex orders, `orders` and `contracts` count everything and are labelled so.
 */
export function marketWideBounds({ marketWideCounts }: Safeguards): typeof MARKET_WIDE_BOUNDS {
  if (marketWideCounts.includes('complexOrders')) return MARKET_WIDE_BOUNDS;
  const { orders, contracts } = MARKET_WIDE_BOUNDS;
  return {
    ...MARKET_WIDE_BOUNDS,
    orders: { ...orders, label: 'Orders entered' },
    contracts: { ...contracts, label: 'Contracts traded' },
  };
}

export const MAX_NOTIONAL = 100_000_000_000 * DOLLAR;

export const OPTIONAL_LIMIT_BOUNDS: Readonly<Record<keyof OptionalLimits, Bounds>> = {
  orderNotional: bounds('Notional value per order', 'dollars', CENT, MAX_NOTIONAL, 'Options 3 §28(a)(1)'),
  dailyNotional: bounds('Daily notional value', 'dollars', CENT, MAX_NOTIONAL, 'Options 3 §28(a)(2)'),
  orderQty: bounds('Quantity per order', 'contracts', 1, MOST, 'Options 3 §28(a)(3)'),
  dailyQty: bounds('Daily quantity', 'contracts', 1, MOST, 'Options 3 §28(a)(4)'),
};

export const TIMEOUT_BOUNDS: Readonly<Record<Port, Bounds>> = {
  sqf: bounds('An SQF time-out', 'duration', 100, 99_999, 'Options 3 §18(e)'),
  otto: bounds('An OTTO time-out', 'duration', 100, 99_999, 'Options 3 §18(f)'),
  fix: bounds('A FIX time-out', 'duration', SECOND_MS, 30 * SECOND_MS, 'Options 3 §18(g)'),
};

export const DEFAULT_TIMEOUTS_MS: Readonly<Record<Port, number>> = {
  sqf: 15 * SECOND_MS,
  otto: 15 * SECOND_MS,
  fix: 30 * SECOND_MS,
};

/** A counter with its threshold. It trips when it exceeds the threshold, not when it equals it. */
export interface Gauge {
  readonly value: number;
  /** None where the member has set none. */
  readonly threshold?: number;
  /** When the Rapid Fire period that it shows began, if that is not the oldest one running. */
  readonly since?: Instant;
}

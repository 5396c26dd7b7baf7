/** What the rules leave to the exchange. PHLX's own values are not public, so every default is an assumption. */
import { cite, type Rule } from '../model/citations.ts';
import type { SettingsCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import { CENT, DOLLAR } from '../model/price.ts';
import { QUALITY_TABLE, TRADE_RANGE_TABLE, type Settings } from '../model/settings.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../model/time.ts';
import type { Venue } from '../model/venues.ts';
import { bounds, notOnVenue, requireWithin, type Bounds } from './bounds.ts';

/** The most that one order or quote can carry on any of the exchange's ports. */
export const MAX_CONTRACTS = 999_999;

/** PHLX's defaults. `VENUE_SETTINGS` has each venue's defaults and bounds. */
export const DEFAULT_SETTINGS: Settings = {
  maxOrderSize: MAX_CONTRACTS,
  smallOrderSize: 5,
  directedPercent: 40,
  priceProtection: 1,
  priceProtectionAmount: 10 * CENT,
  priceProtectionPercent: 0,
  marketOrderSpread: 5 * DOLLAR,
  marketOrderTimeout: 4 * SECOND_MS,
  tradeRange: 50 * CENT,
  // A row of zero in either table takes its value from `tradeRange` or `qualityOpeningPercent`.
  tradeRangePennyLow: 0,
  tradeRangePennyHigh: 0,
  tradeRangeAllPennyLow: 0,
  tradeRangeAllPennyHigh: 0,
  tradeRangeStandardLow: 0,
  tradeRangeStandardHigh: 0,
  qualityPennyBelow2: 0,
  qualityPennyTo5: 0,
  qualityPennyTo10: 0,
  qualityPennyTo20: 0,
  qualityPennyAbove20: 0,
  qualityStandardBelow2: 0,
  qualityStandardTo5: 0,
  qualityStandardTo10: 0,
  qualityStandardTo20: 0,
  qualityStandardAbove20: 0,
  postingPeriod: 500,
  tradeRangeRounds: 5,
  routeTimer: 500,
  openingDelay: 100,
  loneQuoteWait: 2 * MINUTE_MS,
  qualityOpeningPercent: 100,
  openingRange: 10 * CENT,
  imbalanceTimer: 250,
  extraImbalanceMessages: 1,
  openingCancelTimer: 5 * MINUTE_MS,
  exposurePeriod: 100,
  leggingInterval: 100,
  tradeThroughAmount: 10 * CENT,
  tradeThroughPercent: 500,
  spreadBufferBelow: 10 * CENT,
  spreadBufferAbove: 10 * CENT,
  spreadBufferPercent: 5,
  complexPriceAmount: DOLLAR,
  complexPricePercent: 1,
  maxShares: 9_999_999,
  auctionPeriod: 100,
  crossingGuarantee: 40,
  floorRetryPeriod: SECOND_MS,
  singleLookBack: 0,
};

const WIDEST = 1000 * DOLLAR;

function rangeRow(row: string): Bounds {
  return bounds(`Range in ${row}`, 'dollars', 0, WIDEST, cite('phlx', 'Options 3 §15(b)(1)(A)'));
}

function qualityRow(row: string): Bounds {
  return bounds(`Quality width in ${row}`, 'dollars', 0, WIDEST, 'Options 3 §8(a)');
}

// prettier-ignore
export const SETTING_BOUNDS: Readonly<Record<keyof Settings, Bounds>> = {
  maxOrderSize: bounds('Largest order', 'contracts', 10_000, MAX_CONTRACTS, cite('phlx', 'Options 3 §15(b)(2)')),
  smallOrderSize: bounds("Largest order for the Lead Market Maker's small-order entitlement", 'contracts', 0, 5, cite('phlx', 'Options 3 §10(a)(1)(D)')),
  directedPercent: bounds("Directed Market Maker's entitlement", 'percent', 0, 100, cite('phlx', 'Options 3 §10(a)(1)(C)')),
  priceProtection: bounds('Order Price Protection', 'switch', 0, 1, cite('phlx', 'Options 3 §15(a)(1)(A)')),
  priceProtectionAmount: bounds('Order Price Protection amount', 'dollars', 0, DOLLAR, cite('phlx', 'Options 3 §15(a)(1)(B)')),
  priceProtectionPercent: bounds('Limit Order Price Protection percentage', 'percent', 0, 10, cite('mrx', 'Options 3 §15(a)(1)(B)')),
  marketOrderSpread: bounds('Widest market for a Market Order', 'dollars', CENT, WIDEST, cite('phlx', 'Options 3 §15(a)(2)')),
  marketOrderTimeout: bounds('Life of an unexecuted Market Order, where elected', 'duration', 1, HOUR_MS, 'Options 3 §7(a)'),
  tradeRange: bounds('Acceptable Trade Range', 'dollars', 10 * CENT, WIDEST, cite('phlx', 'Options 3 §15(b)(1)(A)')),
  tradeRangePennyLow: rangeRow('Penny classes, below $3'),
  tradeRangePennyHigh: rangeRow('Penny classes, from $3'),
  tradeRangeAllPennyLow: rangeRow('all-penny classes, below $3'),
  tradeRangeAllPennyHigh: rangeRow('all-penny classes, from $3'),
  tradeRangeStandardLow: rangeRow('non-Penny classes, below $3'),
  tradeRangeStandardHigh: rangeRow('non-Penny classes, from $3'),
  postingPeriod: bounds('Posting Period', 'duration', 1, SECOND_MS, 'Options 3 §15(b)(1)(B)'),
  tradeRangeRounds: bounds('Posting Periods before a return', 'count', 1, 100, 'Options 3 §15(b)(1)(B)'),
  routeTimer: bounds('Route Timer', 'duration', 1, SECOND_MS, 'Options 5 §4(a)'),
  openingDelay: bounds('Wait after the underlying opens', 'duration', 100, 5 * SECOND_MS, cite('phlx', 'Options 3 §8(d)')),
  loneQuoteWait: bounds("Wait before one Market Maker's quote opens a series", 'duration', 0, 2 * MINUTE_MS, cite('phlx', 'Options 3 §8(d)')),
  qualityOpeningPercent: bounds('Quality Opening Market, as a share of the valid width', 'percent', 1, 100, 'Options 3 §8(a)'),
  qualityPennyBelow2: qualityRow('Penny classes, bid below $2'),
  qualityPennyTo5: qualityRow('Penny classes, bid $2 to $5'),
  qualityPennyTo10: qualityRow('Penny classes, bid to $10'),
  qualityPennyTo20: qualityRow('Penny classes, bid to $20'),
  qualityPennyAbove20: qualityRow('Penny classes, bid above $20'),
  qualityStandardBelow2: qualityRow('non-Penny classes, bid below $2'),
  qualityStandardTo5: qualityRow('non-Penny classes, bid $2 to $5'),
  qualityStandardTo10: qualityRow('non-Penny classes, bid to $10'),
  qualityStandardTo20: qualityRow('non-Penny classes, bid to $20'),
  qualityStandardAbove20: qualityRow('non-Penny classes, bid above $20'),
  openingRange: bounds('Opening Quote Range amount', 'dollars', 0, WIDEST, cite('phlx', 'Options 3 §8(j)')),
  imbalanceTimer: bounds('Imbalance Timer', 'duration', 1, 3 * SECOND_MS, cite('phlx', 'Options 3 §8(k)(A)')),
  extraImbalanceMessages: bounds('Additional Imbalance Messages', 'count', 0, 2, cite('phlx', 'Options 3 §8(k)(C)(4)')),
  openingCancelTimer: bounds('Opening Process Cancel Timer', 'duration', SECOND_MS, 6 * HOUR_MS, 'Options 3 §8(l)'),
  exposurePeriod: bounds('Complex Order Exposure period', 'duration', 1, SECOND_MS, 'Options 3 §14, Supp. .01'),
  leggingInterval: bounds('Legging Order re-evaluation interval', 'duration', 1, SECOND_MS, 'Options 3 §7(k)'),
  tradeThroughAmount: bounds('Most that a leg may trade through the NBBO', 'dollars', 0, 10 * CENT, 'Options 3 §16(a)'),
  tradeThroughPercent: bounds('Most that a leg may trade through, as a share of the NBBO', 'percent', 0, 500, 'Options 3 §16(a)'),
  spreadBufferBelow: bounds("Buffer below a spread's least value", 'dollars', 0, DOLLAR, 'Options 3 §16(b)'),
  spreadBufferAbove: bounds("Buffer above a spread's greatest value", 'dollars', 0, DOLLAR, 'Options 3 §16(b)'),
  spreadBufferPercent: bounds("Buffer above a spread's greatest value, as a share of it", 'percent', 0, 10, 'Options 3 §16(b)'),
  complexPriceAmount: bounds('Complex Order Price Protection amount', 'dollars', 0, 2 * DOLLAR, 'Options 3 §16(c)(1)'),
  complexPricePercent: bounds('Complex Order Price Protection percentage', 'percent', 0, 10, 'Options 3 §16(c)(1)'),
  maxShares: bounds('Most shares in a stock leg', 'count', 100_000, 9_999_999, 'Options 3 §16(c)(2)'),
  auctionPeriod: bounds('Time to respond to an auction', 'duration', 100, SECOND_MS, 'Options 3 §11'),
  crossingGuarantee: bounds("Floor Broker's crossing guarantee", 'percent', 0, 100, 'Options 8 §30'),
  floorRetryPeriod: bounds('Time for which a floor trade is tried', 'duration', 0, SECOND_MS, 'Options 8 §28(e)(4)'),
  singleLookBack: bounds('Quote thresholds count over one look-back, not overlapping periods', 'switch', 0, 1, cite('phlx', 'Options 3 §15(c)(2)(A)')),
};

export const SETTING_KEYS = Object.keys(SETTING_BOUNDS) as readonly (keyof Settings)[];

type Key = keyof Settings;

/** A setting that a venue lacks stays at its default there. */
export interface VenueSettings {
  readonly keys: readonly Key[];
  readonly defaults: Settings;
  readonly bounds: Readonly<Record<Key, Bounds>>;
}

function allBut(...lacking: Key[]): Key[] {
  return SETTING_KEYS.filter((key) => !lacking.includes(key));
}

function onMrx(key: Key, rule: Rule, label: string = SETTING_BOUNDS[key].label): Bounds {
  return { ...SETTING_BOUNDS[key], label, rule: cite('mrx', rule) };
}

function tableOnMrx(
  table: Readonly<Record<string, readonly Key[]>>,
  rule: Rule,
): Partial<Record<Key, Bounds>> {
  const keys = Object.values(table).flat();
  return Object.fromEntries(keys.map((key) => [key, onMrx(key, rule)]));
}

// prettier-ignore
const MRX_SETTINGS: VenueSettings = {
  keys: allBut(
    'directedPercent', 'priceProtection', 'marketOrderTimeout', 'postingPeriod', 'tradeRangeRounds',
    'openingCancelTimer', 'leggingInterval', 'crossingGuarantee', 'floorRetryPeriod',
  ),
  defaults: { ...DEFAULT_SETTINGS, priceProtectionAmount: DOLLAR, priceProtectionPercent: 1, tradeThroughAmount: 5 * CENT },
  bounds: {
    ...SETTING_BOUNDS,
    ...tableOnMrx(TRADE_RANGE_TABLE, 'Options 3 §15(b)(1)(A)'),
    ...tableOnMrx(QUALITY_TABLE, 'Options 3 §8(a)(7)'),
    maxOrderSize: onMrx('maxOrderSize', 'Options 3 §15(b)(2)'),
    smallOrderSize: onMrx('smallOrderSize', 'Options 3 §10(a)(1)(D)', "Largest order for the Primary Market Maker's small-order entitlement"),
    priceProtectionAmount: bounds('Limit Order Price Protection amount', 'dollars', 0, 2 * DOLLAR, cite('mrx', 'Options 3 §15(a)(1)(B)')),
    marketOrderSpread: onMrx('marketOrderSpread', 'Options 3 §15(a)(2)'),
    tradeRange: onMrx('tradeRange', 'Options 3 §15(b)(1)(A)'),
    routeTimer: onMrx('routeTimer', 'Options 3 §8(j)(3)(ii)'),
    openingDelay: onMrx('openingDelay', 'Options 3 §8(c)(2)'),
    loneQuoteWait: onMrx('loneQuoteWait', 'Options 3 §8(c)(1)', "Wait before one Competitive Market Maker's quote opens a series"),
    qualityOpeningPercent: onMrx('qualityOpeningPercent', 'Options 3 §8(a)(7)'),
    openingRange: onMrx('openingRange', 'Options 3 §8(j)'),
    imbalanceTimer: onMrx('imbalanceTimer', 'Options 3 §8(k)(A)'),
    extraImbalanceMessages: onMrx('extraImbalanceMessages', 'Options 3 §8(k)(C)(4)'),
    singleLookBack: onMrx('singleLookBack', 'Options 3 §15(c)(2)(A)'),
    complexPriceAmount: onMrx('complexPriceAmount', 'Options 3 §16(c)(1)', 'Complex Limit Order Price Protection amount'),
    complexPricePercent: onMrx('complexPricePercent', 'Options 3 §16(c)(1)', 'Complex Limit Order Price Protection percentage'),
  },
};

export const VENUE_SETTINGS: Readonly<Record<Venue, VenueSettings>> = {
  phlx: { keys: allBut('priceProtectionPercent'), defaults: DEFAULT_SETTINGS, bounds: SETTING_BOUNDS },
  mrx: MRX_SETTINGS,
};

/** The command that gives another exchange of the same venue these settings. */
export function settingsCommand(venue: Venue, settings: Settings): SettingsCommand {
  const values = VENUE_SETTINGS[venue].keys.map((key) => [key, settings[key]] as const);
  return { type: 'settings', ...Object.fromEntries(values) };
}

export class ExchangeSettings {
  current: Settings;
  private readonly out: Outbox;
  private readonly venue: Venue;

  constructor(out: Outbox, facts: FactReader, venue: Venue) {
    this.out = out;
    this.venue = venue;
    this.current = { ...VENUE_SETTINGS[venue].defaults, ...facts('settings')[0] };
  }

  change(command: SettingsCommand): void {
    const offered = VENUE_SETTINGS[this.venue];
    const next = { ...this.current };
    for (const key of SETTING_KEYS) {
      if (command[key] !== undefined && !offered.keys.includes(key))
        throw notOnVenue(this.venue, `setting "${offered.bounds[key].label}"`, key);
      requireWithin(offered.bounds[key], command[key], key);
      next[key] = command[key] ?? next[key];
    }
    const changed = SETTING_KEYS.filter((key) => next[key] !== this.current[key]);
    this.current = next;
    this.out.save('settings', '', next);
    this.out.emit({ type: 'settings', at: this.out.now, settings: next, changed });
  }
}

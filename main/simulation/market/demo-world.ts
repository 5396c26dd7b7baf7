/** The made-up underlyings and members of the demo set-up. */
import {
  addDays,
  CENT,
  DOLLAR,
  fridayExpiration,
  seriesName,
  type ClassKind,
  type IncrementScheme,
  type IsoDate,
  type ListSeriesCommand,
  type Price,
  type UnderlyingCommand,
} from '../../../engine/index.ts';
import type { MemberFirm } from './members.ts';

export interface DemoClass {
  readonly symbol: string;
  readonly name: string;
  readonly kind: ClassKind;
  readonly increments: IncrementScheme;
  /** Where the underlying starts, and drifts back to. */
  readonly spot: Price;
  /** Annual, at the money. */
  readonly volatility: number;
  readonly strikeStep: Price;
}

// prettier-ignore
export const DEMO_CLASSES: readonly DemoClass[] = [
  { symbol: 'XYZ', name: 'XYZ Corporation', kind: 'equity', increments: 'all-penny', spot: 50 * DOLLAR, volatility: 0.34, strikeStep: DOLLAR },
  { symbol: 'ABC', name: 'ABC Industries', kind: 'equity', increments: 'standard', spot: 100 * DOLLAR, volatility: 0.28, strikeStep: 2.5 * DOLLAR },
  { symbol: 'FUND', name: 'Example Market Fund', kind: 'etf', increments: 'penny', spot: 220 * DOLLAR, volatility: 0.17, strikeStep: 2 * DOLLAR },
  { symbol: 'IDX', name: 'Example 100 Index', kind: 'index', increments: 'standard', spot: 640 * DOLLAR, volatility: 0.19, strikeStep: 10 * DOLLAR },
  { symbol: 'EURO', name: 'Euro, US dollar-settled', kind: 'currency', increments: 'all-penny', spot: 110 * DOLLAR, volatility: 0.08, strikeStep: DOLLAR / 2 },
];

export const SIMULATED_LEAD = 'SLM';
export const TIGHTEST_BADGE = 'SLM1';
export const SIMULATED_BROKER = 'SBR1';
export const AWAY_MARKETS = ['EAST', 'WEST'] as const;

export const SIMULATED_FIRMS: readonly MemberFirm[] = [
  {
    id: SIMULATED_LEAD,
    name: 'Simulated Lead Market Maker',
    occ: '0701',
    role: 'market-maker',
    users: [TIGHTEST_BADGE],
  },
  { id: 'SMA', name: 'Simulated Market Maker A', occ: '0702', role: 'market-maker', users: ['SMA1'] },
  { id: 'SMB', name: 'Simulated Market Maker B', occ: '0703', role: 'market-maker', users: ['SMB1'] },
  { id: 'SBR', name: 'Simulated Retail Broker', occ: '0704', role: 'order-entry', users: [SIMULATED_BROKER] },
];

export const SIMULATED_USERS: readonly string[] = SIMULATED_FIRMS.flatMap(({ users }) => users);

export const SIMULATED_MAKERS: readonly string[] = SIMULATED_FIRMS.filter(
  ({ role }) => role === 'market-maker',
).flatMap(({ users }) => users);

const MONTHS_LISTED = 4;
const STRIKES_EACH_SIDE = 7;

/** The next few third Fridays. */
function monthlyExpirations(from: IsoDate): IsoDate[] {
  const expirations: IsoDate[] = [];
  let month = from.slice(0, 7);
  while (expirations.length < MONTHS_LISTED) {
    const expiration = fridayExpiration(`${month}-15`);
    if (expiration >= from) expirations.push(expiration);
    month = addDays(`${month}-28`, 4).slice(0, 7);
  }
  return expirations;
}

/** The series that a class should have on `date`, around its underlying's price. */
export function listingFor({ symbol, strikeStep }: DemoClass, date: IsoDate, spot: Price): ListSeriesCommand {
  const middle = Math.max(Math.round(spot / strikeStep), STRIKES_EACH_SIDE + 1);
  const strikes = Array.from(
    { length: 2 * STRIKES_EACH_SIDE + 1 },
    (_, i) => (middle - STRIKES_EACH_SIDE + i) * strikeStep,
  );
  const series = monthlyExpirations(date).flatMap((expiration) =>
    strikes.flatMap((strike) =>
      (['C', 'P'] as const).map((right) => seriesName({ root: symbol, expiration, strike, right })),
    ),
  );
  return { type: 'listSeries', class: symbol, series };
}

/** A market two cents wide around `spot`. */
export function underlyingQuote({ symbol }: DemoClass, spot: number): UnderlyingCommand {
  const middle = Math.max(2, Math.round(spot / CENT)) * CENT;
  return { type: 'underlying', class: symbol, bid: middle - CENT, ask: middle + CENT };
}

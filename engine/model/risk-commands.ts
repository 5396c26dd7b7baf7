/** The commands of Options 3 §15, §18 and §28. Each setting replaces the whole of the one before it. */
import type { Port } from './participants.ts';
import type { Price } from './price.ts';

export const THRESHOLDS = ['percentage', 'volume', 'delta', 'vega'] as const;
export type Threshold = (typeof THRESHOLDS)[number];

/** With neither `percentage` nor `volume`, the default Volume Threshold applies (§15(c)(2)(G)). */
export interface RapidFire extends Partial<Readonly<Record<Threshold, number>>> {
  /** The Specified Time Period, in milliseconds. */
  readonly period: number;
}

/** With no `class`, every class in which the badge's firm is appointed. */
interface ForBadge<Type extends string> {
  readonly type: Type;
  readonly by: string;
  readonly class?: string;
}

export interface RapidFireCommand extends ForBadge<'rapidFire'>, RapidFire {}

export interface ContractLimitCommand extends ForBadge<'contractLimit'> {
  readonly contracts: number;
}

export interface DecrementCommand extends ForBadge<'decrement'> {
  readonly contracts: number | 'all';
}

/** The re-entry indicator, sent without a quote. */
export type ReentryCommand = ForBadge<'reentry'>;

export const QUOTE_PROTECTIONS = ['rapid-fire', 'contract-limit'] as const;
export type QuoteProtection = (typeof QUOTE_PROTECTIONS)[number];

/** Moves a badge from one protection to the other, and drops the settings of the one that it leaves. */
export interface QuoteProtectionCommand {
  readonly type: 'quoteProtection';
  readonly by: string;
  readonly use: QuoteProtection;
}

export interface MultiTrigger {
  readonly period: number;
  /** The triggers that are allowed in the period. One more trips it. */
  readonly triggers: number;
  /** The badges whose triggers count together. */
  readonly group: readonly string[];
}

/** `group` always includes `by`. With no `triggers`, the badge's Multi-Trigger is removed. */
export interface MultiTriggerCommand extends Partial<MultiTrigger> {
  readonly type: 'multiTrigger';
  readonly by: string;
}

export const MARKET_WIDE_COUNTS = [
  'orders',
  'complexOrders',
  'stockOrders',
  'contracts',
  'complexContracts',
  'stockContracts',
] as const;
export type MarketWideCount = (typeof MARKET_WIDE_COUNTS)[number];
type ByCount = Partial<Readonly<Record<MarketWideCount, number>>>;

export function byCount<Value>(make: (name: MarketWideCount) => Value): Record<MarketWideCount, Value> {
  return Object.fromEntries(MARKET_WIDE_COUNTS.map((name) => [name, make(name)])) as Record<
    MarketWideCount,
    Value
  >;
}

/** A count that is left out has the exchange's default threshold and period. */
export interface CountingProgram extends ByCount {
  readonly firm: string;
  /** Names a program for `users`. The firm's unnamed program covers all its other users. */
  readonly program?: string;
  readonly users?: readonly string[];
  /** In milliseconds, for each count given that has no period of its own in `periods`. */
  readonly period?: number;
  readonly periods?: ByCount;
  readonly cancelOrders?: boolean;
}

export interface MarketWideRiskCommand extends CountingProgram {
  readonly type: 'marketWideRisk';
  /** Removes the named program, or returns the unnamed one to the defaults. */
  readonly remove?: boolean;
}

/** Options 3 §28. A limit that is left out does not apply. */
export interface OptionalLimits {
  readonly orderQty?: number;
  readonly dailyQty?: number;
  readonly orderNotional?: Price;
  readonly dailyNotional?: Price;
}

export interface OptionalLimitsCommand extends OptionalLimits {
  readonly type: 'optionalLimits';
  readonly firm: string;
}

export interface PortElections {
  /** Milliseconds without a heartbeat before the logoff. */
  readonly timeout?: number;
  readonly cancelOnDisconnect?: boolean;
}

/** Lodges a user's elections for a port with Market Operations. They apply from its next connection. */
export interface LodgeCommand extends PortElections {
  readonly type: 'lodge';
  readonly user: string;
  readonly port: Port;
}

/** Begins a Session of Connectivity. `id` names the Client Application, and is used again to reconnect. */
export interface ConnectCommand extends PortElections {
  readonly type: 'connect';
  readonly id: string;
  readonly by: string;
  readonly port: Port;
}

/** `silence`: its last heartbeat is now. `heartbeat`: they resume. `drop`: its socket has closed. */
export interface ConnectionCommand {
  readonly type: 'silence' | 'heartbeat' | 'drop';
  readonly id: string;
  /** For a real socket, whose time-out the host has measured on the wall clock. */
  readonly cause?: 'timeout';
}

/** The host has started again, so every connection that was up is lost. */
export interface RestartCommand {
  readonly type: 'restart';
}

export type RiskSetting =
  | RapidFireCommand
  | ContractLimitCommand
  | DecrementCommand
  | QuoteProtectionCommand
  | MultiTriggerCommand
  | MarketWideRiskCommand
  | OptionalLimitsCommand
  | LodgeCommand;

export type RiskCommand = RiskSetting | ReentryCommand | ConnectCommand | ConnectionCommand | RestartCommand;

/** Market Operations' commands about the trading day: halts, market conditions, away markets and elections. */
import type { LuldState } from './option-class.ts';
import type { SeriesName } from './series.ts';
import type { OrderElections } from './settings.ts';

/** Names a class or a series; with neither it is market-wide. Each scope is halted and resumed on its own. */
export interface HaltCommand {
  readonly type: 'halt' | 'resume';
  readonly class?: string;
  readonly series?: SeriesName;
}

export interface LuldCommand {
  readonly type: 'luld';
  readonly class: string;
  readonly state: LuldState;
}

/** Declaring a market fast again records the review that is due every thirty minutes (Options 3 §6(c)(3)). */
export interface FastMarketCommand {
  readonly type: 'fastMarket';
  readonly class: string;
  readonly fast: boolean;
}

/** The terms of the class's contracts are being adjusted. */
export interface CorporateActionCommand {
  readonly type: 'corporateAction';
  readonly class: string;
}

/** Restricts a class or one series to closing transactions, or lifts that. */
export interface ClosingOnlyCommand {
  readonly type: 'closingOnly';
  readonly class?: string;
  readonly series?: SeriesName;
  readonly on: boolean;
}

/** How a simulated away market answers a routed order: 100 fills it, 0 misses, and others part-fill. */
export interface AwayMarketCommand {
  readonly type: 'awayMarket';
  readonly market: string;
  readonly fillPercent: number;
}

/** Elections that are left out stay as they are. */
export interface OrderHandlingCommand extends Partial<OrderElections> {
  readonly type: 'orderHandling';
  readonly firm: string;
}

export type SessionCommand =
  | HaltCommand
  | LuldCommand
  | FastMarketCommand
  | CorporateActionCommand
  | ClosingOnlyCommand
  | AwayMarketCommand
  | OrderHandlingCommand;

/** A firm's customers and saved splits. They are the firm's own records, and no rule of the exchange reads them. */
import type { Stamped } from './event-shapes.ts';
import type { ClearingInstructions } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import type { Price } from './price.ts';

export const MOST_CUSTOMERS = 1000;
export const MOST_SAVED_SPLITS = 200;
export const MOST_SPLITS = 100;

/** What an order for the customer gets where it says nothing itself. */
export interface CustomerDefaults extends Omit<ClearingInstructions, 'position'> {
  readonly capacity?: Capacity;
  /** For each option contract, in every leg. Stock bears none. */
  readonly commission?: Price;
}

export interface Customer extends CustomerDefaults {
  readonly firm: string;
  /** Unique in the firm. */
  readonly id: string;
  readonly name: string;
}

/** One account's share of a whole order. The shares of one allocation all give `qty`, or all give `percent`. */
export interface Share extends ClearingInstructions {
  /** Contracts, or units of a strategy. */
  readonly qty?: number;
  /** With at most two decimals. */
  readonly percent?: number;
}

/** Shares that are kept to use again. They divide an order of any size in their proportions. */
export interface SavedSplit {
  readonly firm: string;
  readonly name: string;
  readonly splits: readonly Share[];
}

/** Adds a customer, or replaces all that is known of it. The name is the id by default. */
export interface CustomerCommand extends Omit<Customer, 'name'> {
  readonly type: 'customer';
  readonly name?: string;
  readonly remove?: boolean;
}

export interface SavedSplitCommand extends Omit<SavedSplit, 'splits'> {
  readonly type: 'savedSplit';
  readonly splits?: readonly Share[];
  readonly remove?: boolean;
}

export interface CustomerEvent extends Stamped<'customer'> {
  readonly customer: Customer;
  readonly removed: boolean;
}

export interface SavedSplitEvent extends Stamped<'savedSplit'> {
  readonly split: SavedSplit;
  readonly removed: boolean;
}

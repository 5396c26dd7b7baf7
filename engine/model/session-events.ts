/** Events of the opening, halts and routing. */
import type { AboutOrder, Stamped } from './event-shapes.ts';
import type { ClassConditions } from './option-class.ts';
import type { Price, Side } from './price.ts';
import type { Reason } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { OrderElections } from './settings.ts';
import type { Instant } from './time.ts';

/** A Market Order waits for the Opening Process. A Limit Order that waits is `posted` at its limit. */
export type QueuedEvent = AboutOrder<'queued'>;

/** What an opening would do at one price. */
export interface Imbalance {
  /** None when nothing would trade. */
  readonly price?: Price;
  readonly matched: number;
  /** The side with marketable contracts left over, and how many. */
  readonly side?: Side;
  readonly unmatched: number;
}

export interface ImbalanceEvent extends Stamped<'imbalance'>, Imbalance {
  readonly series: SeriesName;
  /** The message's number. The first counts only this exchange's interest, and later ones add the away markets'. */
  readonly message: number;
}

/** The series has opened. Its opening trades and cancels follow. */
export interface OpenedEvent extends Stamped<'opened'> {
  readonly series: SeriesName;
  /** The Opening Price; none when it opened on a quote. */
  readonly price?: Price;
  readonly reason: Reason;
}

/** With neither a class nor a series, it is market-wide. */
export interface HaltEvent extends Stamped<'halted' | 'resumed'> {
  readonly class?: string;
  readonly series?: SeriesName;
}

/** A Limit State, Straddle State or fast market began or ended. */
export interface ConditionsEvent extends Stamped<'conditions'> {
  readonly class: string;
  readonly conditions: ClassConditions;
}

export interface CorporateActionEvent extends Stamped<'corporateAction'> {
  readonly class: string;
}

/** The order is offered to members at the away price while its Route Timer runs. */
export interface ExposedEvent extends AboutOrder<'exposed'> {
  readonly price: Price;
  readonly qty: number;
  readonly routesAt: Instant;
}

/** Sent to an away market as an IOC ISO. What it filled follows as a trade, and the rest comes back. */
export interface RoutedEvent extends AboutOrder<'routed'> {
  readonly market: string;
  readonly price: Price;
  readonly qty: number;
  readonly filled: number;
}

export interface AwayMarketEvent extends Stamped<'awayMarket'> {
  readonly market: string;
  readonly fillPercent: number;
}

export interface OrderHandlingEvent extends Stamped<'orderHandling'> {
  readonly firm: string;
  readonly elections: OrderElections;
}

export type SessionEvent =
  | QueuedEvent
  | ImbalanceEvent
  | OpenedEvent
  | HaltEvent
  | ConditionsEvent
  | CorporateActionEvent
  | ExposedEvent
  | RoutedEvent
  | AwayMarketEvent
  | OrderHandlingEvent;

/** Tickets that a user has written down and not yet sent (Options 8 §28(e)(1)). */
import type { CrossCommand } from './cross.ts';
import type { Stamped } from './event-shapes.ts';
import type { Leg } from './legs.ts';
import type { OrderInstructions, PositionEffect } from './order-terms.ts';
import type { Capacity, Port } from './participants.ts';
import type { Problem } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { Instant, IsoDate } from './time.ts';

export const STAGING_LIMITS = {
  ticketsPerBasket: 1000,
  ticketsPerUser: 5000,
  basketsPerUser: 50,
  undoSteps: 20,
  /** How many changes a ticket keeps in its own history. The audit trail has them all. */
  changesPerTicket: 50,
} as const;

/** An `order` request as a drill writes it, or with a `mechanism` a `cross`. `type`, `by` and ids may be left out. */
export type TicketRequest = Readonly<Record<string, unknown>>;

type CrossTerms = Partial<Omit<CrossCommand, keyof OrderInstructions | 'type'>>;

/** The command for an order, a Complex Order or a cross. */
export interface TicketTerms extends Omit<OrderInstructions, 'series' | 'legs'>, CrossTerms {
  readonly type: 'order' | 'complexOrder' | 'cross';
  readonly series?: SeriesName;
  readonly legs?: readonly Leg[];
}

export interface TicketEntry {
  readonly request: TicketRequest;
  readonly note?: string;
  /** The OCC number of the broker-dealer that submitted the order. Default: the user's firm's. */
  readonly submittedBy?: string;
  /** The exchange's id for the Market Maker whose order it is. */
  readonly marketMaker?: string;
}

export type TicketState = 'staged' | 'armed' | 'released';

export interface Ticket extends TicketEntry {
  /** Unique in the workspace. */
  readonly number: number;
  readonly user: string;
  readonly basket: string;
  readonly receivedAt: Instant;
  /** The request as read, with its ids filled in. */
  readonly terms: TicketTerms;
  readonly capacity: Capacity;
  /** For a cross that has a contra side. */
  readonly contraCapacity?: Capacity;
  readonly position: PositionEffect;
  readonly state: TicketState;
  /** While armed: the opening that it waits for, and the connection that will carry it. */
  readonly armed?: { readonly from: Instant; readonly connection?: string };
  /** Why the last release did not send it. */
  readonly heldBack?: Problem;
  /** Once released: the exchange's id for its order. */
  readonly orderId?: number;
  /** Once released: why a Give Up that it carried was not to be honoured. */
  readonly warning?: Problem;
}

export interface StagedTicket extends Ticket {
  readonly changes: readonly { readonly at: Instant; readonly text: string }[];
}

export interface UndoStep {
  readonly user: string;
  readonly step: number;
  /** What the step did, such as `scaling`. */
  readonly label: string;
  /** Each ticket as it was; none for one that the step made. */
  readonly tickets: readonly { readonly number: number; readonly before?: StagedTicket }[];
}

export interface StagingFacts {
  ticket: StagedTicket;
  ticketCount: { readonly issued: number };
  ticketUndo: UndoStep;
}

/** Tickets by number, or else those of a basket to which the command can apply. */
export interface TicketChoice {
  readonly by: string;
  readonly tickets?: readonly number[];
  readonly basket?: string;
}

export interface StageCommand {
  readonly type: 'stage';
  readonly by: string;
  readonly basket: string;
  readonly tickets: readonly TicketEntry[];
}

/** Keys left out keep their value, and null clears one. */
export interface EditTicketCommand {
  readonly type: 'editTicket';
  readonly by: string;
  readonly ticket: number;
  readonly request?: TicketRequest;
  readonly note?: string | null;
  readonly submittedBy?: string | null;
  readonly marketMaker?: string | null;
}

export interface ReleaseTicketsCommand extends TicketChoice {
  readonly type: 'releaseTickets';
  readonly when: 'now' | 'open';
  /** The day whose open is meant. Default: the next open. */
  readonly on?: IsoDate;
  /** The connection for each port's tickets, unless a ticket names its own. */
  readonly connections?: Readonly<Partial<Record<Port, string>>>;
}

export type StagingCommand =
  | StageCommand
  | EditTicketCommand
  | ReleaseTicketsCommand
  | (TicketChoice & { readonly type: 'duplicateTickets' | 'removeTickets' | 'disarmTickets' })
  | (TicketChoice & { readonly type: 'scaleTickets'; readonly percent: number })
  | (TicketChoice & { readonly type: 'moveTickets'; readonly to: string })
  | { readonly type: 'undoStaging'; readonly by: string };

export type TicketAction =
  'staged' | 'edited' | 'moved' | 'removed' | 'undone' | 'armed' | 'disarmed' | 'held-back' | 'released';

export interface TicketEvent extends Stamped<'ticket'> {
  readonly user: string;
  readonly action: TicketAction;
  /** What happened to the ticket, as a sentence. */
  readonly change: string;
  /** The ticket after the change or, if it was removed, as it last stood. */
  readonly ticket: Ticket;
}

export type StagingEvent = TicketEvent;

const COMMANDS: ReadonlySet<string> = new Set<StagingCommand['type']>([
  'stage',
  'editTicket',
  'duplicateTickets',
  'scaleTickets',
  'moveTickets',
  'removeTickets',
  'undoStaging',
  'releaseTickets',
  'disarmTickets',
]);

export const isStagingCommand = (command: { type: string }): command is StagingCommand =>
  COMMANDS.has(command.type);
export const isStagingEvent = (event: { type: string }): event is StagingEvent => event.type === 'ticket';

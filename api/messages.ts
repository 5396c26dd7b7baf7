/** The terminal's WebSocket messages, each one JSON text. `docs/reference/websocket-api.md` is their manual. */
import type { CommandRequest, ExchangeEvent, Problem, Venue } from '../engine/index.ts';
import type { AuctionCalls } from './auctions.ts';
import type { FirmFileCalls } from './firm-files.ts';
import type { FlexCalls } from './flex.ts';
import type { FloorCalls } from './floor.ts';
import type { ImportCalls } from './imports.ts';
import type { JobCalls } from './jobs.ts';
import type { LabCalls } from './lab.ts';
import type { QuoteSheetCalls } from './quote-sheet.ts';
import type { RehearsalCalls } from './rehearsals.ts';
import type { StrategyCalls } from './strategies.ts';
import type { ViewName } from './views.ts';
import type { WireCalls } from './wire.ts';

export const API_PATH = '/api';
export const MAX_MESSAGE_BYTES = 256 * 1024;
/** A page cannot see an HTTP 401. If its address ends with this, a wrong token closes the socket instead. */
export const CLOSE_ON_WRONG_TOKEN = '&refuse=close';
export const WRONG_TOKEN_CLOSE_CODE = 4401;

export const BUILT_IN_SETUPS = ['demo', 'practice'] as const;

export interface ViewRequest {
  readonly view: ViewName;
  readonly params?: object;
}

export interface ClockRequest {
  readonly paused?: boolean;
  readonly speed?: number;
  /** One of `LANDMARKS`, or a later New York time: `15:59`, `2026-03-03 09:26`. */
  readonly jumpTo?: string;
}

/** A bare name is a file beside the open workspace. `.outcry` is added to a name with no extension. */
export interface FileRequest {
  readonly path: string;
}

export interface Restored extends FileRequest {
  /** Where the file that was replaced now is. */
  readonly keptAside?: string;
}

export interface Calls
  extends
    AuctionCalls,
    FirmFileCalls,
    ImportCalls,
    JobCalls,
    FlexCalls,
    FloorCalls,
    QuoteSheetCalls,
    LabCalls,
    RehearsalCalls,
    StrategyCalls,
    WireCalls {
  /** Answered once the command is committed. A rejection is an event; a refusal is an error. */
  command: { params: CommandRequest; result: { readonly events: readonly ExchangeEvent[] } };
  /** Why an order, replace or quote would not be taken now. A `warning` does not stop it. Changes nothing. */
  check: { params: CommandRequest; result: { readonly problem?: Problem; readonly warning?: Problem } };
  query: { params: ViewRequest; result: unknown };
  /** The result is the view now. Each change follows as an `update` with the same `ref`. */
  watch: { params: ViewRequest; result: unknown };
  /** Every audit entry after `after` follows in `update` lists: first the stored ones, then live. */
  follow: { params: { readonly after?: number }; result: { readonly latest: number } };
  /** Ends the `watch` or `follow` that had this `ref`. */
  unwatch: { params: { readonly ref: number }; result: null };
  clock: { params: ClockRequest; result: null };
  simulation: { params: { readonly running: boolean }; result: null };
  newWorkspace: {
    params: FileRequest & { readonly setup: string; readonly venue?: Venue };
    result: FileRequest;
  };
  openWorkspace: { params: FileRequest; result: FileRequest };
  /** Replaces the open workspace with a copy of the backup at `path`, and opens that. */
  restoreWorkspace: { params: FileRequest; result: Restored };
  backUp: { params: FileRequest; result: FileRequest };
}

export type CallName = keyof Calls;

export interface ClientMessage<Name extends CallName = CallName> {
  /** Chosen by the client, and repeated in the answer. */
  readonly ref: number;
  readonly call: Name;
  readonly params: Calls[Name]['params'];
}

export type HostMessage =
  | { readonly ref: number; readonly result: unknown }
  | { readonly ref: number; readonly update: unknown }
  /** `ref` is null when the message was too broken to have one. */
  | { readonly ref: number | null; readonly error: Problem };

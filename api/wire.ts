/** The ports that a firm's own software connects to. */
import type { Instant, Port } from '../engine/index.ts';

export const WIRE_PORTS = ['fix', 'drop', 'otto', 'sqf', 'cti'] as const;
export type WirePort = (typeof WIRE_PORTS)[number];

/** Trouble that a user makes for a live connection. Silence holds back what the client sends; a delay, both ways. */
export interface Interference {
  readonly silenced: boolean;
  readonly delayMs: number;
}

export interface DecodedMessage {
  /** Such as `New Order`. */
  readonly name: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
}

/** A socket's Session of Connectivity in the engine, apart from the terminal's own for the same user and port. */
export function socketConnectionId(user: string, port: Port): string {
  return `${user} ${port.toUpperCase()} socket`;
}

export function isSocketConnection(id: string): boolean {
  return /^\S+ (FIX|OTTO|SQF) socket$/.test(id);
}

export const MAX_DELAY_MS = 60_000;
export const MAX_MESSAGE_ROWS = 1000;

export const MESSAGE_DIRECTIONS = ['in', 'out'] as const;
/** As the exchange sees it. */
export type MessageDirection = (typeof MESSAGE_DIRECTIONS)[number];

export interface ListenerRow {
  readonly port: WirePort;
  /** None if it could not listen, and then `problem` says why. */
  readonly number?: number;
  readonly problem?: string;
}

export interface Listeners {
  readonly address: string;
  readonly allow: readonly string[];
  readonly hasPasswords: boolean;
  /** The exchange's CompID on FIX and DROP. */
  readonly compId: string;
  readonly rows: readonly ListenerRow[];
  /** Where the feeds go, as `address:port`. */
  readonly feeds?: string;
  /** Every listener's and the feeds'. */
  readonly problems: readonly string[];
}

export interface SocketRow extends Interference {
  readonly id: number;
  readonly port: WirePort;
  readonly address: string;
  /** None until it has logged on. */
  readonly user?: string;
  /** This and `quietMs` are on the wall clock. */
  readonly timeoutMs: number;
  readonly quietMs: number;
  /** None on a port that only reports. */
  readonly cancelOnDisconnect?: boolean;
}

export interface ClosedSocket extends Pick<SocketRow, 'id' | 'port' | 'address' | 'user'> {
  readonly why: string;
  readonly lastMessageAt: Instant;
}

export interface MessageFilter {
  readonly user?: string;
  readonly port?: WirePort;
  readonly direction?: MessageDirection;
  readonly heartbeats?: boolean;
  readonly limit?: number;
}

export interface MessageRow {
  readonly seq: number;
  readonly at: Instant;
  readonly user?: string;
  readonly port: WirePort;
  readonly direction: MessageDirection;
  readonly name: string;
  /** Its first fields. */
  readonly summary: string;
}

type NoParams = Record<string, never>;

export interface WireViews {
  listeners: { params: NoParams; data: Listeners };
  /** `trouble` is the latest fault in a port. */
  sockets: { params: NoParams; data: { readonly rows: readonly SocketRow[]; readonly trouble?: string } };
  closedSockets: { params: NoParams; data: readonly ClosedSocket[] };
  /** Newest first. */
  portMessages: { params: MessageFilter; data: readonly MessageRow[] };
  /** Null once newer messages have pushed it out. */
  portMessage: { params: { readonly seq: number }; data: DecodedMessage | null };
}

export interface WireCalls {
  /** `delay` is a duration such as `250ms`. What is left out stays as it is. */
  interfere: {
    params: { readonly socket: number; readonly silenced?: boolean; readonly delay?: string };
    result: null;
  };
  dropSocket: { params: { readonly socket: number }; result: null };
}

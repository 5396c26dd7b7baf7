/** The ports that a firm's own software connects to. */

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

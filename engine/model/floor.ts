export type FloorCommand = never;
export type FloorEvent = never;
export interface FloorFacts {}

const COMMANDS: ReadonlySet<string> = new Set<FloorCommand['type']>([]);
const EVENTS: ReadonlySet<string> = new Set<FloorEvent['type']>([]);

export const isFloorCommand = (command: { type: string }): command is FloorCommand =>
  COMMANDS.has(command.type);
export const isFloorEvent = (event: { type: string }): event is FloorEvent => EVENTS.has(event.type);

export type FlexCommand = never;
export type FlexEvent = never;
export interface FlexFacts {}

const COMMANDS: ReadonlySet<string> = new Set<FlexCommand['type']>([]);
const EVENTS: ReadonlySet<string> = new Set<FlexEvent['type']>([]);

export const isFlexCommand = (command: { type: string }): command is FlexCommand =>
  COMMANDS.has(command.type);
export const isFlexEvent = (event: { type: string }): event is FlexEvent => EVENTS.has(event.type);

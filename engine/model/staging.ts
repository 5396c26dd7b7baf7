export type StagingCommand = never;
export type StagingEvent = never;
export interface StagingFacts {}

const COMMANDS: ReadonlySet<string> = new Set<StagingCommand['type']>([]);
const EVENTS: ReadonlySet<string> = new Set<StagingEvent['type']>([]);

export const isStagingCommand = (command: { type: string }): command is StagingCommand =>
  COMMANDS.has(command.type);
export const isStagingEvent = (event: { type: string }): event is StagingEvent => EVENTS.has(event.type);

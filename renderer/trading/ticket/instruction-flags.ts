/** The order instructions that a ticket offers as boxes. The engine's table of instructions says which they are. */
import { instructionsWith, type InstructionWith } from '../../../engine/index.ts';

export type InstructionFlags = Record<InstructionWith<{ tickets: unknown }>, boolean>;

const BOXES = instructionsWith('tickets');

export function noFlags(): InstructionFlags {
  return Object.fromEntries(BOXES.map(({ key }) => [key, false])) as InstructionFlags;
}

/** Those that need a limit price come last, so that the others stay in place when they go. */
export function boxesOn(ticket: 'single' | 'complex', hasLimit: boolean): typeof BOXES {
  const offered = BOXES.filter(({ tickets }) => tickets.includes(ticket));
  const always = offered.filter(({ needsLimit }) => !needsLimit);
  return hasLimit ? [...always, ...offered.filter(({ needsLimit }) => needsLimit)] : always;
}

/** The request keys of the boxes that are both shown and ticked. */
export function tickedFlags(flags: InstructionFlags, boxes: typeof BOXES): Partial<InstructionFlags> {
  return Object.fromEntries(boxes.filter(({ key }) => flags[key]).map(({ key }) => [key, true]));
}

import type { Command } from '../model/commands.ts';
import { isFlexCommand } from '../model/flex.ts';
import { refuse } from '../model/reason.ts';
import type { VenueProfile } from '../venue/profile.ts';

/** For a venue with no floor. A floor cross is an order, so it is rejected where crosses are entered. */
export function refuseFloorCommand({ id }: VenueProfile, command: Command): void {
  const isSnapshot = command.type === 'snapshot' || command.type === 'cancelSnapshot';
  if (!isSnapshot && !isFlexCommand(command)) return;
  const what = isSnapshot ? 'Snapshots' : 'FLEX options';
  refuse('no-floor', `${id.toUpperCase()} has no trading floor, so it has no ${what}. Use a PHLX workspace.`);
}

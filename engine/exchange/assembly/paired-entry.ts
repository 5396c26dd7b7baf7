/** Finds the mechanism for a command that trades away from the book. */
import type { Entry } from '../../mechanisms/auctions/auction-desk.ts';
import type { OrderCommand } from '../../model/commands.ts';
import type { RespondCommand } from '../../model/complex.ts';
import type { CrossCommand } from '../../model/cross.ts';
import type { Mechanisms } from './parts.ts';

export const isBlockOrder = ({ auction, hide }: OrderCommand): boolean =>
  auction !== undefined || hide !== undefined;

export function readCross({ floor, auctions }: Mechanisms, command: CrossCommand): Entry {
  const { mechanism } = command;
  if (mechanism !== 'floor') return auctions.readCross(command, mechanism);
  return { fault: floor.read(command).fault, carryOut: () => floor.submit(command) };
}

/** A response is to an auction, or else to a Complex Order Exposure. */
export function readResponse({ auctions, complex }: Mechanisms, command: RespondCommand): Entry {
  const auction = auctions.running.named(command.to);
  if (auction) return auctions.readResponse(command, auction);
  return { fault: complex.entry.check(command), carryOut: () => complex.entry.enter(command) };
}

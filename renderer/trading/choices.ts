/** The options of the drop-downs that several screens share. */
import { VENUE_CAPACITIES, type Capacity, type LockElection } from '../../engine/index.ts';
import { optionsFrom, optionsOf, type Option } from '../parts/options.ts';
import { exchange } from '../state/exchange.svelte.ts';

export function classOptions(none?: string): Option[] {
  const symbols = exchange.directory.classes.map(({ symbol }) => symbol);
  return optionsOf(symbols, none);
}

export function firmOptions(none?: string): Option[] {
  const ids = exchange.directory.firms.map(({ id }) => id);
  return optionsOf(ids, none);
}

export function userOptions(none?: string): Option[] {
  const ids = exchange.directory.users.map(({ id }) => id);
  return optionsOf(ids, none);
}

/** Every capacity of the venue, for a Floor Broker's ticket, which may hold a Market Maker's order. */
export function ticketCapacityOptions(): Option<Capacity>[] {
  const offered = VENUE_CAPACITIES[exchange.status.venue];
  return optionsFrom(exchange.labels.capacity).filter(({ value }) => offered.includes(value));
}

/** Market Maker is not offered, because a badge always has that capacity and no other user can. */
export function capacityOptions(): Option<Capacity>[] {
  return ticketCapacityOptions().filter(({ value }) => value !== 'market-maker');
}

export function directedOptions(symbol: string | undefined, chosen: string): Option[] {
  const appointed = exchange.directory.classes.find((each) => each.symbol === symbol)?.marketMakers ?? [];
  // A firm that was chosen for another class would still be sent, so it must stay in the list.
  const unlisted = chosen !== '' && !appointed.includes(chosen);
  return optionsOf(unlisted ? [...appointed, chosen] : appointed, 'Nobody');
}

export const LOCK_OPTIONS = optionsFrom<LockElection>({ cancel: 'Cancel it', reprice: 'Re-price it' });

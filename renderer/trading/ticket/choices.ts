import type { Capacity } from '../../../engine/index.ts';
import { optionsFrom, optionsOf, type Option } from '../../parts/options.ts';
import { exchange } from '../../state/exchange.svelte.ts';

/** A Market Maker's badge has its capacity without choosing. */
export function capacityOptions(): Option<Capacity>[] {
  return optionsFrom(exchange.labels.capacity).filter(({ value }) => value !== 'market-maker');
}

export function directedOptions(symbol: string | undefined, chosen: string): Option[] {
  const appointed = exchange.directory.classes.find((each) => each.symbol === symbol)?.marketMakers ?? [];
  // A firm chosen for another class is still sent, so it must still show.
  const unlisted = chosen !== '' && !appointed.includes(chosen);
  return optionsOf(unlisted ? [...appointed, chosen] : appointed, 'Nobody');
}

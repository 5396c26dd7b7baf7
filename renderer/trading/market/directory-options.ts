import { optionsOf, type Option } from '../../parts/options.ts';
import { exchange } from '../../state/exchange.svelte.ts';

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

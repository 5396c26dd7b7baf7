import type { DirectoryUser } from '../../api/index.ts';
import { exchange } from './exchange.svelte.ts';
import { Remembered } from './remembered.svelte.ts';

/** No user's id has a space in it. */
export const MARKET_OPERATIONS = 'Market Operations';

const chosen = new Remembered('acting');

export function defaultUser(): DirectoryUser | undefined {
  const users = exchange.directory.users.filter((user) => !user.simulated);
  return users.find((user) => user.role === 'order-entry') ?? users[0];
}

export const acting = {
  /** None while acting as Market Operations. */
  get user(): DirectoryUser | undefined {
    if (chosen.value === MARKET_OPERATIONS) return undefined;
    return exchange.directory.users.find((user) => user.id === chosen.value) ?? defaultUser();
  },

  get name(): string {
    return this.user?.id ?? MARKET_OPERATIONS;
  },

  set name(name: string) {
    chosen.value = name;
  },
};

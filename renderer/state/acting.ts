import type { DirectoryUser } from '../../api/index.ts';
import { exchange } from './exchange.svelte.ts';
import { Remembered } from './remembered.svelte.ts';

/** This name cannot clash with a user's id, because an id has no spaces. */
export const MARKET_OPERATIONS = 'Market Operations';

const chosen = new Remembered('acting');

export function defaultUser(): DirectoryUser | undefined {
  const users = exchange.directory.users.filter((user) => !user.simulated);
  return users.find((user) => user.role === 'order-entry') ?? users[0];
}

export const acting = {
  /** Undefined while acting as Market Operations. */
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

/**
 * Whether the acting user may file for this Clearing Member. Market Operations may file for any, or for
 * none.
 */
export function actsFor(member: string | undefined): boolean {
  return acting.user === undefined || acting.user.firm === member;
}

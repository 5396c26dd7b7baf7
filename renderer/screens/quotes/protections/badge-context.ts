import { createContext } from 'svelte';
import type { BadgeRisk, ClassRisk, User } from '../../../../engine/index.ts';

/** The badge and class that every panel of the screen is about. */
export interface BadgeContext {
  readonly badge: User;
  readonly risk: BadgeRisk;
  readonly inClass: ClassRisk;
}

export const [getBadgeContext, setBadgeContext] = createContext<BadgeContext>();

import { untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import { keyName } from './keys.ts';

/** In the order that the palette and the help list them. */
export const GROUPS = [
  'Screens',
  'This screen',
  'Tabs',
  'Market',
  'Acting user',
  'Clock',
  'Terminal',
] as const;
export type Group = (typeof GROUPS)[number];

/** Something that the palette offers. The help lists those that have keys. */
export interface Action {
  readonly group: Group;
  readonly label: string;
  /** Such as `Alt+K`, `Ctrl+K`, `F1` or `?`. Ctrl also stands for a Mac's Command. */
  readonly keys?: readonly string[];
  readonly run: () => void;
}

const sources = new SvelteSet<() => readonly Action[]>();

/** Offers actions, and binds their keys, while the calling component lives. */
export function offer(source: () => readonly Action[]): void {
  $effect(() => {
    untrack(() => sources.add(source));
    return () => sources.delete(source);
  });
}

/** Binds Alt+`key`, which works in a field too, unless `keyName` takes it for typing. */
export function shortcut(key: string, label: string, run: () => void, group: Group = 'This screen'): void {
  offer(() => [{ group, label, keys: [`Alt+${key}`], run }]);
}

export function offered(): Action[] {
  return [...sources].flatMap((source) => source());
}

export function byGroup(actions: readonly Action[]): [Group, Action[]][] {
  return GROUPS.flatMap((group) => {
    const members = actions.filter((action) => action.group === group);
    return members.length > 0 ? [[group, members]] : [];
  });
}

/** Whether Alt has been part of a shortcut since it was last pressed. */
let isAltSpent = false;

export function runShortcut(event: KeyboardEvent): void {
  if (event.key === 'Alt' && !event.repeat) isAltSpent = false;
  const pressed = keyName(event);
  const found = pressed && offered().find(({ keys }) => keys?.includes(pressed));
  if (!found) return;
  event.preventDefault();
  isAltSpent = event.altKey;
  if (!event.repeat) found.run();
}

/**
 * Electron's menu bar hears only the keys that the page leaves alone. After Alt+K it would see Alt go down and up with
 * nothing between, take the keyboard, and swallow the Enter meant for the Kill Switch.
 */
export function keepAltFromMenu(event: KeyboardEvent): void {
  if (event.key === 'Alt' && isAltSpent) event.preventDefault();
}

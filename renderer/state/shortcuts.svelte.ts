import { SvelteMap } from 'svelte/reactivity';

export interface Shortcut {
  readonly label: string;
  readonly run: () => void;
}

/** By letter or digit. All are pressed with Alt, so that they work while typing in a field. */
export const shortcuts = new SvelteMap<string, Shortcut>();

/** Binds Alt+`key` while the calling component lives. */
export function shortcut(key: string, label: string, run: () => void): void {
  $effect(() => {
    const entry = { label, run };
    shortcuts.set(key, entry);
    return () => {
      if (shortcuts.get(key) === entry) shortcuts.delete(key);
    };
  });
}

export function runShortcut(event: KeyboardEvent): void {
  if (!event.altKey || event.ctrlKey || event.metaKey) return;
  // On a Mac, Option turns a letter into another character, and only the key's position is left.
  const key = /^[a-z\d]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, '');
  const found = shortcuts.get(key);
  if (!found) return;
  event.preventDefault();
  if (!event.repeat) found.run();
}

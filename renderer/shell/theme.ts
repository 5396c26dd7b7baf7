import { Remembered } from '../state/remembered.svelte.ts';

const theme = new Remembered('theme', 'dark');

export function isLight(): boolean {
  return theme.value === 'light';
}

export function switchTheme(): void {
  theme.value = isLight() ? 'dark' : 'light';
}

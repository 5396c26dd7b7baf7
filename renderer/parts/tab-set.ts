import type { Component } from 'svelte';
import type { Remembered } from '../state/remembered.svelte.ts';

/** A panel's tabs, declared apart from it so that the palette can offer them from any screen. */
export interface TabSet {
  readonly chosen: Remembered;
  /** Each tab's component, by the tab's name. It is a function because the tabs can differ by venue. */
  readonly tabs: () => Readonly<Record<string, Component>>;
  /** Shown at the end of the row of tabs. */
  readonly note?: string;
}

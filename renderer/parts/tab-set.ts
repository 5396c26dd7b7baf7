import type { Component } from 'svelte';
import type { Remembered } from '../state/remembered.svelte.ts';

/** A panel's tabs, declared apart from it so that the palette can offer them from any screen. */
export interface TabSet {
  readonly chosen: Remembered;
  /** By name. They can differ by venue. */
  readonly tabs: () => Readonly<Record<string, Component>>;
}

import type { Component } from 'svelte';
import JournalScreen from './journal/JournalScreen.svelte';
import OperationsScreen from './operations/OperationsScreen.svelte';
import TradeScreen from './trade/TradeScreen.svelte';

export interface Screen {
  readonly name: string;
  readonly component: Component;
}

/** In the order of the screen bar, which also gives each its Alt+digit. The first is shown at first start. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'Trade', component: TradeScreen },
  { name: 'Operations', component: OperationsScreen },
  { name: 'Journal', component: JournalScreen },
];

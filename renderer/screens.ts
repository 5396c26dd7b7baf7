import type { Component } from 'svelte';
import ClearingScreen from './clearing/ClearingScreen.svelte';
import DrillsScreen from './drills/DrillsScreen.svelte';
import FloorScreen from './floor/FloorScreen.svelte';
import JournalScreen from './journal/JournalScreen.svelte';
import LabScreen from './lab/LabScreen.svelte';
import OperationsScreen from './operations/OperationsScreen.svelte';
import QuotesScreen from './quotes/QuotesScreen.svelte';
import RiskScreen from './risk/RiskScreen.svelte';
import StrategiesScreen from './strategies/StrategiesScreen.svelte';
import TradeScreen from './trade/TradeScreen.svelte';

export interface Screen {
  readonly name: string;
  readonly component: Component;
}

/** In the order of the screen bar, which also gives each its Alt+digit. The first is shown at first start. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'Trade', component: TradeScreen },
  { name: 'Strategies', component: StrategiesScreen },
  { name: 'Quotes', component: QuotesScreen },
  { name: 'Threshold lab', component: LabScreen },
  { name: 'Risk', component: RiskScreen },
  { name: 'Drills', component: DrillsScreen },
  { name: 'Operations', component: OperationsScreen },
  { name: 'Journal', component: JournalScreen },
  { name: 'Clearing', component: ClearingScreen },
  { name: 'Floor', component: FloorScreen },
];

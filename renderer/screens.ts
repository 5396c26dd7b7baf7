import type { Component } from 'svelte';
import AuctionsScreen from './auctions/AuctionsScreen.svelte';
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
  /** Pressed with Alt. */
  readonly key: string;
  readonly component: Component;
}

/** In the order of the screen bar. The first is shown at first start. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'Trade', key: '1', component: TradeScreen },
  { name: 'Strategies', key: '2', component: StrategiesScreen },
  { name: 'Auctions', key: 'A', component: AuctionsScreen },
  { name: 'Quotes', key: '3', component: QuotesScreen },
  { name: 'Threshold lab', key: '4', component: LabScreen },
  { name: 'Risk', key: '5', component: RiskScreen },
  { name: 'Drills', key: '6', component: DrillsScreen },
  { name: 'Operations', key: '7', component: OperationsScreen },
  { name: 'Journal', key: '8', component: JournalScreen },
  { name: 'Clearing', key: '9', component: ClearingScreen },
  { name: 'Floor', key: '0', component: FloorScreen },
];

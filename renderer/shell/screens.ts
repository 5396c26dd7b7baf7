import type { Component } from 'svelte';
import type { TabSet } from '../parts/tab-set.ts';
import AuctionsScreen from '../screens/auctions/AuctionsScreen.svelte';
import { CLEARING_TABS } from '../screens/clearing/tabs.ts';
import DrillsScreen from '../screens/drills/DrillsScreen.svelte';
import { FLOOR_TABS } from '../screens/floor/tabs.ts';
import { JOURNAL_TABS } from '../screens/journal/tabs.ts';
import LabScreen from '../screens/lab/LabScreen.svelte';
import { OPERATIONS_TABS } from '../screens/operations/tabs.ts';
import QuotesScreen from '../screens/quotes/QuotesScreen.svelte';
import { HISTORY_TABS, PROTECTION_TABS } from '../screens/quotes/tabs.ts';
import { RISK_TABS } from '../screens/risk/tabs.ts';
import StrategiesScreen from '../screens/strategies/StrategiesScreen.svelte';
import { STRATEGY_TABS } from '../screens/strategies/tabs.ts';
import { BLOTTER_TABS } from '../screens/trade/tabs.ts';
import TradeScreen from '../screens/trade/TradeScreen.svelte';
import { exchange } from '../state/exchange.svelte.ts';
import { screenName } from '../state/navigation.ts';
import type { Action } from '../state/shortcuts.svelte.ts';

export interface Screen {
  readonly name: string;
  /** Pressed with Alt. */
  readonly key: string;
  /** Left out for a screen that is only its set of tabs. */
  readonly component?: Component;
  /** The palette offers each of their tabs. */
  readonly tabSets?: readonly TabSet[];
}

/** In the order of the screen bar. The first is shown at first start. */
export const SCREENS: readonly [Screen, ...Screen[]] = [
  { name: 'Trade', key: '1', component: TradeScreen, tabSets: [BLOTTER_TABS] },
  { name: 'Strategies', key: '2', component: StrategiesScreen, tabSets: [STRATEGY_TABS] },
  { name: 'Auctions', key: 'A', component: AuctionsScreen },
  { name: 'Quotes', key: '3', component: QuotesScreen, tabSets: [HISTORY_TABS, PROTECTION_TABS] },
  { name: 'Threshold lab', key: '4', component: LabScreen },
  { name: 'Risk', key: '5', tabSets: [RISK_TABS] },
  { name: 'Drills', key: '6', component: DrillsScreen },
  { name: 'Operations', key: '7', tabSets: [OPERATIONS_TABS] },
  { name: 'Journal', key: '8', tabSets: [JOURNAL_TABS] },
  { name: 'Clearing', key: '9', tabSets: [CLEARING_TABS] },
  { name: 'Floor', key: '0', tabSets: [FLOOR_TABS] },
];

export function titleOf({ name }: Screen): string {
  return name === 'Floor' && !exchange.hasFloor ? 'Staging' : name;
}

function tabActions(screen: Screen): Action[] {
  return (screen.tabSets ?? []).flatMap(({ chosen, tabs }) =>
    Object.keys(tabs()).map((tab) => ({
      group: 'Tabs',
      label: `${titleOf(screen)} › ${tab}`,
      run() {
        screenName.value = screen.name;
        chosen.value = tab;
      },
    })),
  );
}

/** Shows each screen, and each of its tabs. */
export function screenActions(): Action[] {
  return SCREENS.flatMap((screen): Action[] => [
    {
      group: 'Screens',
      label: titleOf(screen),
      keys: [`Alt+${screen.key}`],
      run: () => (screenName.value = screen.name),
    },
    ...tabActions(screen),
  ]);
}

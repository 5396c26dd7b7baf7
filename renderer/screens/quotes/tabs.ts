import type { TabSet } from '../../parts/tab-set.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { Remembered } from '../../state/remembered.svelte.ts';
import Obligations from './history/Obligations.svelte';
import Trips from './history/Trips.svelte';
import Elections from './protections/Elections.svelte';
import MultiTrigger from './protections/MultiTrigger.svelte';
import Thresholds from './protections/Thresholds.svelte';

export const HISTORY_TABS: TabSet = {
  chosen: new Remembered('quotes-history'),
  tabs: () => ({ Trips, 'Time quoted': Obligations }),
};

export const PROTECTION_TABS: TabSet = {
  chosen: new Remembered('quotes-settings'),
  tabs: () => ({ Thresholds, [exchange.words.multiTrigger]: MultiTrigger, Elections }),
};

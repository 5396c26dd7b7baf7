import type { TabSet } from '../../parts/tab-set.ts';
import { Remembered } from '../../state/remembered.svelte.ts';
import ComplexOrders from './ComplexOrders.svelte';
import Exposures from './Exposures.svelte';
import Resting from './Resting.svelte';
import Saved from './Saved.svelte';

export const STRATEGY_TABS: TabSet = {
  chosen: new Remembered('strategies'),
  tabs: () => ({ 'Complex orders': ComplexOrders, 'Resting strategies': Resting, Exposures, Saved }),
};

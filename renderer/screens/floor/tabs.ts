import type { TabSet } from '../../parts/tab-set.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { floorTab } from '../../state/navigation.ts';
import Crowd from './crowd/Crowd.svelte';
import Flex from './flex/Flex.svelte';
import Import from './imports/Import.svelte';
import Staged from './staging/Staged.svelte';

export const FLOOR_TABS: TabSet = {
  chosen: floorTab,
  tabs: () => ({ 'Staged tickets': Staged, Import, ...(exchange.hasFloor && { Crowd, FLEX: Flex }) }),
};

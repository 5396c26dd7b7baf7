import type { TabSet } from '../../parts/tab-set.ts';
import { Remembered } from '../../state/remembered.svelte.ts';
import Fills from './Fills.svelte';
import Positions from './Positions.svelte';

export const BLOTTER_TABS: TabSet = { chosen: new Remembered('blotter'), tabs: () => ({ Fills, Positions }) };

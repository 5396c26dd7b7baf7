import type { TabSet } from '../../parts/tab-set.ts';
import { riskTab } from '../../state/navigation.ts';
import Ports from './ports/Ports.svelte';
import Protections from './Protections.svelte';

export const RISK_TABS: TabSet = {
  chosen: riskTab,
  tabs: () => ({ Protections, Ports }),
};

import { VENUE_PROFILES } from '../../../engine/index.ts';
import type { TabSet } from '../../parts/tab-set.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { operationsTab } from '../../state/navigation.ts';
import AwayMarkets from './AwayMarkets.svelte';
import ComplexClasses from './ComplexClasses.svelte';
import TradingDay from './day/TradingDay.svelte';
import Listings from './listings/Listings.svelte';
import Lodging from './Lodging.svelte';
import Members from './members/Members.svelte';
import OrderElections from './OrderElections.svelte';
import Reentry from './Reentry.svelte';
import Settings from './Settings.svelte';
import Workspace from './workspace/Workspace.svelte';

export const OPERATIONS_TABS: TabSet = {
  chosen: operationsTab,
  note: 'Everything here is done as Market Operations.',
  tabs() {
    const { orderElections } = VENUE_PROFILES[exchange.status.venue];
    // The Order elections tab does not show the stock brokerage agreement, so that alone does not call for it.
    const hasElections = orderElections.some((key) => key !== 'stockBrokerage');
    return {
      Members,
      Listings,
      'Trading day': TradingDay,
      'Away quotes': AwayMarkets,
      'Re-entry': Reentry,
      'Port elections': Lodging,
      ...(hasElections && { 'Order elections': OrderElections }),
      'Complex orders': ComplexClasses,
      Settings,
      Workspace,
    };
  },
};

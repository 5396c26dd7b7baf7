<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { operationsTab } from '../state/navigation.ts';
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

  const tabs = {
    Members,
    Listings,
    'Trading day': TradingDay,
    'Away quotes': AwayMarkets,
    'Re-entry': Reentry,
    'Port elections': Lodging,
    'Order elections': OrderElections,
    'Complex orders': ComplexClasses,
    Settings,
    Workspace,
  };
</script>

<TabbedPanel {tabs} chosen={operationsTab} note="Everything here is done as Market Operations." />

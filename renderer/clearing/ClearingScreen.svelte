<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { clearingTab } from '../state/navigation.ts';
  import Defaults from './give-up/Defaults.svelte';
  import GiveUp from './give-up/GiveUp.svelte';
  import PortFees from './give-up/PortFees.svelte';
  import Holdings from './records/Holdings.svelte';
  import MatchedTrades from './records/MatchedTrades.svelte';
  import OrderSearch from './records/OrderSearch.svelte';
  import TradeSearch from './records/TradeSearch.svelte';
  import SetUpFile from './set-up/SetUpFile.svelte';

  const tabs = {
    'Give Up': GiveUp,
    Defaults,
    'Port fees': PortFees,
    Trades: TradeSearch,
    Orders: OrderSearch,
    Positions: Holdings,
    'Matched trades': MatchedTrades,
    'Set-up file': SetUpFile,
  };
</script>

<TabbedPanel {tabs} chosen={clearingTab} />

<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { floorTab } from '../state/navigation.ts';
  import Crowd from './crowd/Crowd.svelte';
  import Flex from './flex/Flex.svelte';
  import Import from './imports/Import.svelte';
  import Staged from './staging/Staged.svelte';

  const staging = { 'Staged tickets': Staged, Import };
  const tabs = $derived(exchange.hasFloor ? { ...staging, Crowd, FLEX: Flex } : staging);
</script>

<TabbedPanel {tabs} chosen={floorTab} />

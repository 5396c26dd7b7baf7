<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { floorTab } from '../state/navigation.ts';
  import Crowd from './crowd/Crowd.svelte';
  import Flex from './flex/Flex.svelte';
  import Import from './imports/Import.svelte';
  import Staged from './staging/Staged.svelte';

  const tabs = { 'Staged tickets': Staged, Import, Crowd, FLEX: Flex };
</script>

<TabbedPanel {tabs} chosen={floorTab} />

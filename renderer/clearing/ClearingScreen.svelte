<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { clearingTab } from '../state/navigation.ts';
  import { giveUpTabs } from './give-up/tabs.ts';
  import { recordTabs } from './records/tabs.ts';
  import { setUpTabs } from './set-up/tabs.ts';

  const tabs = { ...giveUpTabs, ...recordTabs, ...setUpTabs };
</script>

<TabbedPanel {tabs} chosen={clearingTab} />

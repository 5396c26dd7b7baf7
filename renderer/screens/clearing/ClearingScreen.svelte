<script lang="ts">
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { CLEARING_TABS } from './tabs.ts';
</script>

<TabbedPanel {...CLEARING_TABS} />

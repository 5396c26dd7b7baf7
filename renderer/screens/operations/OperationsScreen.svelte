<script lang="ts">
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { OPERATIONS_TABS } from './tabs.ts';
</script>

<TabbedPanel {...OPERATIONS_TABS} note="Everything here is done as Market Operations." />

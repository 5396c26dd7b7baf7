<script lang="ts">
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { FLOOR_TABS } from './tabs.ts';
</script>

<TabbedPanel {...FLOOR_TABS} />

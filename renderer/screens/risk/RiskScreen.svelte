<script lang="ts">
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { RISK_TABS } from './tabs.ts';
</script>

<TabbedPanel {...RISK_TABS} />

<script lang="ts">
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { JOURNAL_TABS } from './tabs.ts';
</script>

<TabbedPanel {...JOURNAL_TABS} />

<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { journalTab } from '../state/navigation.ts';
  import Audit from './Audit.svelte';
  import Messages from './Messages.svelte';
</script>

<TabbedPanel tabs={{ Audit, Messages }} chosen={journalTab} />

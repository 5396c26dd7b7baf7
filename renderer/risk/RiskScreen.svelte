<script lang="ts">
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { riskTab } from '../state/navigation.ts';
  import Ports from './ports/Ports.svelte';
  import Protections from './Protections.svelte';
</script>

<TabbedPanel tabs={{ Protections, Ports }} chosen={riskTab} />

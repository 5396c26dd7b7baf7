<script lang="ts">
  import { exchange } from '../../state/exchange.svelte.ts';
</script>

{#if exchange.status.simulation === 'running'}
  <p class="wide muted">The simulated market may move this again. Pause the market to hold it.</p>
{/if}

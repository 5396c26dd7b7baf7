<script lang="ts">
  import { exchange } from '../state/exchange.svelte.ts';
  import { showOperations } from '../state/navigation.ts';
  import { lockOutName } from '../trading/risk/risk-status.ts';

  const text = $derived(
    [...Map.groupBy(exchange.status.lockOuts, lockOutName)]
      .map(([name, lockOuts]) => `${lockOuts.map(({ user }) => user).join(', ')} (${name})`)
      .join('; '),
  );
</script>

{#if text === ''}
  <span class="muted">No lock-outs</span>
{:else}
  <button class="small solid bad clip" title={text} onclick={() => showOperations('Re-entry')}>
    Locked out: {text}
  </button>
{/if}

<style>
  button {
    flex: 0 1 auto;
    max-width: 36vw;
  }
</style>

<script lang="ts">
  import { exchange } from '../state/exchange.svelte.ts';
  import { showReentry } from '../state/navigation.ts';

  const MOST_NAMED = 4;
  const users = $derived(exchange.status.lockOuts.map(({ user }) => user));
</script>

{#if users.length === 0}
  <span class="muted">No lock-outs</span>
{:else}
  <button class="small solid bad" title="Show re-entry" onclick={showReentry}>
    Locked out: {users.length > MOST_NAMED ? `${users.length} users` : users.join(', ')}
  </button>
{/if}

<!-- A tab about the acting user's firm. Market Operations chooses one. -->
<script lang="ts" module>
  import { Remembered } from '../../../state/remembered.svelte.ts';

  const chosen = new Remembered('clearingFirm');
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Empty from '../../../parts/Empty.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import { acting, defaultUser, MARKET_OPERATIONS } from '../../../state/acting.ts';
  import { firmOptions } from '../../../trading/choices.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';

  const { children }: { children: Snippet<[string]> } = $props();
  const { firms } = $derived(exchange.directory);
  const picked = $derived(firms.find(({ id }) => id === chosen.value)?.id);
  const firm = $derived(acting.user?.firm ?? picked ?? defaultUser()?.firm ?? firms[0]?.id);
</script>

{#if firm === undefined}
  <Empty>This workspace has no firms. Admit one under Operations, Members.</Empty>
{:else}
  <div class="inline">
    {#if acting.user}
      <strong>{firm}</strong>
      <span class="muted">is {acting.name}'s firm. To choose another:</span>
      <button class="link" onclick={() => (acting.name = MARKET_OPERATIONS)}>
        Act as {MARKET_OPERATIONS}
      </button>
    {:else}
      <span class="muted">Firm</span>
      <Select
        aria-label="Firm"
        options={firmOptions()}
        bind:value={() => firm, (id) => (chosen.value = id)}
      />
    {/if}
  </div>
  {#key firm}{@render children(firm)}{/key}
{/if}

<style>
  div {
    flex: none;
    height: 36px;
    padding: 0 10px;
  }
</style>

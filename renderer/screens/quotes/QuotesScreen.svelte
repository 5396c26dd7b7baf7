<script lang="ts">
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { acting } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import BadgePanels from './BadgePanels.svelte';

  const badge = $derived(acting.user?.role === 'market-maker' ? acting.user : undefined);
  const badges = $derived(
    exchange.directory.users.filter(({ role, simulated }) => role === 'market-maker' && !simulated),
  );
  const view = watch('badgeRisk', () => badge && { user: badge.id });
  const risk = $derived(view.data);
  const inClass = $derived(risk?.classes.find((each) => each.class === chainChoice.symbol));
</script>

{#if badge && risk && inClass}
  {#key badge.id}<BadgePanels {badge} {risk} {inClass} />{/key}
{:else}
  <Panel title="Quotes">
    {#if !badge}
      <Empty>
        <p>Only a Market Maker's badge can quote, and you are acting as {acting.name}.</p>
        <p class="inline choices">
          {#each badges as { id } (id)}
            <button onclick={() => (acting.name = id)}>Act as {id}</button>
          {:else}
            Add a Market Maker under Operations, Members.
          {/each}
        </p>
      </Empty>
    {:else if risk}
      <Empty>
        <p>
          {badge.firm} is not appointed in {chainChoice.symbol || 'any class'}. Appoint it under Operations,
          Members.
        </p>
        <p class="inline choices">
          {#each risk.classes as { class: symbol } (symbol)}
            <button onclick={() => (chainChoice.symbol = symbol)}>Show {symbol}</button>
          {/each}
        </p>
      </Empty>
    {/if}
  </Panel>
{/if}

<style>
  .choices {
    flex-wrap: wrap;
    justify-content: center;
    color: var(--text);
  }
</style>

<script lang="ts">
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { NOTHING, priceText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { optional } from '../../../state/commands.ts';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import MarketTable from './MarketTable.svelte';
  import { inScreenWords } from './submit.ts';

  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
  const net = $derived(ticket.flags.split ? undefined : optional(ticket.price));
  const calculated = watch('legPrices', () => {
    const { instrument, flags } = ticket;
    if (!instrument || !('legs' in instrument)) return undefined;
    return { ...instrument, net, user: flags.snapshot ? by : undefined };
  });
  const problem = $derived(calculated.problem ?? calculated.data?.problem);

  function useNet(nearest: number): void {
    ticket.price = priceText(nearest);
    ticket.wantsFocus = 'price';
  }

  const suggested = $derived(ticket.legs.map((_, index) => priceText(calculated.data?.prices?.[index])));
</script>

<Panel title="Complex Calculator">
  {#snippet tools()}
    <button
      class="small push"
      disabled={!ticket.legPrices && !calculated.data?.market}
      onclick={() => (ticket.legPrices = ticket.legPrices ? undefined : [...suggested])}
    >
      {ticket.legPrices ? 'Use suggested prices' : 'Set my own prices'}
    </button>
  {/snippet}
  {#if ticket.instrument}
    <div class="stack padded">
      {#if problem}
        <Callout tone="warn" rule={problem.rule}>
          {inScreenWords(problem)}
          {#each calculated.data?.nearest ?? [] as nearest (nearest)}
            <button class="small" onclick={() => useNet(nearest)}>Use {priceText(nearest)}</button>
          {/each}
        </Callout>
      {/if}
      {#if calculated.data?.market}
        <MarketTable label="Leg prices" market={calculated.data.market} rows={ticket.legSeries}>
          {#snippet price(index)}
            {#if ticket.legPrices}
              <input aria-label="Price of leg {index + 1}" bind:value={ticket.legPrices[index]} />
            {:else}
              <strong>{suggested[index] === '' ? NOTHING : suggested[index]}</strong>
            {/if}
          {/snippet}
        </MarketTable>
        <p class="muted">
          {#if ticket.flags.split}Each of a split price's two nets gets leg prices of its own.{:else if net === undefined}Give
            a net price to have leg prices suggested.{/if}
          {#if ticket.legPrices}Your prices go with the cross.{/if}
          {calculated.data.conforming
            ? 'The ratio is conforming, so it has spread priority.'
            : 'The ratio is not conforming, so it has no spread priority.'}
        </p>
      {/if}
    </div>
  {:else}
    <Empty>Name the series of every leg, to have leg prices suggested for the net price.</Empty>
  {/if}
</Panel>

<style>
  input {
    width: 68px;
    height: 22px;
    text-align: right;
  }
</style>

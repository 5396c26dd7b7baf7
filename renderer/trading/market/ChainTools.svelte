<script lang="ts">
  import { DAY_MS, formatPrice, STATE_LABELS, type UnderlyingQuote } from '../../../engine/index.ts';
  import Select from '../../parts/form/Select.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { classOptions } from '../choices.ts';
  import { chainChoice } from './chain-choice.ts';

  const { underlying }: { underlying: UnderlyingQuote | undefined } = $props();
  const { listed } = $derived(chainChoice);

  const expirations = $derived(
    (listed?.expirations ?? []).map((value) => {
      const days = (Date.parse(value) - Date.parse(exchange.status.day.date)) / DAY_MS;
      return { value, label: `${value} (${days}d)` };
    }),
  );
</script>

{#if listed}
  <Select aria-label="Class" title={listed.name} options={classOptions()} bind:value={chainChoice.symbol} />
  {#if expirations.length > 0}
    <Select aria-label="Expiration" options={expirations} bind:value={chainChoice.expiration} />
  {/if}
  {#if listed.state !== 'open'}<strong class="warn">{STATE_LABELS[listed.state]}</strong>{/if}
  <span class="muted clip">{listed.name}</span>
  {#if underlying}
    <strong class="figures" title="The underlying's bid and offer">
      {formatPrice(underlying.bid)} × {formatPrice(underlying.ask)}
    </strong>
  {/if}
{/if}

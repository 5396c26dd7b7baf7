<script lang="ts">
  import {
    COUNTER_LABELS,
    formatCount,
    formatDuration,
    THRESHOLDS,
    timeOf,
    type Gauge as Reading,
  } from '../../../../engine/index.ts';
  import Gauge from '../../../parts/Gauge.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { announce } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { decrement, purge, reenter } from '../../../trading/quotes/quote-actions.ts';
  import { getBadgeContext } from './badge-context.ts';

  const context = getBadgeContext();
  const by = context.badge.id;
  const { class: symbol, gauges, period, lockOut } = $derived(context.inClass);
  const { protection, multiTrigger } = $derived(context.risk);
  let contracts = $state('');

  function textOf({ value, threshold }: Reading, unit: string): string {
    const reading = `${formatCount(Math.round(value))}${unit}`;
    return threshold === undefined ? `${reading}, not set` : `${reading} of ${formatCount(threshold)}${unit}`;
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void announce(decrement(by, symbol, contracts));
  }
</script>

{#snippet gauge(label: string, reading: Reading, unit = '')}
  <Gauge {label} value={reading.value} threshold={reading.threshold} text={textOf(reading, unit)} />
{/snippet}

<Panel title="Counters">
  {#snippet tools()}
    <span class="muted clip">
      {symbol}, {protection === 'rapid-fire' ? `in the last ${formatDuration(period)}` : 'today'}
    </span>
  {/snippet}
  <div class="stack padded">
    {#if protection === 'rapid-fire'}
      {#each THRESHOLDS as name (name)}
        {@const { since } = gauges[name]}
        {@const label = `${COUNTER_LABELS[name]}${since === undefined ? '' : ` since ${timeOf(since)}`}`}
        {@render gauge(label, gauges[name], name === 'percentage' ? '%' : '')}
      {/each}
    {:else}
      {@render gauge('Limit Counter', gauges['contract-limit'])}
      <form class="inline" onsubmit={submit}>
        <input size="8" aria-label="Contracts to decrement" placeholder="Contracts" bind:value={contracts} />
        <button data-once disabled={contracts.trim() === ''}>Decrement</button>
        <button type="button" data-once onclick={() => announce(decrement(by, symbol, 'all'))}>
          To zero
        </button>
      </form>
    {/if}
    {#if multiTrigger}
      {@render gauge(`${exchange.words.multiTrigger}, last ${formatDuration(multiTrigger.period)}`, {
        value: multiTrigger.value,
        threshold: multiTrigger.triggers,
      })}
    {/if}
    <div class="inline">
      <button data-once onclick={() => purge(by, symbol)}>Purge {symbol}</button>
      <button data-once onclick={() => purge(by)}>Purge all classes</button>
      {#if protection === 'rapid-fire'}
        <button data-once disabled={!lockOut} onclick={() => reenter(by, symbol)}>Re-enter</button>
      {/if}
    </div>
  </div>
</Panel>

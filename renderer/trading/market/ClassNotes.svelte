<!-- What is unusual about a class now, and what its unopened series are waiting for. -->
<script lang="ts">
  import type { DirectoryClass, Unopened } from '../../../api/index.ts';
  import { describeImbalance, formatCount, LULD_LABELS } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { showOperations } from '../../state/navigation.ts';

  const { listed, unopened }: { listed: DirectoryClass; unopened: Unopened | undefined } = $props();
  const { luld, fastSince, closingOnly, closingOnlySeries } = $derived(listed.conditions);
</script>

{#if listed.state === 'halted'}
  <Callout tone="bad" title="{exchange.status.day.marketHalted ? 'The market' : listed.symbol} is halted.">
    Orders and new quotes wait for the reopening.
    <button class="link" onclick={() => showOperations('Trading day')}>Go to halts</button>
  </Callout>
{:else if unopened?.first.opening}
  {@const { waitingFor, indication } = unopened.first.opening}
  {#if unopened.alike === 1}
    <Callout title="{unopened.first.name} is not open." rule={waitingFor.rule}>
      {waitingFor.text} If it opened now, {describeImbalance(indication)}.
    </Callout>
  {:else}
    <Callout title="{formatCount(unopened.alike)} series are waiting." rule={waitingFor.rule}>
      {waitingFor.text.replace(/^It /, 'Each ')}
    </Callout>
  {/if}
{/if}
{#if luld !== 'normal'}
  <Callout tone="warn" title="{LULD_LABELS[luld]}." rule="Options 3 §9(d)">
    Open series reject Market Orders and cancel elected Stop Orders.
  </Callout>
{/if}
{#if closingOnly || closingOnlySeries}
  <Callout tone="warn" title="Closing transactions only." rule="Rule 1010(a)">
    Orders in {closingOnly ? listed.symbol : closingOnlySeries?.join(', ')} must be marked Close, unless they are
    a Market Maker's.
  </Callout>
{/if}
{#if fastSince !== undefined}
  <Callout tone="warn" title="Fast market." rule="Options 3 §6(c)">
    Quotes in {listed.symbol} are not firm.
  </Callout>
{/if}

<script lang="ts">
  import {
    formatCount,
    formatInUnit,
    OPTIONAL_LIMIT_BOUNDS,
    type FirmLimitsFact,
    type OptionalLimits,
  } from '../../../../engine/index.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Gauge from '../../../parts/Gauge.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import Rule from '../../../parts/Rule.svelte';
  import OptionalLimitsDialog from './OptionalLimitsDialog.svelte';

  const { account }: { account: FirmLimitsFact | undefined } = $props();
  let editing = $state.raw<FirmLimitsFact>();

  function amount(name: keyof OptionalLimits, value: number): string {
    const { unit } = OPTIONAL_LIMIT_BOUNDS[name];
    return unit === 'dollars' ? formatInUnit(unit, value).replace(/\.00$/, '') : formatCount(value);
  }
</script>

{#snippet daily(name: keyof OptionalLimits, value: number, threshold: number | undefined)}
  {@const limit = threshold === undefined ? ', no limit' : ` of ${amount(name, threshold)}`}
  <Gauge label={OPTIONAL_LIMIT_BOUNDS[name].label} {value} {threshold} text="{amount(name, value)}{limit}" />
  {#if threshold !== undefined && value > threshold}
    <Callout tone="bad" rule="Options 3 §28(c)">
      FIX orders are rejected until the next day, or until this limit is raised.
    </Callout>
  {/if}
{/snippet}

{#snippet perOrder(name: keyof OptionalLimits, limit: number | undefined)}
  <p class="inline">
    <span class="muted">{OPTIONAL_LIMIT_BOUNDS[name].label}</span>
    <span class="push figures">{limit === undefined ? 'No limit' : amount(name, limit)}</span>
  </p>
{/snippet}

<Panel title="Optional limits">
  {#snippet tools()}
    <button class="push" disabled={!account} onclick={() => (editing = account)}>Set limits…</button>
  {/snippet}
  {#if account}
    {@const { limits, qty, notional } = account}
    <div class="stack padded">
      {@render daily('dailyQty', qty, limits.dailyQty)}
      {@render daily('dailyNotional', notional, limits.dailyNotional)}
      {@render perOrder('orderQty', limits.orderQty)}
      {@render perOrder('orderNotional', limits.orderNotional)}
      <p class="muted">
        These see the whole firm's FIX orders, and none through OTTO. Daily totals count what was entered, so
        a cancel gives nothing back. <Rule rule="Options 3 §28" />
      </p>
    </div>
  {/if}
</Panel>

{#if editing}<OptionalLimitsDialog account={editing} onclose={() => (editing = undefined)} />{/if}

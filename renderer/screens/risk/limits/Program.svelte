<script lang="ts">
  import {
    COUNTER_LABELS,
    formatCount,
    formatDuration,
    VENUE_PROFILES,
    type MarketWideCount,
    type ProgramSummary,
  } from '../../../../engine/index.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Gauge from '../../../parts/Gauge.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { showOperations } from '../../../state/navigation.ts';

  const { program, onedit }: { program: ProgramSummary; onedit: () => void } = $props();
  const { settings, users, engaged, gauges } = $derived(program);
  const { marketWideCounts } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const title = $derived(settings.program === undefined ? 'Main program' : `Program ${settings.program}`);
  const lockOut = $derived(
    exchange.status.lockOuts.find(({ user, cause }) => cause === 'market-wide' && users.includes(user)),
  );

  /** The complex and stock counts stay folded away until the firm sets one or trades under it. */
  const isIdle = (name: MarketWideCount): boolean =>
    name !== 'orders' && name !== 'contracts' && settings[name] === undefined && gauges[name].value === 0;
  const idle = $derived(marketWideCounts.filter(isIdle));

  function limitText(name: MarketWideCount): string {
    const { threshold, period } = gauges[name];
    return `${formatCount(threshold)} in ${formatDuration(period)}${settings[name] === undefined ? ' (default)' : ''}`;
  }
</script>

<div class="stack padded program" role="group" aria-label={title}>
  <div class="inline">
    <h3>{title}</h3>
    <span class="muted clip" title={users.join(', ')}>{users.join(', ') || 'No users'}</span>
    <button class="small push" onclick={onedit}>Edit…</button>
  </div>
  {#if engaged}
    <Callout tone="bad" title="Engaged." rule={exchange.cite('Options 3 §15(a)(3)(C)')}>
      {lockOut?.reason.text} Counting starts afresh at re-entry.
      <button class="link" onclick={() => showOperations('Re-entry')}>
        Ask Market Operations for re-entry
      </button>
    </Callout>
  {/if}
  {#each marketWideCounts.filter((name) => !isIdle(name)) as name (name)}
    {@const { value, threshold } = gauges[name]}
    <Gauge
      label={COUNTER_LABELS[name]}
      {value}
      {threshold}
      text="{formatCount(value)} of {limitText(name)}"
    />
  {/each}
  <p>
    A trip blocks new orders and <strong>
      {settings.cancelOrders ? 'cancels open ones' : 'leaves open ones live'}
    </strong>.
    {#if !marketWideCounts.includes('complexOrders')}Complex orders count with the rest.{/if}
  </p>
  {#if idle.length > 0}<details class="muted">
      <summary>Complex and stock counts at zero, with default thresholds</summary>
      <ul class="figures">
        {#each idle as name (name)}
          <li class="inline">{COUNTER_LABELS[name]}<span class="push">{limitText(name)}</span></li>
        {/each}
      </ul>
    </details>{/if}
</div>

<style>
  .program {
    border-bottom: 1px solid var(--line);
  }

  h3 {
    white-space: nowrap;
  }

  summary {
    cursor: pointer;
  }

  details {
    font-size: 11.5px;
  }
</style>

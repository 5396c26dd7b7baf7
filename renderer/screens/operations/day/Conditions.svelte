<script lang="ts">
  import type { DirectoryClass } from '../../../../api/index.ts';
  import {
    LULD_LABELS,
    LULD_STATES,
    STATE_LABELS,
    timeOf,
    type LuldState,
  } from '../../../../engine/index.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { ticking } from '../../../state/ticking.svelte.ts';

  const clock = ticking();
  const isOverdue = ({ reviewDue }: DirectoryClass) => reviewDue !== undefined && clock.now >= reviewDue;

  function firmness(listed: DirectoryClass): string {
    if (listed.reviewDue === undefined) return 'Firm';
    return `Not firm, review ${isOverdue(listed) ? 'overdue since' : 'by'} ${timeOf(listed.reviewDue).slice(0, 5)}`;
  }

  function setLuld({ symbol }: DirectoryClass, state: LuldState): void {
    void announce(
      perform({ type: 'luld', class: symbol, state }, `${symbol}'s underlying: ${LULD_LABELS[state]}.`),
    );
  }

  function setFast({ symbol }: DirectoryClass, fast: boolean): void {
    const report = fast
      ? `${symbol}'s market is fast until its next review.`
      : `${symbol}'s quotes are firm again.`;
    void announce(perform({ type: 'fastMarket', class: symbol, fast }, report));
  }

  const columns = $derived<Column<DirectoryClass>[]>([
    textColumn('Class', 56, ({ symbol }) => symbol),
    textColumn('State', 68, ({ state }) => STATE_LABELS[state], {
      tone: ({ state }) => (state === 'halted' ? 'bad' : undefined),
    }),
    { label: 'Limit Up-Limit Down', width: 260, cell: luld },
    textColumn('Quotes', 215, firmness, {
      tone: (listed) => (isOverdue(listed) ? 'bad' : listed.reviewDue ? 'warn' : 'muted'),
    }),
    { label: 'Fast market', width: 140, cell: fast },
  ]);
</script>

{#snippet luld(listed: DirectoryClass)}
  <div class="inline">
    {#if listed.kind === 'equity' || listed.kind === 'etf'}
      {#each LULD_STATES as state (state)}
        {@const pressed = listed.conditions.luld === state}
        <button
          class="small"
          class:solid={pressed}
          aria-pressed={pressed}
          onclick={() => pressed || setLuld(listed, state)}
        >
          {LULD_LABELS[state]}
        </button>
      {/each}
    {:else}
      <span class="muted">Only for stocks and ETFs</span>
    {/if}
  </div>
{/snippet}
{#snippet fast(listed: DirectoryClass)}
  <div class="inline">
    {#if listed.reviewDue === undefined}
      <button class="small" data-once onclick={() => setFast(listed, true)}>Declare fast</button>
    {:else}
      <button
        class="small"
        data-once
        title="Records the review, and keeps the market fast"
        onclick={() => setFast(listed, true)}
      >
        Reviewed
      </button>
      <button class="small" data-once onclick={() => setFast(listed, false)}>End</button>
    {/if}
  </div>
{/snippet}

<Panel title="Market conditions">
  {#snippet tools()}<span class="muted clip">Limit States and fast markets end with the day.</span>{/snippet}
  <Table
    label="Market conditions"
    {columns}
    rows={exchange.directory.classes}
    key={({ symbol }) => symbol}
    empty="No class is listed. List one under Listings."
  />
</Panel>

<style>
  div {
    gap: 4px;
    height: 100%;
    padding-left: 6px;
    line-height: 1;
    white-space: nowrap;
  }
</style>

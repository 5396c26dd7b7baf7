<script lang="ts">
  import type { DirectoryClass } from '../../../../api/index.ts';
  import {
    CLASS_KIND_LABELS,
    formatCount,
    INCREMENT_LABELS,
    STATE_LABELS,
  } from '../../../../engine/index.ts';
  import Board from '../../../parts/Board.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { priceText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { chainChoice } from '../../../trading/market/chain-choice.ts';
  import ClassForm from './ClassForm.svelte';
  import ClosingOnly from './ClosingOnly.svelte';
  import SeriesForm from './SeriesForm.svelte';
  import UnderlyingForm from './UnderlyingForm.svelte';

  const { listed } = $derived(chainChoice);

  const columns: Column<DirectoryClass>[] = [
    textColumn('Class', 60, (each) => each.symbol),
    textColumn('Name', 170, (each) => each.name),
    textColumn('Kind', 70, (each) => CLASS_KIND_LABELS[each.kind]),
    textColumn('Increments', 205, (each) => INCREMENT_LABELS[each.increments]),
    textColumn('Closes', 54, (each) => each.closes),
    textColumn('State', 66, (each) => STATE_LABELS[each.state]),
    textColumn('Quote width', 80, (each) => priceText(each.maxQuoteWidth) || 'Standard'),
    numberColumn('Series', 56, (each) => formatCount(each.seriesCount)),
    textColumn('Expirations', 220, (each) => each.expirations.join(', '), { grow: 3 }),
  ];
</script>

<Board columns="1fr 1fr 0.7fr 1.1fr" rows="340px minmax(0, 1fr)">
  <ClassForm />
  {#if listed}
    <SeriesForm symbol={listed.symbol} />
    {#key listed.symbol}<UnderlyingForm {listed} />{/key}
  {:else}
    <Empty>List a class first.</Empty>
  {/if}
  <ClosingOnly />
  <div class="wide">
    <Panel title="Classes">
      {#snippet tools()}<span class="muted">
          Click one to list its series or price its underlying.
        </span>{/snippet}
      <Table
        label="Classes"
        {columns}
        rows={exchange.directory.classes}
        key={(each) => each.symbol}
        empty="Nothing is listed. List a class above, then its series."
        marked={(each) => each.symbol === listed?.symbol}
        onopen={(each) => (chainChoice.symbol = each.symbol)}
      />
    </Panel>
  </div>
</Board>

<style>
  div {
    display: flex;
  }
</style>

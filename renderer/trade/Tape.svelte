<script lang="ts">
  import type { TapeRow } from '../../api/index.ts';
  import { formatCount, formatPrice } from '../../engine/index.ts';
  import { watch } from '../host/views.svelte.ts';
  import { chainChoice } from '../market/chain-choice.ts';
  import Checkbox from '../parts/form/Checkbox.svelte';
  import Panel from '../parts/Panel.svelte';
  import { numberColumn, timeColumn, type Column } from '../parts/table/columns.ts';
  import { Paging } from '../parts/table/paging.svelte.ts';
  import Table from '../parts/table/Table.svelte';
  import { seriesColumn } from './blotter-columns.ts';

  let oneClass = $state(false);
  const paging = new Paging();
  const tape = watch('tape', () => ({
    class: oneClass ? chainChoice.symbol : undefined,
    limit: paging.limit,
  }));

  const columns: Column<TapeRow>[] = [
    { ...timeColumn((row) => row.at), width: 70 },
    seriesColumn((row) => row.series),
    numberColumn('Qty', 42, (row) => formatCount(row.qty)),
    numberColumn('Price', 54, (row) => formatPrice(row.price)),
  ];
</script>

<Panel title="Tape">
  {#snippet tools()}
    {#if chainChoice.listed}
      <div class="push"><Checkbox label="Only {chainChoice.symbol}" bind:checked={oneClass} /></div>
    {/if}
  {/snippet}
  <Table
    label="Tape"
    {columns}
    rows={tape.data}
    problem={tape.problem}
    key={(row) => row.tradeId}
    empty="Nothing has traded. Send an order that meets another."
    onmore={paging.more(tape.data)}
  />
</Panel>

<script lang="ts">
  import type { TapeRow } from '../../../api/index.ts';
  import { formatCount, formatPrice } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { capitalised } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import { Paging, SCREENFUL } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { seriesColumn } from '../../trading/blotters/columns.ts';
  import { chainChoice } from '../../trading/market/chain-choice.ts';

  let oneClass = $state(false);
  const paging = new Paging(SCREENFUL);
  const tape = watch('tape', () => ({
    class: oneClass ? chainChoice.symbol : undefined,
    limit: paging.limit,
  }));

  const correction = textColumn<TapeRow>('Change', 62, (row) => capitalised(row.correction ?? ''), {
    tone: () => 'warn',
  });
  const corrected = $derived(tape.data?.some((row) => row.correction));
  const columns = $derived<Column<TapeRow>[]>([
    { ...timeColumn((row) => row.at), width: 68 },
    seriesColumn((row) => row.series, 176),
    numberColumn('Qty', 42, (row) => formatCount(row.qty)),
    numberColumn('Price', 50, (row) => formatPrice(row.price), { cell: price }),
    ...(corrected ? [correction] : []),
  ]);
</script>

{#snippet price(row: TapeRow)}
  <svelte:element this={row.correction ? 's' : 'span'} style:padding="0 6px">
    {formatPrice(row.price)}
  </svelte:element>
{/snippet}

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
    endless
  />
</Panel>

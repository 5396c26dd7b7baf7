<script lang="ts">
  import type { ClearingRow, MatchedTotal } from '../../../../api/index.ts';
  import { formatCount, formatPrice } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import ExportCsv from '../../../parts/ExportCsv.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import { capitalised, counted, NOTHING } from '../../../parts/format.ts';
  import { optionsOf } from '../../../parts/options.ts';
  import Split from '../../../parts/Split.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../../parts/table/columns.ts';
  import { Paging } from '../../../parts/table/paging.svelte.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { optional } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import {
    recordColumns,
    seriesColumn,
    sideColumn,
    volumeColumns,
  } from '../../../trading/blotters/columns.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import DateFilter from './DateFilter.svelte';
  import Toolbar from './Toolbar.svelte';

  /** Two parts of one allocation can be identical, so only a row's index tells them apart. */
  type Row = ClearingRow & { readonly place: number };

  let member = $state('');
  let date = $state(exchange.status.day.date);
  const paging = new Paging();
  const filter = $derived({ member: optional(member), date: optional(date) });
  const report = watch('matchedTrades', () => ({ ...filter, limit: paging.limit }));
  const giveUps = watch('giveUps', () => ({}));
  const members = $derived([...new Set(giveUps.data?.numbers.map((each) => each.member))].sort());
  const rows = $derived(report.data?.rows.map((row, place): Row => ({ ...row, place })));
  const records = $derived(report.data?.totals.reduce((sum, total) => sum + total.records, 0) ?? 0);

  const totalColumns: Column<MatchedTotal>[] = [
    textColumn<MatchedTotal>('Clearing Member', 90, (row) => row.member ?? NOTHING),
    textColumn<MatchedTotal>('OCC', 48, (row) => row.occ ?? NOTHING),
    numberColumn<MatchedTotal>('Records', 64, (row) => formatCount(row.records)),
    ...volumeColumns<MatchedTotal>(),
  ].map((column) => ({ ...column, width: column.width + 30, grow: 0 }));

  const columns: Column<Row>[] = [
    numberColumn('Trade', 56, (row) => String(row.tradeId), { grow: 0 }),
    timeColumn((row) => row.executedAt),
    textColumn('User', 62, (row) => row.user),
    sideColumn((row) => row.side),
    numberColumn('Qty', 52, (row) => formatCount(row.qty)),
    seriesColumn((row) => row.series),
    numberColumn('Price', 54, (row) => formatPrice(row.price)),
    ...recordColumns<Row>(),
    textColumn('Record', 76, (row) => capitalised(row.action)),
  ];
</script>

{#snippet totals()}
  <Table
    label="Totals"
    columns={totalColumns}
    rows={report.data?.totals}
    key={(row) => row.occ ?? ''}
    empty="Each OCC number's records are added up here."
  />
{/snippet}
{#snippet details()}
  <Table
    label="Matched trades"
    {columns}
    {rows}
    problem={report.problem}
    key={(row) => row.place}
    empty="No option trades clear here for that day. Choose another date or Clearing Member."
    onopen={({ tradeId, side }) => explain({ kind: 'fill', tradeId, side })}
    onmore={paging.more(rows)}
  />
{/snippet}

<Toolbar>
  <Select
    aria-label="Clearing Member"
    options={optionsOf(members, 'All Clearing Members')}
    bind:value={member}
  />
  <DateFilter label="Trade date" bind:value={date} />
  <span class="muted push">
    {#if rows}{rows.length < records ? `The first ${formatCount(rows.length)} of ` : ''}{counted(
        records,
        'record',
      )}{/if}
  </span>
  <ExportCsv table="matched-trades" {filter} />
</Toolbar>
<Split label="Totals and matched trades" direction="column" share={28} first={totals} second={details} />

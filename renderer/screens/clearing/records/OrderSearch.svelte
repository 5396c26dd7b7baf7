<script lang="ts">
  import {
    describeClearing,
    formatCount,
    orderTypeLabel,
    STATUS_LABELS,
    strategyTitle,
    type OrderRecord,
  } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Select from '../../../parts/form/Select.svelte';
  import { priceText, sizeText } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { dateTimeColumn, nothingFound, sideColumn } from '../../../trading/blotters/columns.ts';
  import { averageText, nullifiedText, statusTone } from '../../../trading/explain/order-status.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import FilterBar from './FilterBar.svelte';
  import { Filters } from './filters.svelte.ts';

  const STATUSES = optionsFrom({ '': 'Any status', ...STATUS_LABELS });

  let filters = $state.raw(new Filters());
  const page = watch('searchOrders', () => ({ ...filters.wanted, before: filters.before }));

  function notes(record: OrderRecord): string {
    const { order, reason } = record;
    const asked = describeClearing({ ...order, occ: order.giveUp });
    return [nullifiedText(record), asked && `Asked for ${asked}`, reason?.text].filter(Boolean).join(' · ');
  }

  const columns: Column<OrderRecord>[] = [
    dateTimeColumn((row) => row.receivedAt),
    textColumn('User', 62, ({ order }) => order.by),
    textColumn('Order id', 84, ({ order }) => order.id),
    sideColumn(({ order }) => order.side),
    numberColumn('Qty', 52, ({ order }) => formatCount(order.qty)),
    textColumn('Series', 260, ({ order }) => (order.legs ? strategyTitle(order.legs) : order.series)),
    textColumn('Type', 72, ({ order }) => orderTypeLabel(order)),
    numberColumn('Price', 54, ({ order }) => priceText(order.price)),
    textColumn('Status', 76, (row) => STATUS_LABELS[row.status], { tone: statusTone }),
    numberColumn('Filled', 52, (row) => sizeText(row.filled)),
    numberColumn('Average', 62, averageText),
    textColumn('Notes', 100, notes, { grow: 8, tone: () => 'muted' }),
  ];
</script>

<FilterBar
  bind:filters
  table="orders"
  placeholder="Search by series, user, order id or order type"
  older={page.data?.older}
>
  <Select aria-label="Status" options={STATUSES} bind:value={filters.status} />
</FilterBar>
<Table
  label="Orders"
  {columns}
  rows={page.data?.rows}
  waiting="Searching…"
  problem={page.problem}
  key={(row) => row.orderId}
  empty={nothingFound(page.data, 'orders')}
  onopen={({ orderId }) => explain({ kind: 'order', orderId })}
/>

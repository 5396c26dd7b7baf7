<script lang="ts">
  import { formatCount, orderTypeLabel, TIF_LABELS, type OpenOrder } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import { priceText } from '../../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import { Paging, SCREENFUL } from '../../../parts/table/paging.svelte.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { seriesColumn, sideColumn } from '../../../trading/blotters/columns.ts';

  const { users }: { users: readonly string[] } = $props();

  const paging = new Paging(SCREENFUL);
  const orders = watch('openOrders', () => ({ users, limit: paging.limit }));

  const columns: Column<OpenOrder>[] = [
    textColumn('User', 56, ({ order }) => order.by),
    sideColumn(({ order }) => order.side),
    numberColumn('Open', 50, ({ leaves }) => formatCount(leaves)),
    seriesColumn(({ order }) => order.series),
    textColumn('Type', 100, ({ order }) => `${orderTypeLabel(order)} ${priceText(order.stop)}`.trim()),
    numberColumn('Price', 52, ({ order }) => priceText(order.price)),
    textColumn('TIF', 42, ({ order }) => TIF_LABELS[order.tif]),
  ];
</script>

<Table
  label="Orders it would cancel"
  {columns}
  rows={orders.data}
  problem={orders.problem}
  key={(row) => row.orderId}
  empty="Nothing to cancel. Open orders that it reaches are listed here, stops and GTC included."
  onmore={paging.more(orders.data)}
  endless
/>

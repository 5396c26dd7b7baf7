<script lang="ts">
  import { formatCount, type TradeEvent, type TrippedEvent } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { priceText } from '../../parts/format.ts';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { explain } from '../../trading/explain/subject.svelte.ts';

  const { seq, trip }: { seq: number; trip: TrippedEvent } = $props();

  const trips = watch('trips', () => (trip.users[0] === undefined ? undefined : { user: trip.users[0] }));
  const trades = $derived(trips.data && (trips.data.find((row) => row.seq === seq)?.trades ?? []));

  const columns: Column<TradeEvent>[] = [
    timeColumn((trade) => trade.at),
    textColumn('Series', 190, (trade) => trade.series),
    numberColumn('Qty', 58, (trade) => formatCount(trade.qty)),
    numberColumn('Price', 58, (trade) => priceText(trade.price)),
  ];
</script>

<h3>Fills counted</h3>
<Table
  label="Fills counted"
  {columns}
  rows={trades}
  problem={trips.problem}
  key={(trade) => trade.tradeId}
  empty="Only recent trips list their fills. Look at the trades just before this entry in the Journal."
  onopen={(trade) => explain({ kind: 'trade', trade })}
/>

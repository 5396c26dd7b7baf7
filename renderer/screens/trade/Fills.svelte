<script lang="ts">
  import type { FillRow } from '../../../api/index.ts';
  import { formatCount } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import { Paging, SCREENFUL } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import {
    correctionColumn,
    seriesColumn,
    sideColumn,
    standingPriceColumn,
    userColumns,
  } from '../../trading/blotters/columns.ts';
  import { explain } from '../../trading/explain/subject.svelte.ts';
  import FillMenu from '../../trading/fills/FillMenu.svelte';

  const paging = new Paging(SCREENFUL);
  const fills = watch('fills', () => ({ user: acting.user?.id, limit: paging.limit }));

  function roleOf({ trade, side }: FillRow): string {
    if (trade.away !== undefined) return 'Routed';
    if (trade.opening) return 'Opening';
    return (trade.incoming === side ? 'Taker' : 'Maker') + (trade[side].leg ? ', leg' : '');
  }

  const corrected = $derived(fills.data?.some((row) => row.correction));
  const columns = $derived<Column<FillRow>[]>([
    { label: 'Menu', width: 42, grow: 0, cell: menu },
    timeColumn(({ trade }) => trade.at),
    ...userColumns<FillRow>(({ trade, side }) => trade[side].user),
    sideColumn(({ side }) => side),
    numberColumn('Qty', 46, ({ trade }) => formatCount(trade.qty)),
    seriesColumn(({ trade }) => trade.series, 176),
    standingPriceColumn(),
    ...(corrected ? [correctionColumn()] : []),
    textColumn('Role', 72, roleOf),
    textColumn(
      'Allocation',
      68,
      ({ trade }) =>
        trade.away === undefined ? exchange.labels.tier[trade.allocation.tier] : `Away, on ${trade.away}`,
      { grow: 5 },
    ),
  ]);
</script>

{#snippet menu({ trade, side }: FillRow)}<FillMenu tradeId={trade.tradeId} {side} />{/snippet}

<Table
  label="Fills"
  {columns}
  rows={fills.data}
  problem={fills.problem}
  key={({ trade, side }) => `${trade.tradeId} ${side}`}
  empty="No fills yet. Buy at an offer or sell at a bid, then click the fill to see why it got its size."
  onopen={({ trade }) => explain({ kind: 'trade', trade })}
  onmore={paging.more(fills.data)}
  endless
/>

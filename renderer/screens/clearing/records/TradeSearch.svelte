<script lang="ts">
  import type { TradeRow } from '../../../../api/index.ts';
  import { formatCount, memberSides, type Side, type TradeParty } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import {
    correctionColumn,
    dateTimeColumn,
    nothingFound,
    seriesColumn,
    standingPriceColumn,
  } from '../../../trading/blotters/columns.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import FillMenu from '../../../trading/fills/FillMenu.svelte';
  import FilterBar from './FilterBar.svelte';
  import { Filters } from './filters.svelte.ts';

  let filters = $state.raw(new Filters());
  const page = watch('searchTrades', () => ({ ...filters.wanted, before: filters.before }));

  const named = ({ user, id }: TradeParty): string => (id === undefined ? user : `${user}, order ${id}`);

  function sideOf({ trade }: TradeRow): Side | undefined {
    return memberSides(trade).find((side) => trade[side].firm === filters.firm);
  }

  const columns: Column<TradeRow>[] = [
    { label: 'Menu', width: 42, grow: 0, cell: menu },
    numberColumn('Trade', 56, ({ trade }) => String(trade.tradeId), { grow: 0 }),
    dateTimeColumn(({ trade }) => trade.at),
    seriesColumn(({ trade }) => trade.series),
    numberColumn('Qty', 52, ({ trade }) => formatCount(trade.qty)),
    standingPriceColumn(),
    correctionColumn(),
    textColumn('Buyer', 170, ({ trade }) => named(trade.buy)),
    textColumn('Seller', 170, ({ trade }) => named(trade.sell)),
  ];
</script>

{#snippet menu(row: TradeRow)}<FillMenu tradeId={row.trade.tradeId} side={sideOf(row)} />{/snippet}

<FilterBar
  bind:filters
  table="trades"
  placeholder="Search by series, user, order id or sub-account"
  older={page.data?.older}
/>
<Table
  label="Trades"
  {columns}
  rows={page.data?.rows}
  waiting="Searching…"
  problem={page.problem}
  key={({ trade }) => trade.tradeId}
  empty={nothingFound(page.data, 'trades')}
  onopen={(row) => explain({ kind: 'fill', tradeId: row.trade.tradeId, side: sideOf(row) })}
/>

<script lang="ts">
  import {
    CAPACITY_LABELS,
    explainAllocation,
    formatCount,
    formatInstant,
    formatPrice,
    restingParty,
    TIER_LABELS,
    type TradeEvent,
    type TradeParty,
  } from '../../engine/index.ts';
  import { watch } from '../host/views.svelte.ts';
  import Callout from '../parts/Callout.svelte';
  import Facts from '../parts/Facts.svelte';
  import { counted } from '../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../parts/table/columns.ts';
  import Table from '../parts/table/Table.svelte';

  const { trade }: { trade: TradeEvent } = $props();
  const shares = watch('allocation', () => ({ tradeId: trade.tradeId }));
  let shown = $derived(trade);
  const why = $derived(explainAllocation(shown));
  const total = $derived(shares.data?.reduce((sum, { qty }) => sum + qty, 0));

  const named = ({ user, id }: TradeParty): string =>
    `${user}, ${id === undefined ? 'quote' : `order ${id}`}`;

  const columns: Column<TradeEvent>[] = [
    textColumn('Resting', 170, (each) => named(restingParty(each))),
    textColumn('Capacity', 110, (each) => CAPACITY_LABELS[restingParty(each).capacity]),
    textColumn('Step', 190, (each) => TIER_LABELS[each.allocation.tier]),
    numberColumn('Size', 60, (each) => formatCount(each.allocation.size)),
    numberColumn('Traded', 60, (each) => formatCount(each.qty)),
  ];
</script>

<strong>{formatCount(shown.qty)} {shown.series} at {formatPrice(shown.price)}</strong>
<Facts
  facts={{
    Buyer: named(shown.buy),
    Seller: named(shown.sell),
    Incoming: shown.incoming === 'buy' ? 'The buyer' : 'The seller',
    Time: formatInstant(shown.at),
    Trade: String(shown.tradeId),
  }}
/>
<Callout title="{why.title}." rule={why.rule}>{why.text}</Callout>
<h3>Who shared {total === undefined ? '' : counted(total, 'contract')} at {formatPrice(trade.price)}</h3>
<div>
  <Table
    label="Allocation"
    {columns}
    rows={shares.data}
    problem={shares.problem}
    key={(each) => each.tradeId}
    empty="This workspace has no such trade."
    marked={(each) => each.tradeId === shown.tradeId}
    onopen={(each) => (shown = each)}
  />
</div>
{#if (shares.data?.length ?? 0) > 1}<p class="muted">Click a row for its arithmetic.</p>{/if}

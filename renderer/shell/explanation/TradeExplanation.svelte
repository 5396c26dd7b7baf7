<script lang="ts">
  import {
    explainAllocationOn,
    formatCount,
    formatInstant,
    formatPrice,
    restingParty,
    type TradeEvent,
    type TradeParty,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Facts from '../../parts/Facts.svelte';
  import { counted, instrumentText } from '../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import CorrectionNote from '../../trading/explain/CorrectionNote.svelte';
  import { explain } from '../../trading/explain/subject.svelte.ts';

  const { trade }: { trade: TradeEvent } = $props();
  const shares = watch('allocation', () => ({ tradeId: trade.tradeId }));
  let shown = $derived(trade);
  const detail = watch('trade', () => ({ tradeId: shown.tradeId }));
  const why = $derived(explainAllocationOn(exchange.status.venue, shown));
  const here = $derived(shares.data?.filter(({ away }) => away === undefined));
  const total = $derived(here?.reduce((sum, { qty }) => sum + qty, 0));

  function named({ user, id, leg }: TradeParty): string {
    if (id !== undefined) return `${user}, ${leg ? 'a leg of ' : ''}order ${id}`;
    return `${user}, ${shown.away === undefined ? 'quote' : 'an away market'}`;
  }

  const arriving = $derived(shown.incoming === 'buy' ? 'The buyer' : 'The seller');

  const columns: Column<TradeEvent>[] = $derived([
    textColumn(trade.opening ? 'Allocated to' : 'Resting', 170, (each) => named(restingParty(each))),
    textColumn('Capacity', 140, (each) => exchange.labels.capacity[restingParty(each).capacity]),
    textColumn('Step', 190, (each) => exchange.labels.tier[each.allocation.tier]),
    numberColumn('Size', 60, (each) => formatCount(each.allocation.size)),
    numberColumn('Traded', 60, (each) => formatCount(each.qty)),
  ]);
</script>

<div class="inline">
  <strong>
    {formatCount(shown.qty)}
    {instrumentText(shown.series)} at {formatPrice(detail.data?.price ?? shown.price)}
  </strong>
  <button class="link push" onclick={() => explain({ kind: 'fill', tradeId: shown.tradeId })}>
    Clearing record
  </button>
</div>
{#if detail.data}<CorrectionNote detail={detail.data} />{/if}
<Facts
  facts={{
    Buyer: named(shown.buy),
    Seller: named(shown.sell),
    ...(shown.away === undefined
      ? shown.opening
        ? { Traded: 'In the opening, with no taker' }
        : { Incoming: arriving }
      : { 'Routed for': arriving }),
    Time: formatInstant(shown.at),
    Trade: String(shown.tradeId),
  }}
/>
<Callout title="{why.title}." rule={why.rule}>{why.text}</Callout>
<!-- The complex book shares out units of a strategy, which one leg's trades do not show. -->
{#if trade.away === undefined && !trade.allocation.tier.startsWith('complex')}
  <h3>
    Who shared {total === undefined ? '' : counted(total, 'contract')} at {formatPrice(trade.price)}
  </h3>
  <div>
    <Table
      label="Allocation"
      {columns}
      rows={here}
      problem={shares.problem}
      key={(each) => each.tradeId}
      empty="This workspace has no such trade."
      marked={(each) => each.tradeId === shown.tradeId}
      onopen={(each) => (shown = each)}
    />
  </div>
  {#if (here?.length ?? 0) > 1}<p class="muted">Click a row for its arithmetic.</p>{/if}
{/if}

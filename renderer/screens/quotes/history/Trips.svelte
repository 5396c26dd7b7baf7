<script lang="ts">
  import type { TripRow } from '../../../../api/index.ts';
  import { formatCount, formatPrice, timeOf, type Side, type TradeEvent } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import { SIDE_LABELS } from '../../../parts/format.ts';
  import Rule from '../../../parts/Rule.svelte';
  import Split from '../../../parts/Split.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import { getBadgeContext } from '../protections/badge-context.ts';

  const user = getBadgeContext().badge.id;
  const trips = watch('trips', () => ({ user }));
  let picked = $state<number>();
  const shown = $derived(trips.data?.find(({ seq }) => seq === picked) ?? trips.data?.[0]);

  const sideOf = ({ buy }: TradeEvent): Side => (buy.user === user ? 'buy' : 'sell');

  const tripColumns: Column<TripRow>[] = [
    timeColumn(({ trip }) => trip.at),
    textColumn('Class', 48, ({ trip }) => trip.class ?? 'All'),
    textColumn('Counter', 150, ({ trip }) =>
      (trip.breaches ?? [trip]).map(({ counter }) => exchange.labels.counter[counter]).join(', '),
    ),
    textColumn('Why', 160, ({ trip }) => trip.reason.text, { grow: 12 }),
  ];
  const fillColumns: Column<TradeEvent>[] = [
    textColumn('Filled at', 96, ({ at }) => timeOf(at), { tone: () => 'muted' }),
    textColumn('Side', 40, (trade) => SIDE_LABELS[sideOf(trade)], { tone: sideOf }),
    numberColumn('Qty', 40, ({ qty }) => formatCount(qty)),
    textColumn('Series', 156, ({ series }) => series),
    numberColumn('Price', 52, ({ price }) => formatPrice(price)),
  ];
</script>

{#snippet list()}
  <Table
    label="Trips"
    columns={tripColumns}
    rows={trips.data}
    key={({ seq }) => seq}
    problem={trips.problem}
    marked={(row) => row === shown}
    onopen={({ seq }) => (picked = seq)}
    empty="No protection has tripped for {user}. Set a threshold and quote, and each trip will be listed here with its fills."
  />
{/snippet}
{#snippet fills()}
  <div class="detail">
    <p>{shown?.trip.reason.text} <Rule rule={shown?.trip.reason.rule} /></p>
    <Table
      label="Fills that caused the trip"
      columns={fillColumns}
      rows={shown?.trades}
      key={({ tradeId }) => tradeId}
      onopen={(trade) => explain({ kind: 'trade', trade })}
      empty="Only a trip in one class lists its fills."
    />
  </div>
{/snippet}

{#if shown}
  <Split label="Trips and their fills" direction="row" share={56} first={list} second={fills} />
{:else}
  {@render list()}
{/if}

<style>
  .detail {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  /* A trip of several counters has a long reason, which must leave room for its fills. */
  p {
    flex: none;
    max-height: 55%;
    padding: 4px 6px;
    overflow-y: auto;
  }
</style>

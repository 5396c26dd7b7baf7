<!-- The acting user's orders. A Complex Order's legs are folded under it. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { OrderRow } from '../../../api/index.ts';
  import {
    averagePrice,
    describeNet,
    formatCount,
    instructionLabels,
    orderTypeLabel,
    strategyTitle,
    TIF_LABELS,
    type Leg,
    type OrderTerms,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { instrumentText, priceText, sizeText } from '../../parts/format.ts';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import { Paging, SCREENFUL } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import { announce, perform } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { ticking } from '../../state/ticking.svelte.ts';
  import { tradedLegs } from '../explain/legs.ts';
  import {
    averageText,
    nullifiedText,
    repricingText,
    statusText,
    statusTone,
  } from '../explain/order-status.ts';
  import { explain } from '../explain/subject.svelte.ts';
  import { sideColumn, userColumns } from './columns.ts';
  import ReplaceDialog from './ReplaceDialog.svelte';

  interface Props {
    openOnly?: boolean;
    complexOnly?: boolean;
    empty: string;
  }

  /** An order, or with `leg` one of its legs, on the side that the order trades it. */
  interface Row extends OrderRow {
    readonly leg?: Leg;
    readonly place?: number;
  }

  const { openOnly = false, complexOnly = false, empty }: Props = $props();

  let replacing = $state.raw<OrderRow>();
  const unfolded = new SvelteSet<number>();
  const clock = ticking();
  const paging = new Paging(SCREENFUL);
  const orders = watch('orders', () => ({
    user: acting.user?.id,
    openOnly,
    complexOnly,
    limit: paging.limit,
  }));
  const rows = $derived(
    orders.data?.flatMap((record): Row[] => {
      const legs = unfolded.has(record.orderId) ? tradedLegs(record.order) : [];
      return [record, ...legs.map((leg, place) => ({ ...record, leg, place }))];
    }),
  );

  function notes(record: OrderRow): string {
    const { order, reason } = record;
    const terms = [
      order.legs && order.price !== undefined && describeNet(order.side, order.price),
      order.stop !== undefined && `Stop ${priceText(order.stop)}`,
      order.until !== undefined && `Until ${order.until}`,
      ...instructionLabels(order, exchange.status.venue),
    ];
    return [nullifiedText(record), reason?.text, repricingText(record), terms.filter(Boolean).join(', ')]
      .filter(Boolean)
      .join(' · ');
  }

  function subject({ order, leg }: Row): string {
    if (leg) return instrumentText(leg.series);
    return order.legs ? strategyTitle(order.legs) : order.series;
  }

  function average(row: Row): string {
    const { leg, legPremiums, filled } = row;
    if (!leg) return averageText(row);
    const premium = legPremiums?.[leg.series];
    return premium === undefined ? '' : priceText(averagePrice(premium, filled * leg.ratio));
  }

  function cancel({ by, id }: OrderTerms): void {
    void announce(perform({ type: 'cancel', by, id }, `Order ${id} was cancelled.`));
  }

  const blankForLegs = (column: Column<Row>): Column<Row> => ({
    ...column,
    text: (row) => (row.leg ? '' : column.text?.(row)),
  });

  const columns = $derived<Column<Row>[]>([
    ...[timeColumn<Row>((row) => row.receivedAt), ...userColumns<Row>(({ order }) => order.by)].map(
      blankForLegs,
    ),
    sideColumn(({ order, leg }) => (leg ?? order).side),
    numberColumn('Qty', 52, ({ order, leg }) => formatCount(order.qty * (leg?.ratio ?? 1))),
    textColumn('Series', 190, subject, { cell: series, grow: 4 }),
    ...[
      textColumn<Row>('Type', 72, ({ order }) => orderTypeLabel(order)),
      numberColumn<Row>('Price', 54, ({ order }) => priceText(order.price)),
      textColumn<Row>('TIF', 40, ({ order }) => TIF_LABELS[order.tif]),
      textColumn<Row>('Status', 96, (row) => statusText(row, clock), { tone: statusTone }),
    ].map(blankForLegs),
    numberColumn('Filled', 52, ({ filled, leg }) => sizeText(filled * (leg?.ratio ?? 1))),
    numberColumn('Average', 62, average),
    blankForLegs(textColumn('Notes', 70, notes, { grow: 12, tone: () => 'muted' })),
    ...(acting.user ? [{ label: 'Actions', width: 130, grow: 0, cell: actions }] : []),
  ]);
</script>

{#snippet series(row: Row)}
  <div class="inline cell" class:leg={row.leg}>
    {#if row.order.legs && !row.leg}
      <button
        class="small quiet fold"
        aria-label="Legs"
        aria-expanded={unfolded.has(row.orderId)}
        onclick={() => unfolded.delete(row.orderId) || unfolded.add(row.orderId)}
      ></button>
    {/if}<span class="clip" title={subject(row)}>{subject(row)}</span>
  </div>
{/snippet}
{#snippet actions(row: Row)}
  {#if row.status === 'open' && !row.leg}
    <div class="inline cell actions">
      <button class="small" onclick={() => (replacing = row)}>Replace</button>
      <button class="small" data-once onclick={() => cancel(row.order)}>Cancel</button>
    </div>
  {/if}
{/snippet}

<Table
  label="Orders"
  {columns}
  {rows}
  problem={orders.problem}
  key={({ orderId, place }) => `${orderId} ${place ?? ''}`}
  {empty}
  onopen={({ orderId }) => explain({ kind: 'order', orderId })}
  onmore={paging.more(orders.data)}
  endless
/>

{#if replacing}<ReplaceDialog opened={replacing} onclose={() => (replacing = undefined)} />{/if}

<style>
  .cell {
    gap: 4px;
    height: 100%;
    padding-left: 4px;
  }

  .actions {
    line-height: 1;
  }

  .leg {
    padding-left: 30px;
  }

  .fold {
    display: grid;
    place-content: center;
    width: 16px;
    padding: 0;
  }

  .fold::before {
    border: 4px solid transparent;
    border-right: 0;
    border-left: 6px solid var(--accent);
    content: '';
  }

  .fold[aria-expanded='true']::before {
    rotate: 90deg;
  }
</style>

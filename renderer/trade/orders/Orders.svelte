<script lang="ts">
  import {
    formatCount,
    instructionLabels,
    orderTypeLabel,
    TIF_LABELS,
    type OrderRecord,
    type OrderTerms,
  } from '../../../engine/index.ts';
  import { averageText, repricingText, statusText, statusTone } from '../../explain/order-status.ts';
  import { explain } from '../../explain/subject.svelte.ts';
  import { announce, perform } from '../../host/commands.ts';
  import { watch } from '../../host/views.svelte.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { priceText, sizeText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import { Paging } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { shortcut } from '../../state/shortcuts.svelte.ts';
  import { ticking } from '../../state/ticking.svelte.ts';
  import { seriesColumn, sideColumn, userColumns } from '../blotter-columns.ts';
  import ConnectionNote from '../ConnectionNote.svelte';
  import MassCancelDialog from './MassCancelDialog.svelte';
  import ReplaceDialog from './ReplaceDialog.svelte';

  /** The ticket's series, which a mass cancel offers first. */
  const { series }: { series: string | undefined } = $props();

  let openOnly = $state(false);
  let replacing = $state.raw<OrderRecord>();
  let massCancelling = $state(false);
  const clock = ticking();
  const paging = new Paging();
  const orders = watch('orders', () => ({ user: acting.user?.id, openOnly, limit: paging.limit }));

  const down = $derived(
    exchange.status.connectionsDown.filter(({ user, port }) => user === acting.user?.id && port !== 'sqf'),
  );

  function notes(record: OrderRecord): string {
    const { order, reason } = record;
    const terms = [
      order.stop !== undefined && `Stop ${priceText(order.stop)}`,
      order.until !== undefined && `Until ${order.until}`,
      ...instructionLabels(order),
    ];
    return [reason?.text, repricingText(record), terms.filter(Boolean).join(', ')]
      .filter(Boolean)
      .join(' · ');
  }

  function cancel({ by, id }: OrderTerms): void {
    void announce(perform({ type: 'cancel', by, id }, `Order ${id} was cancelled.`));
  }

  const columns = $derived<Column<OrderRecord>[]>([
    timeColumn((record) => record.receivedAt),
    ...userColumns<OrderRecord>(({ order }) => order.by),
    sideColumn(({ order }) => order.side),
    numberColumn('Qty', 58, ({ order }) => formatCount(order.qty)),
    seriesColumn(({ order }) => order.series),
    textColumn('Type', 72, ({ order }) => orderTypeLabel(order)),
    numberColumn('Price', 54, ({ order }) => priceText(order.price)),
    textColumn('TIF', 40, ({ order }) => TIF_LABELS[order.tif]),
    textColumn('Status', 96, (record) => statusText(record, clock), { tone: statusTone }),
    numberColumn('Filled', 52, (record) => sizeText(record.filled)),
    numberColumn('Average', 62, averageText),
    textColumn('Notes', 70, notes, { grow: 12, tone: () => 'muted' }),
    ...(acting.user ? [{ label: 'Actions', width: 130, grow: 0, cell: actions }] : []),
  ]);

  shortcut('M', 'Mass cancel', () => (massCancelling = acting.user !== undefined));
</script>

{#snippet actions(record: OrderRecord)}
  {#if record.status === 'open'}
    <div class="inline actions">
      <button class="small" onclick={() => (replacing = record)}>Replace</button>
      <button class="small" data-once onclick={() => cancel(record.order)}>Cancel</button>
    </div>
  {/if}
{/snippet}

<Panel title="Orders">
  {#snippet tools()}
    <span class="muted">{acting.user?.id ?? 'All users'}</span>
    <div class="push"><Checkbox label="Open only" bind:checked={openOnly} /></div>
    {#if acting.user}<button onclick={() => (massCancelling = true)}>Mass cancel…</button>{/if}
  {/snippet}
  {#each down as connection (connection.id)}
    <ConnectionNote
      {connection}
      loggedOff={connection.cancelOnDisconnect
        ? 'Any open orders that came through it were cancelled, as elected.'
        : 'Its open orders can still trade, and it cannot replace or cancel them.'}
    />
  {/each}
  <Table
    label="Orders"
    {columns}
    rows={orders.data}
    problem={orders.problem}
    key={(record) => record.orderId}
    empty="No {openOnly ? 'open ' : ''}orders. Click a bid or an offer in the chain, then send the ticket."
    onopen={({ orderId }) => explain({ kind: 'order', orderId })}
    onmore={paging.more(orders.data)}
  />
</Panel>

{#if replacing}<ReplaceDialog opened={replacing} onclose={() => (replacing = undefined)} />{/if}
{#if massCancelling && acting.user}
  <MassCancelDialog by={acting.user.id} suggested={series} onclose={() => (massCancelling = false)} />
{/if}

<style>
  .actions {
    gap: 4px;
    height: 100%;
    padding-left: 4px;
    line-height: 1;
  }
</style>

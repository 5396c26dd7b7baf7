<!-- The acting user's orders that can still be allocated, and a change of Give Up for any of them together. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { TradedOrder } from '../../../../api/index.ts';
  import { formatCount, strategyTitle, type Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { acting } from '../../../state/acting.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import { secondText, sideColumn } from '../../../trading/blotters/columns.ts';
  import { averageText } from '../../../trading/explain/order-status.ts';
  import OrderDialog from '../../../trading/fills/OrderDialog.svelte';

  const by = $derived(acting.user?.id);
  const view = watch('tradedOrders', () => (by === undefined ? undefined : { user: by }));

  const ticked = new SvelteSet<number>();
  let search = $state('');
  let opened = $state<number>();
  const draft = $state({ giveUp: '', cmta: '' });

  const titleOf = ({ record: { order } }: TradedOrder): string =>
    order.legs ? strategyTitle(order.legs) : order.series;

  function matches(row: TradedOrder): boolean {
    const { id, customer } = row.record.order;
    const text = [id, customer, titleOf(row), ...row.numbers, ...row.subAccounts].join(' ').toLowerCase();
    return search
      .toLowerCase()
      .split(' ')
      .every((word) => text.includes(word));
  }

  const rows = $derived(view.data?.orders.filter(matches));
  // Only orders in view are changed, so that a search never hides one that is about to move.
  const chosen = $derived(rows?.filter(({ record }) => ticked.has(record.orderId)) ?? []);
  const request = $derived({
    type: 'changeGiveUp' as const,
    by: by ?? '',
    orders: chosen.map(({ record }) => record.order.id),
    giveUp: draft.giveUp,
    cmta: optional(draft.cmta),
  });
  const isReady = $derived(chosen.length > 0 && optional(draft.giveUp) !== undefined);
  const preview = watch('dryRun', () => (isReady ? { request } : undefined));

  const submit = (): Promise<Problem | undefined> =>
    perform(request, `The Give Up of ${counted(chosen.length, 'order')} was changed.`);

  function clear(): void {
    ticked.clear();
    draft.giveUp = draft.cmta = '';
  }

  const columns: Column<TradedOrder>[] = [
    { label: 'Choose', width: 56, grow: 0, align: 'center', cell: tickBox },
    textColumn('Order id', 76, ({ record }) => record.order.id),
    textColumn('Customer', 76, ({ record }) => record.order.customer),
    sideColumn(({ record }) => record.order.side),
    numberColumn('Filled', 52, ({ record }) => formatCount(record.filled)),
    textColumn('Series', 200, titleOf, { grow: 3 }),
    numberColumn('Average', 62, ({ record }) => averageText(record)),
    textColumn('Clears under', 88, ({ numbers }) => numbers.join(', ')),
    textColumn('Sub-accounts', 130, ({ subAccounts }) => subAccounts.join(', ')),
  ];
</script>

{#snippet tickBox({ record: { orderId, order } }: TradedOrder)}
  <input
    type="checkbox"
    aria-label="Choose order {order.id}"
    onclick={(event) => event.stopPropagation()}
    bind:checked={() => ticked.has(orderId), (on) => void (on ? ticked.add(orderId) : ticked.delete(orderId))}
  />
{/snippet}

{#if by === undefined}
  <Empty>Act as a user to allocate its orders or change their Give Up.</Empty>
{:else}
  <Board columns="minmax(0, 1fr) minmax(290px, 22%)">
    <Panel title="{by}'s traded orders">
      {#snippet tools()}
        <input class="push" aria-label="Search" placeholder="Customer, series, number" bind:value={search} />
        <button class="small" onclick={() => rows?.forEach(({ record }) => ticked.add(record.orderId))}>
          Choose all
        </button>
        <button class="small" onclick={() => ticked.clear()}>Choose none</button>
      {/snippet}
      <Table
        label="Traded orders"
        {columns}
        {rows}
        problem={view.problem}
        key={({ record }) => record.orderId}
        empty={search
          ? 'No order matches.'
          : 'Orders are listed from their first fill until 08:30 on the next trading day.'}
        onopen={({ record }) => (opened = record.orderId)}
      />
    </Panel>
    <Panel title="Change Give Up">
      <Form
        action="Change Give Up"
        values={request}
        disabled={!isReady}
        warning={isReady ? preview.data?.problem : undefined}
        onsubmit={submit}
        ondone={clear}
      >
        <TextField label="Give Up" keys={['giveUp']} bind:value={draft.giveUp} />
        <TextField label="CMTA" keys={['cmta']} placeholder="Unchanged" bind:value={draft.cmta} />
        <strong class="wide" role="status">{counted(chosen.length, 'order')} chosen</strong>
        <p class="wide muted">
          All their fills move together, and keep their splits.
          {#if view.data?.until}You have until {secondText(view.data.until)}.{/if}
          Open a row to recap or allocate that order.
        </p>
        {#if chosen.some(({ record }) => record.leaves > 0)}
          <p class="wide warn">Some are still working. Their later fills keep the order's own Give Up.</p>
        {/if}
      </Form>
    </Panel>
  </Board>
{/if}
{#if opened !== undefined}<OrderDialog orderId={opened} onclose={() => (opened = undefined)} />{/if}

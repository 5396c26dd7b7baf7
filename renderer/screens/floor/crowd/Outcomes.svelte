<script lang="ts">
  import type { OrderRow } from '../../../../api/index.ts';
  import { averagePrice, describeOrder, formatCount } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Empty from '../../../parts/Empty.svelte';
  import { capitalised, priceText, whenText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import Rule from '../../../parts/Rule.svelte';
  import { announce } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { statusLabel } from '../../../trading/explain/order-status.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import TicketMark from '../../../trading/explain/TicketMark.svelte';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import { submitCross } from './submit.ts';

  const SHOWN = 40;
  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
  const orders = watch('orders', () => ({ user: by, limit: SHOWN }));
  // A contra side gets no row, because its outcome is the same as its agency order's.
  const rows = $derived(
    orders.data
      ?.filter(({ order }) => !orders.data?.some((other) => other.order.id === order.contraTo))
      .toSorted((a, b) => b.updatedAt - a.updatedAt),
  );

  const isReturned = ({ order, reason }: OrderRow): boolean =>
    order.mechanism === 'floor' && reason?.code === 'returned';

  function state(row: OrderRow): string {
    if (row.status === 'open') return row.order.mechanism === 'floor' ? 'Trying' : 'Open';
    return isReturned(row) ? 'Returned' : statusLabel(row);
  }

  async function resubmit({ order }: OrderRow): Promise<void> {
    if (ticket.submitted?.id === order.id)
      await announce(submitCross(ticket, { ...ticket.submitted, snapshot: undefined }));
  }
</script>

<Panel title="Outcomes">
  {#if rows?.length}
    <ol class="stack padded">
      {#each rows as row (row.orderId)}
        {@const { order, orderId, filled, reason } = row}
        <li>
          <div class="inline">
            <span class="muted">{whenText(row.updatedAt, exchange.status.day.date)}</span>
            <strong class:warn={isReturned(row)} class:bad={row.status === 'rejected'}>{state(row)}</strong>
            {#if filled > 0}<span>
                {formatCount(filled)} traded at {priceText(averagePrice(row.premium, filled))}
              </span>{/if}
            {#if isReturned(row) && ticket.submitted?.id === order.id}
              <button class="small" data-once onclick={() => resubmit(row)}>Resubmit</button>
            {/if}
            <button class="link push" onclick={() => explain({ kind: 'order', orderId })}>Details</button>
          </div>
          <p class="muted">
            {capitalised(describeOrder(order))}
            {#if order.mechanism === 'floor'}<TicketMark legs={order.legs} capacity={order.capacity} />{/if}
          </p>
          {#if reason}<p>{reason.text} <Rule rule={reason.rule} /></p>{/if}
        </li>
      {/each}
    </ol>
  {:else}
    <Empty>Submit a cross to see what the exchange does with it.</Empty>
  {/if}
</Panel>

<style>
  li {
    display: grid;
    gap: 2px;
    overflow-wrap: anywhere;
  }
</style>

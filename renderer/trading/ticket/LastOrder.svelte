<script lang="ts">
  import type { OrderRow } from '../../../api/index.ts';
  import OrderOutcome from '../explain/OrderOutcome.svelte';
  import { explain } from '../explain/subject.svelte.ts';

  const { record }: { record: OrderRow } = $props();
</script>

<div role="group" aria-label="Last order">
  <p class="muted">Last order, {record.order.id}</p>
  <OrderOutcome {record}>
    <button type="button" class="link" onclick={() => explain({ kind: 'order', orderId: record.orderId })}>
      Details
    </button>
  </OrderOutcome>
</div>

<style>
  div {
    padding: 4px 0 8px;
    border-block: 1px solid var(--line);
  }

  p {
    margin-bottom: 2px;
    font-size: 11px;
    overflow-wrap: anywhere;
  }
</style>

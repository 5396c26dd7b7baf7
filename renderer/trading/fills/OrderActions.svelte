<!-- Opens an order's recap or its allocation. They are offered only to the order's own firm. -->
<script lang="ts">
  import type { OrderRecord } from '../../../engine/index.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { actsFor } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import OrderDialog, { ORDER_ACTIONS, type OrderAction } from './OrderDialog.svelte';

  const { record }: { record: OrderRecord } = $props();
  let action = $state<OrderAction>();
</script>

{#if (record.filled > 0 || record.nullified) && actsFor(exchange.firmOf(record.order.by))}
  <div class="inline">
    {#each optionsFrom(ORDER_ACTIONS) as { value, label } (value)}
      <button data-once onclick={() => (action = value)}>{label}</button>
    {/each}
  </div>
{/if}
{#if action}<OrderDialog orderId={record.orderId} {action} onclose={() => (action = undefined)} />{/if}

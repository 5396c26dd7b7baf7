<script lang="ts">
  import { formatCount, formatInstant, PORT_LABELS } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Facts from '../../parts/Facts.svelte';
  import History from '../../trading/explain/History.svelte';
  import { averageText } from '../../trading/explain/order-status.ts';
  import { stepLabel } from '../../trading/explain/order-steps.ts';
  import OrderHeading from '../../trading/explain/OrderHeading.svelte';
  import OrderOutcome from '../../trading/explain/OrderOutcome.svelte';
  import OrderActions from '../../trading/fills/OrderActions.svelte';

  const { orderId }: { orderId: number } = $props();
  const view = watch('order', () => ({ orderId }));
</script>

{#if view.data}
  {@const { record, history } = view.data}
  <OrderHeading order={record.order} />
  <OrderOutcome {record} />
  <OrderActions {record} />
  <Facts
    facts={{
      User: record.order.by,
      'Order id': record.order.id,
      Port: PORT_LABELS[record.order.port],
      Received: formatInstant(record.receivedAt),
      Filled: formatCount(record.filled),
      Open: formatCount(record.leaves),
      'Average price': averageText(record),
    }}
  />
  <h3>Timeline</h3>
  <History entries={history} heading={(event) => stepLabel(event, record.order.legs !== undefined)} />
{:else if view.data === null || view.problem}
  <Empty>{view.problem?.text ?? 'This workspace has no such order.'}</Empty>
{/if}

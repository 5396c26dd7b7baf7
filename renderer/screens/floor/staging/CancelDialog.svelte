<script lang="ts">
  import type { OrderRow } from '../../../../api/index.ts';
  import { formatCount, type Problem } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import { counted } from '../../../parts/format.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import OrderHeading from '../../../trading/explain/OrderHeading.svelte';

  interface Props {
    orders: readonly OrderRow[];
    ondone: () => void;
    onclose: () => void;
  }

  const { orders, ondone, onclose }: Props = $props();

  /** One order that has just filled must not keep the others from being cancelled. */
  async function cancel(): Promise<Problem | undefined> {
    const [chosen, done] = [orders, ondone];
    const failures: string[] = [];
    for (const { order } of chosen) {
      const { result, problem } = await host.call('command', { type: 'cancel', by: order.by, id: order.id });
      if (!result?.events.some(({ type }) => type === 'cancelled'))
        failures.push(`Order ${order.id} was not cancelled. ${problem?.text ?? ''}`);
    }
    const report = `${counted(chosen.length - failures.length, 'order')} cancelled.`;
    toast([report, ...failures].join(' '), failures.length > 0 ? 'bad' : undefined);
    done();
    return undefined;
  }
</script>

<Dialog title="Cancel {counted(orders.length, 'working order')}" width={520} {onclose}>
  <Form action="Cancel at the exchange" values={null} focusAction onsubmit={cancel} ondone={onclose}>
    {#each orders as { orderId, order, leaves } (orderId)}
      <div class="wide"><OrderHeading {order} /><span class="muted">{formatCount(leaves)} left</span></div>
    {/each}
  </Form>
</Dialog>

<!-- What a broker does with an order after it trades: recap it, and allocate it. -->
<script lang="ts" module>
  export const ORDER_ACTIONS = { recap: 'Recap', allocate: 'Allocate' } as const;
  export type OrderAction = keyof typeof ORDER_ACTIONS;
</script>

<script lang="ts">
  import { watch } from '../../connection/views.svelte.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { actsFor } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import OrderHeading from '../explain/OrderHeading.svelte';
  import AllocateOrder from './AllocateOrder.svelte';
  import RecapText from './RecapText.svelte';

  const props: { orderId: number; action?: OrderAction; onclose: () => void } = $props();

  const view = watch('recap', () => ({ orderId: props.orderId }));
  let action = $derived(props.action ?? 'recap');
  const firm = $derived(view.data ? exchange.firmOf(view.data.record.order.by) : undefined);
</script>

<Dialog title="After the trade" width={860} onclose={props.onclose}>
  {#if view.data && firm !== undefined}
    {@const { record, text, open } = view.data}
    {#if actsFor(firm)}
      <div class="stack padded">
        <OrderHeading order={record.order} />
        <Segmented label="Action" options={optionsFrom(ORDER_ACTIONS)} bind:value={action} />
      </div>
      {#if action === 'recap'}
        <RecapText {text} />
      {:else if open}
        <AllocateOrder {record} {open} {firm} ondone={() => (action = 'recap')} />
      {:else}
        <Empty>
          This order has no fill to allocate. A fill can be changed until 08:30 on the next trading day.
        </Empty>
      {/if}
    {:else}
      <Empty>This is {firm}'s order. Act as one of its users to recap or allocate it.</Empty>
    {/if}
  {:else if view.data === null || view.problem}
    <Empty>{view.problem?.text ?? 'This workspace has no such order.'}</Empty>
  {/if}
</Dialog>

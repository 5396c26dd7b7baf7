<script lang="ts">
  import { untrack } from 'svelte';
  import {
    describeEvent,
    describeNet,
    formatCount,
    keepsPriority,
    parseCommand,
    type OrderRecord,
    type Problem,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Dialog from '../../parts/Dialog.svelte';
  import Form from '../../parts/form/Form.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { priceText } from '../../parts/format.ts';
  import { check } from '../../state/check.svelte.ts';
  import { perform } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import OrderHeading from '../explain/OrderHeading.svelte';
  import OrderOutcome from '../explain/OrderOutcome.svelte';

  const RULE = exchange.cite('Options 3 §7(f)');
  const { opened, onclose }: { opened: OrderRecord; onclose: () => void } = $props();

  const first = untrack(() => opened);
  const view = watch('order', () => ({ orderId: first.orderId }));
  const record = $derived(view.data?.record ?? first);
  const { order } = $derived(record);
  const isOpen = $derived(record.status === 'open');

  const draft = $state({
    qty: String(first.order.qty),
    price: priceText(first.order.price),
    stop: priceText(first.order.stop),
    display: String(first.order.display ?? ''),
  });
  const request = $derived({
    type: 'replace' as const,
    by: order.by,
    id: order.id,
    qty: draft.qty,
    ...(order.price !== undefined && { price: draft.price }),
    ...(record.waiting && { stop: draft.stop }),
    ...(order.display !== undefined && { display: draft.display }),
  });
  const verdict = check(
    () => (isOpen ? request : undefined),
    () => record.updatedAt,
  );
  const replacement = $derived.by(() => {
    const { value } = parseCommand(request);
    return value?.type === 'replace' ? { ...order, ...value } : undefined;
  });

  function replace(): Promise<Problem | undefined> {
    return perform(request, (events) => {
      const outcome = events.find((event) => 'orderId' in event && event.orderId === first.orderId);
      return outcome ? describeEvent(outcome, exchange.status.venue).text : 'The replacement was sent.';
    });
  }
</script>

<Dialog title="Replace order" {onclose}>
  <Form
    action="Replace"
    values={request}
    warning={verdict.problem}
    disabled={!isOpen}
    onsubmit={replace}
    ondone={onclose}
  >
    <OrderHeading {order} />
    <OrderOutcome {record} />
    <TextField
      label="New total quantity"
      keys={['qty']}
      hint={record.filled > 0
        ? `The total includes the ${formatCount(record.filled)} already filled.`
        : undefined}
      focusFirst
      bind:value={draft.qty}
    />
    {#if 'price' in request}
      <TextField
        label={order.legs ? 'Net price' : 'Limit price'}
        keys={['price']}
        hint={order.legs && replacement?.price !== undefined
          ? `That is ${describeNet(order.side, replacement.price)}.`
          : undefined}
        bind:value={draft.price}
      />
    {/if}
    {#if 'stop' in request}<TextField label="Stop price" keys={['stop']} bind:value={draft.stop} />{/if}
    {#if 'display' in request}
      <TextField label="Displayed size" keys={['display']} bind:value={draft.display} />
    {/if}
    {#snippet summary()}
      {#if verdict.problem?.rule}
        <Callout tone="bad" title="Take care." rule={RULE}>
          A replacement that fails a price or size check cancels the original order too.
        </Callout>
      {:else if isOpen && replacement && !verdict.problem}
        {#if replacement.qty <= record.filled}
          <Callout tone="warn" title="Ends the order." rule={RULE}>That many have already traded.</Callout>
        {:else if keepsPriority(order, replacement)}
          <Callout title="Keeps its priority." rule={RULE}>It holds its place in line.</Callout>
        {:else}
          <Callout tone="warn" title="Loses its priority." rule={RULE}>It gets a new time stamp.</Callout>
        {/if}
      {/if}
    {/snippet}
  </Form>
</Dialog>

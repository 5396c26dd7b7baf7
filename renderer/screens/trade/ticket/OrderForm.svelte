<script lang="ts">
  import {
    describeOrderOn,
    parseCommand,
    TIF_LABELS,
    VENUE_PROFILES,
    type Problem,
    type User,
  } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { capitalised, SIDE_LABELS } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import { check } from '../../../state/check.svelte.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import type { SeriesView } from '../../../trading/market/series.svelte.ts';
  import SeriesField from '../../../trading/market/SeriesField.svelte';
  import ConnectionNote from '../../../trading/risk/ConnectionNote.svelte';
  import { emptyClearing } from '../../../trading/ticket/clearing-draft.ts';
  import ClearingFields from '../../../trading/ticket/ClearingFields.svelte';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';
  import GuaranteeNote from '../../../trading/ticket/GuaranteeNote.svelte';
  import LastOrder from '../../../trading/ticket/LastOrder.svelte';
  import {
    applicable,
    isUntyped,
    ORDER_TYPE_LABELS,
    orderRequest,
    portOf,
  } from '../../../trading/ticket/order-draft.ts';
  import { newOrderId, sendOrder } from '../../../trading/ticket/send-order.ts';
  import StageButton from '../../../trading/ticket/StageButton.svelte';
  import { workspaceOrderTicket } from './order-ticket.svelte.ts';
  import OrderInstructions from './OrderInstructions.svelte';

  const { user, series }: { user: User; series: SeriesView | undefined } = $props();
  const ticket = workspaceOrderTicket();
  const draft = $derived(ticket.order);
  const venue = $derived(VENUE_PROFILES[exchange.status.venue]);
  const applies = $derived(applicable(draft, user, venue));

  const down = $derived(exchange.connectionDown(user.id, portOf(draft, user)));

  const customers = $derived(exchange.directory.customers.filter(({ firm }) => firm === user.firm));
  const customer = $derived(customers.find(({ id }) => id === draft.clearing.customer));

  // This id is only for asking the host beforehand. Each order gets a fresh one.
  const checkingId = newOrderId();
  const request = $derived(orderRequest(draft, ticket.series, user, checkingId, venue));
  const verdict = check(
    () => request,
    () => [series?.nbbo.bid?.price, series?.nbbo.ask?.price, series?.state],
  );

  const description = $derived.by(() => {
    const { value } = parseCommand(request);
    if (value?.type !== 'order') return undefined;
    return capitalised(
      describeOrderOn(exchange.status.venue, {
        capacity: customer?.capacity ?? (user.role === 'market-maker' ? user.role : 'customer'),
        ...value,
        tif: draft.tif,
        port: portOf(draft, user),
      }),
    );
  });

  const last = watch('order', () =>
    ticket.lastOrderId === undefined ? undefined : { orderId: ticket.lastOrderId },
  );

  const lastOrder = $derived(last.data?.record.order.by === user.id ? last.data.record : undefined);

  const warning = $derived.by(() => {
    const { problem } = verdict;
    const alreadyShown =
      problem?.code === 'logged-off' ||
      problem?.code === 'no-guarantee' ||
      problem?.text === lastOrder?.reason?.text;
    return alreadyShown || isUntyped(request, problem?.field) ? undefined : problem;
  });

  let seriesField = $state<SeriesField>();
  let quantityField = $state<TextField>();
  $effect(() => {
    ticket.focus = () => (ticket.series === '' ? seriesField : quantityField)?.select();
    return () => (ticket.focus = undefined);
  });

  const send = (): Promise<Problem | undefined> =>
    sendOrder(ticket, orderRequest(draft, ticket.series, user, newOrderId(), venue));
</script>

<Form action="Send {draft.side} order" tone={draft.side} values={request} {warning} onsubmit={send}>
  <SeriesField bind:this={seriesField} bind:value={ticket.series} />
  <Segmented label="Side" tone={draft.side} options={optionsFrom(SIDE_LABELS)} bind:value={draft.side} />
  <Segmented label="Order type" options={optionsFrom(ORDER_TYPE_LABELS)} bind:value={draft.type} />
  <TextField
    bind:this={quantityField}
    label="Quantity"
    keys={['buy', 'sell', 'qty']}
    bind:value={draft.qty}
  />
  {#if applies.price}<TextField label="Limit price" keys={['price']} bind:value={draft.price} />{/if}
  {#if applies.stop}<TextField label="Stop price" keys={['stop']} bind:value={draft.stop} />{/if}
  <Segmented label="Time in force" options={optionsFrom(TIF_LABELS)} bind:value={draft.tif} />
  {#if applies.sweep}
    <Checkbox
      label="Opening Sweep"
      title="Goes through SQF, behind your Valid Width Quote"
      wide
      bind:checked={draft.sweep}
    />
  {/if}
  {#if applies.until}
    <TextField
      label="Good till"
      keys={['until']}
      placeholder="A date such as {exchange.status.day.date}"
      wide
      bind:value={draft.until}
    />
  {/if}
  <ClearingFields user={user.id} {customers} bind:draft={draft.clearing} />
  <OrderInstructions {user} symbol={series?.class} />

  {#snippet summary()}
    <GuaranteeNote firm={user.firm} />
    <GiveUpWarning user={user.id} giveUp={draft.clearing.giveUp || (customer?.giveUp ?? '')} />
    {#if lastOrder}<LastOrder record={lastOrder} />{/if}
    {#if down}<ConnectionNote connection={down} loggedOff="The exchange takes no order through it." />{/if}
    {#if description}<strong>{description}</strong>{/if}
  {/snippet}
  {#snippet actions()}<StageButton
      user={user.id}
      {request}
      {draft}
      ondone={() => emptyClearing(draft.clearing)}
    />{/snippet}
</Form>

<script lang="ts">
  import { untrack } from 'svelte';
  import {
    describeNet,
    isStock,
    opposite,
    parsePrice,
    strategyTitle,
    type Capacity,
    type CommandRequest,
    type Exposure,
    type Problem,
    type User,
  } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Dialog from '../../parts/Dialog.svelte';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { priceText, SIDE_LABELS } from '../../parts/format.ts';
  import { check } from '../../state/check.svelte.ts';
  import { optional } from '../../state/commands.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { capacityOptions } from '../../trading/choices.ts';
  import { legText, tradedLegs } from '../../trading/explain/legs.ts';
  import AllowanceField from '../../trading/ticket/AllowanceField.svelte';
  import { MARKINGS, offersAllowance, sellsStock, type Marking } from '../../trading/ticket/complex-draft.ts';
  import { isUntyped } from '../../trading/ticket/order-draft.ts';
  import { newOrderId } from '../../trading/ticket/send-order.ts';

  interface Props {
    opened: Exposure;
    user: User;
    running: boolean;
    onclose: () => void;
  }

  const { opened, user, running, onclose }: Props = $props();
  const { exposure, legs, ...exposed } = untrack(() => opened);
  const side = opposite(exposed.side);
  const draft = $state<{
    qty: string;
    price: string;
    capacity: Capacity;
    marking: Marking;
    allowance: string;
  }>({
    qty: String(exposed.qty),
    price: priceText(exposed.price),
    capacity: 'customer',
    marking: 'long',
    allowance: '',
  });
  const price = $derived(parsePrice(draft.price));

  const requestWith = (id: string): CommandRequest => ({
    type: 'respond',
    id,
    by: user.id,
    exposure,
    [side]: draft.qty,
    price: draft.price,
    ...(user.role !== 'market-maker' && { capacity: draft.capacity }),
    ...(sellsStock(legs, side) && { marking: draft.marking }),
    ...(offersAllowance(legs.some(isStock)) && { tradeValueAllowance: optional(draft.allowance) }),
  });
  // This id is only for asking the host beforehand. Each response gets a fresh one.
  const checkingId = newOrderId();
  const request = $derived(requestWith(checkingId));
  const verdict = check(
    () => (running ? request : undefined),
    () => running,
  );

  async function respond(): Promise<Problem | undefined> {
    const { result, problem } = await host.call('command', requestWith(newOrderId()));
    const failure = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
    if (!failure) toast('The response is in. It can trade when the exposure ends.');
    return failure;
  }
</script>

<Dialog title="Respond to exposure" {onclose}>
  <Form
    action="Send response"
    tone={side}
    values={request}
    warning={isUntyped(request, verdict.problem?.field) ? undefined : verdict.problem}
    disabled={!running}
    onsubmit={respond}
    ondone={onclose}
  >
    <strong class="wide">{SIDE_LABELS[side]} {strategyTitle(legs)}</strong>
    <ul class="wide" aria-label="Legs of one unit">
      {#each tradedLegs({ legs, side }) as leg (leg.series)}<li>{legText(leg, 1)}</li>{/each}
    </ul>
    <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={draft.qty} />
    <TextField
      label="Net price"
      keys={['price']}
      hint={price === undefined ? undefined : `That is ${describeNet(side, price)}.`}
      focusFirst
      bind:value={draft.price}
    />
    {#if 'capacity' in request}<SelectField
        label="Capacity"
        options={capacityOptions()}
        bind:value={draft.capacity}
      />{/if}
    {#if 'marking' in request}<SelectField
        label="Stock sale"
        options={MARKINGS}
        bind:value={draft.marking}
      />{/if}
    {#if 'tradeValueAllowance' in request}<AllowanceField bind:value={draft.allowance} />{/if}
    {#snippet summary()}
      {#if !running}<Callout tone="warn" title="Too late.">The exposure has ended.</Callout>{/if}
    {/snippet}
  </Form>
</Dialog>

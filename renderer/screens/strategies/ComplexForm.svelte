<script lang="ts">
  import type { StrategyView } from '../../../api/index.ts';
  import {
    describeNet,
    formatCount,
    PORT_LABELS,
    SHARES_PER_CONTRACT,
    strategyKind,
    TIF_LABELS,
    type Problem,
    type User,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import Form from '../../parts/form/Form.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { dollarsText, SIDE_LABELS } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { check } from '../../state/check.svelte.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { capacityOptions, directedOptions } from '../../trading/choices.ts';
  import { tradedLegs } from '../../trading/explain/legs.ts';
  import AllowanceField from '../../trading/ticket/AllowanceField.svelte';
  import { emptyClearing } from '../../trading/ticket/clearing-draft.ts';
  import ClearingFields from '../../trading/ticket/ClearingFields.svelte';
  import { complexRequest, MARKINGS } from '../../trading/ticket/complex-draft.ts';
  import GiveUpWarning from '../../trading/ticket/GiveUpWarning.svelte';
  import GuaranteeNote from '../../trading/ticket/GuaranteeNote.svelte';
  import { boxesOn } from '../../trading/ticket/instruction-flags.ts';
  import LastOrder from '../../trading/ticket/LastOrder.svelte';
  import { isUntyped } from '../../trading/ticket/order-draft.ts';
  import { newOrderId, sendOrder } from '../../trading/ticket/send-order.ts';
  import StageButton from '../../trading/ticket/StageButton.svelte';
  import { isShortAsWritten, workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  const TYPES = optionsFrom({ market: 'Market', limit: 'Limit' });
  const EXPOSURES = optionsFrom({ '': 'None', expose: 'Expose first', only: 'Exposure Only' });

  const { user, strategy }: { user: User; strategy: StrategyView | undefined } = $props();
  const builder = workspaceBuilder();
  const draft = $derived(builder.order);
  const hasLegs = $derived(builder.legs.length > 1);

  const customers = $derived(exchange.directory.customers.filter(({ firm }) => firm === user.firm));
  const customer = $derived(customers.find(({ id }) => id === draft.clearing.customer));

  // This id is only for asking the host beforehand. Each order gets a fresh one.
  const checkingId = newOrderId();
  const request = $derived(complexRequest(draft, builder.legs, user, checkingId));
  const verdict = check(
    () => (hasLegs ? request : undefined),
    () => [strategy?.highestBuy, strategy?.lowestSell, strategy?.state, strategy?.fault],
  );

  const last = watch('order', () =>
    builder.lastOrderId === undefined ? undefined : { orderId: builder.lastOrderId },
  );
  const lastOrder = $derived(last.data?.record.order.by === user.id ? last.data.record : undefined);
  const warning = $derived.by(() => {
    const { problem } = verdict;
    const alreadyShown = problem?.code === 'no-guarantee' || problem?.text === lastOrder?.reason?.text;
    return alreadyShown || isUntyped(request, problem?.field) ? undefined : problem;
  });

  const inWords = $derived.by(() => {
    const { legs, units, limit } = builder;
    if (!hasLegs || units === undefined) return undefined;
    const held = strategyKind(tradedLegs({ legs, side: draft.side }));
    const what = `${draft.side === 'sell' ? 'Selling reverses each leg: ' : ''}${formatCount(units)} × ${held}`;
    if (limit === undefined) return draft.type === 'market' ? `${what}, at the market.` : `${what}.`;
    const total = dollarsText(Math.abs(limit) * units * SHARES_PER_CONTRACT);
    const pays = limit > 0 === (draft.side === 'buy');
    const cash = limit === 0 ? '' : pays ? ` You pay at most ${total}.` : ` You receive at least ${total}.`;
    return `${what}, for ${describeNet(draft.side, limit)}.${cash}`;
  });

  let quantityField = $state<TextField>();
  $effect(() => {
    builder.focus = () => quantityField?.select();
    return () => (builder.focus = undefined);
  });

  const send = (): Promise<Problem | undefined> =>
    sendOrder(builder, complexRequest(draft, builder.legs, user, newOrderId()));
</script>

<Form
  action="Send complex order"
  tone={draft.side}
  values={request}
  {warning}
  disabled={!hasLegs}
  onsubmit={send}
>
  <Segmented label="Side" tone={draft.side} options={optionsFrom(SIDE_LABELS)} bind:value={draft.side} />
  <Segmented label="Order type" options={TYPES} bind:value={draft.type} />
  <TextField
    bind:this={quantityField}
    label="Quantity"
    keys={['buy', 'sell', 'qty']}
    bind:value={draft.qty}
  />
  {#if draft.type === 'limit'}
    <TextField
      label="Net price"
      keys={['price']}
      hint="Below zero is a credit to the buyer."
      bind:value={draft.price}
    />
  {/if}
  <Segmented label="Time in force" options={optionsFrom(TIF_LABELS)} bind:value={draft.tif} />
  {#if 'until' in request}
    <TextField
      label="Good till"
      keys={['until']}
      placeholder="A date such as {exchange.status.day.date}"
      wide
      bind:value={draft.until}
    />
  {/if}
  <ClearingFields user={user.id} {customers} bind:draft={draft.clearing} />
  {#each boxesOn('complex', draft.type === 'limit') as { key, label, hint, needsLegs } (key)}
    <Checkbox {label} title={hint} wide={needsLegs} bind:checked={draft[key]} />
  {/each}
  <SelectField label="Exposure" options={EXPOSURES} bind:value={draft.exposure} />
  <SelectField
    label={exchange.words.directedTo}
    keys={['directed']}
    options={directedOptions(builder.symbol, draft.directed)}
    bind:value={draft.directed}
  />
  {#if 'capacity' in request}<SelectField
      label="Capacity"
      options={capacityOptions()}
      bind:value={draft.capacity}
    />{/if}
  <SelectField label="Port" options={optionsFrom(PORT_LABELS)} bind:value={draft.port} />
  <TextField label="Order id" keys={['id']} placeholder="Automatic" bind:value={draft.id} />
  {#if 'marking' in request}<SelectField
      label="Stock sale"
      options={MARKINGS}
      bind:value={draft.marking}
    />{/if}
  {#if 'tradeValueAllowance' in request}<AllowanceField bind:value={draft.allowance} />{/if}

  {#snippet summary()}
    <GuaranteeNote firm={user.firm} />
    <GiveUpWarning user={user.id} giveUp={draft.clearing.giveUp || (customer?.giveUp ?? '')} />
    {#if lastOrder}<LastOrder record={lastOrder} />{/if}
    {#if draft.side === 'sell' && hasLegs && isShortAsWritten(builder.legs)}
      <Callout tone="warn" title="These legs are already short.">
        Selling them makes you long. To be short, choose Buy, or Flip the legs.
      </Callout>
    {/if}
    {#if inWords}<strong>{inWords}</strong>{:else if !hasLegs}<p class="muted">Add at least two legs.</p>{/if}
  {/snippet}
  {#snippet actions()}<StageButton
      user={user.id}
      {request}
      {draft}
      ondone={() => emptyClearing(draft.clearing)}
      disabled={!hasLegs}
    />{/snippet}
</Form>

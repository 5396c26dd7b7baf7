<script lang="ts">
  import { COMPLEX_CLASS_BOUNDS, MECHANISM_LABELS, type ExchangeEvent } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Form from '../../parts/form/Form.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { SIDE_LABELS } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { check } from '../../state/check.svelte.ts';
  import { capacityOptions } from '../../trading/choices.ts';
  import SeriesField from '../../trading/market/SeriesField.svelte';
  import GiveUpWarning from '../../trading/ticket/GiveUpWarning.svelte';
  import LegFields from '../../trading/ticket/LegFields.svelte';
  import { newOrderId } from '../../trading/ticket/send-order.ts';
  import StageButton from '../../trading/ticket/StageButton.svelte';
  import { enter } from './entry.svelte.ts';
  import { OFFERS, venueMechanisms } from './mechanisms.ts';
  import { draftOf } from './paired-draft.svelte.ts';
  import PairedOptions from './PairedOptions.svelte';
  import StartingPrices from './StartingPrices.svelte';

  const { by }: { by: string } = $props();
  const draft = $derived(draftOf(by));
  const mechanisms = $derived(venueMechanisms().map((value) => ({ value, label: MECHANISM_LABELS[value] })));
  const crossesAtOnce = $derived(draft.mechanism === 'qcc' || draft.mechanism === 'customer');

  // This id is only for asking the host beforehand. Each submission gets a fresh one.
  const checkingId = newOrderId();
  const request = $derived(draft.request(checkingId));
  const typed = $derived(draft.instrument && draft.qty.trim() !== '' && draft.price.trim() !== '');
  const starting = watch('startingPrices', () => draft.question);
  const auctions = watch('auctions', () => ({}));
  const verdict = check(
    () => (typed ? request : undefined),
    () => [starting.data, auctions.data],
  );

  function report(events: readonly ExchangeEvent[]): string {
    const started = events
      .filter((event) => event.type === 'auction')
      .find(({ phase }) => phase === 'started');
    return started ? `Auction ${started.auction} has started.` : 'The cross is in. See Results.';
  }
</script>

<div class="ticket">
  <Form
    action={crossesAtOnce ? 'Send cross' : 'Start auction'}
    tone={draft.side}
    values={request}
    warning={verdict.problem ?? starting.problem ?? starting.data?.problem}
    disabled={!draft.instrument}
    onsubmit={() => enter(draft.request(newOrderId()), report)}
    ondone={() => {
      draft.price = '';
      draft.emptyClearing();
    }}
  >
    <SelectField
      label="Mechanism"
      keys={['mechanism']}
      hint={OFFERS[draft.mechanism].about}
      options={mechanisms}
      wide
      bind:value={draft.mechanism}
    />
    {#if OFFERS[draft.mechanism].complex}
      <LegFields most={COMPLEX_CLASS_BOUNDS.maxLegs.max} bind:legs={draft.legs} bind:price={draft.price} />
    {:else if draft.legs[0]}
      <SeriesField bind:value={draft.legs[0].series} />
    {/if}
    <Segmented label="Side" tone={draft.side} options={optionsFrom(SIDE_LABELS)} bind:value={draft.side} />
    <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={draft.qty} />
    <TextField
      label={draft.isComplex ? 'Net price' : 'Price'}
      keys={['price']}
      hint={draft.isComplex ? 'Below zero is a credit to the buyer.' : undefined}
      bind:value={draft.price}
    />
    {#if draft.choosesCapacity}
      <SelectField
        label="Capacity"
        keys={['capacity']}
        options={capacityOptions()}
        bind:value={draft.capacity}
      />
    {/if}
    {#if draft.mechanism !== 'block'}
      <StartingPrices
        asked={draft.question !== undefined}
        prices={starting.data?.prices}
        bind:price={draft.price}
      />
    {/if}
    <PairedOptions {by} />

    {#snippet summary()}
      <GiveUpWarning user={by} giveUp={draft.clearing.giveUp} />
      {#if draft.mechanism !== 'block' && !draft.hasSeveralContras && draft.contraClearing.giveUp.trim() !== ''}
        <GiveUpWarning user={by} giveUp={draft.contraClearing.giveUp} />
      {/if}
    {/snippet}
    {#snippet actions()}
      <StageButton
        user={by}
        {request}
        draft={{ id: '' }}
        ondone={() => draft.emptyClearing()}
        disabled={!draft.instrument}
      />
    {/snippet}
  </Form>
</div>

<style>
  .ticket {
    --form-flex: 1;
    display: contents;
  }
</style>

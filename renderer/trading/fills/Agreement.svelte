<script lang="ts">
  import type { CommandRequest, TradeEvent } from '../../../engine/index.ts';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { perform } from '../../state/commands.ts';

  const { trade, ondone }: { trade: TradeEvent; ondone: () => void } = $props();

  const REMEDIES = { adjust: 'Adjust the price', bust: 'Bust the trade' };

  let remedy = $state<keyof typeof REMEDIES>('adjust');
  let price = $state('');
  const busting = $derived(remedy === 'bust');
  const request = $derived<CommandRequest>(
    busting ? { type: 'bust', trade: trade.tradeId } : { type: 'adjust', trade: trade.tradeId, price },
  );
</script>

<Form
  action={REMEDIES[remedy]}
  tone={busting ? 'bad' : undefined}
  values={request}
  onsubmit={() => perform(request, `Trade ${trade.tradeId} was ${busting ? 'nullified' : 'adjusted'}.`)}
  {ondone}
>
  <p class="wide muted">
    This records, as Market Operations, what {trade.away === undefined
      ? 'both parties have agreed'
      : `${trade.away} has ruled`}.
  </p>
  <SelectField label="Remedy" options={optionsFrom(REMEDIES)} bind:value={remedy} />
  {#if busting}
    <p class="wide warn">
      A bust cannot be undone, and the contracts do not return to the book.
      {#if trade.buy.leg || trade.sell.leg}Every leg of this complex trade is nullified with it.{/if}
    </p>
  {:else}
    <TextField label="New price" keys={['price']} bind:value={price} />
  {/if}
</Form>

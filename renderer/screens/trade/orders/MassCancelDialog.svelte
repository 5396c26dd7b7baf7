<script lang="ts">
  import { untrack } from 'svelte';
  import type { Problem } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { counted } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import { countCancelled, perform } from '../../../state/commands.ts';
  import { classOptions } from '../../../trading/choices.ts';
  import { chainChoice } from '../../../trading/market/chain-choice.ts';

  interface Props {
    by: string;
    suggested: string | undefined;
    onclose: () => void;
  }

  const { by, suggested, onclose }: Props = $props();

  const SCOPES = { all: 'Every class', class: 'One class', series: 'One series' };
  const SIDES = { both: 'Both sides', buy: 'Buys', sell: 'Sells' };

  let scope = $state<keyof typeof SCOPES>('all');
  let side = $state<keyof typeof SIDES>('both');
  let symbol = $state(chainChoice.symbol);
  let series = $state(untrack(() => suggested) ?? '');

  const request = $derived({
    type: 'massCancel' as const,
    by,
    ...(scope === 'class' && { class: symbol }),
    ...(scope === 'series' && { series }),
    ...(side !== 'both' && { side }),
  });

  function cancel(): Promise<Problem | undefined> {
    return perform(
      request,
      (events) => `Mass cancel: ${counted(countCancelled(events), 'order')} cancelled.`,
    );
  }
</script>

<Dialog title="Mass cancel" {onclose}>
  <Form action="Cancel orders" tone="bad" values={request} focusAction onsubmit={cancel} ondone={onclose}>
    <Segmented label="Scope" options={optionsFrom(SCOPES)} bind:value={scope} />
    {#if scope === 'class'}
      <SelectField label="Class" keys={['class']} options={classOptions()} wide bind:value={symbol} />
    {:else if scope === 'series'}
      <TextField label="Series" keys={['series']} wide bind:value={series} />
    {/if}
    <Segmented label="Side" options={optionsFrom(SIDES)} bind:value={side} />
    <p class="wide muted">
      Cancels {by}'s open orders that match. Quotes stay, and new orders are not blocked.
    </p>
  </Form>
</Dialog>

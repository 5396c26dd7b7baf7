<script lang="ts">
  import type { TicketTerms } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { ticketCapacityOptions } from '../../../trading/choices.ts';
  import type { CrossDraft } from './cross-draft.ts';

  let { terms, draft = $bindable() }: { terms: TicketTerms; draft: CrossDraft } = $props();
</script>

{#if terms.contra}
  <SelectField
    label="Contra capacity"
    keys={['contra']}
    options={ticketCapacityOptions()}
    bind:value={draft.contraCapacity}
  />
{/if}
{#if terms.mechanism === 'floor'}
  {#if terms.legs ?? terms.legPrices}
    <TextField
      label="Leg prices"
      keys={['legPrices']}
      hint="One for each leg, with spaces between. Left empty, the Complex Calculator chooses."
      wide
      bind:value={draft.legPrices}
    />
  {/if}
  <Checkbox label="Use my Snapshot" wide bind:checked={draft.snapshot} />
  <Checkbox label="Clear the book" wide bind:checked={draft.clearBook} />
{/if}

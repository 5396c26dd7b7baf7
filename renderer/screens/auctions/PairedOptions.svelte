<script lang="ts">
  import { BLOCK_TERMS } from '../../../engine/index.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { capacityOptions } from '../../trading/choices.ts';
  import AllowanceField from '../../trading/ticket/AllowanceField.svelte';
  import ClearingFields from '../../trading/ticket/ClearingFields.svelte';
  import { MARKINGS } from '../../trading/ticket/complex-draft.ts';
  import ContraOrders from './ContraOrders.svelte';
  import { FLAGS } from './mechanisms.ts';
  import { draftOf } from './paired-draft.svelte.ts';

  const MATCHING = optionsFrom({ none: 'No: one price', limit: 'As far as a limit', market: 'At any price' });

  const { by }: { by: string } = $props();
  const draft = $derived(draftOf(by));
  const hasOneContra = $derived(draft.mechanism !== 'block' && !draft.hasSeveralContras);
</script>

{#if hasOneContra && draft.choosesCapacity}
  <SelectField
    label="Contra side"
    keys={['contra.capacity']}
    options={capacityOptions()}
    bind:value={draft.contra}
  />
{/if}
{#if draft.offers('autoMatch')}
  <SelectField label="Auto-match" options={MATCHING} bind:value={draft.matching} />
  {#if draft.matching === 'limit'}
    <TextField label="Not Worse Than" keys={['autoMatch']} bind:value={draft.matchLimit} />
  {/if}
{/if}
{#if draft.offers('guarantee')}
  <TextField label="Guarantee, %" keys={['guarantee']} placeholder="In full" bind:value={draft.guarantee} />
{/if}
{#if draft.stockSeller}
  <SelectField
    label="Stock sale"
    keys={['marking', 'contra.marking']}
    options={MARKINGS}
    bind:value={draft.marking}
  />
{/if}
{#if draft.takesAllowance}<AllowanceField bind:value={draft.allowance} />{/if}
{#if draft.offers('legPrices')}
  <TextField
    label="Leg prices"
    keys={['legPrices']}
    placeholder="Optional: one for each leg, with spaces between"
    wide
    bind:value={draft.legPrices}
  />
{/if}
<div class="wide inline flags">
  {#if draft.offers('hide')}
    {#each BLOCK_TERMS as term (term)}<Checkbox
        label="Hide {term}"
        bind:checked={draft.hidden[term]}
      />{/each}
  {/if}
  {#each FLAGS.filter(([flag]) => draft.offers(flag)) as [flag, label, title] (flag)}
    <Checkbox {label} {title} bind:checked={draft.flags[flag]} />
  {/each}
</div>
<ClearingFields user={by} bind:draft={draft.clearing} />
{#if hasOneContra}
  <details class="wide">
    <summary class="muted">The contra side's clearing</summary>
    <ClearingFields user={by} bind:draft={draft.contraClearing} />
  </details>
{/if}
{#if draft.offers('contras')}<ContraOrders {by} />{/if}

<style>
  .flags {
    flex-wrap: wrap;
    gap: 4px 14px;
  }

  summary {
    margin-bottom: 4px;
    cursor: pointer;
  }
</style>

<script lang="ts">
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { capacityOptions } from '../../trading/choices.ts';
  import ClearingFields from '../../trading/ticket/ClearingFields.svelte';
  import GiveUpWarning from '../../trading/ticket/GiveUpWarning.svelte';
  import { draftOf } from './paired-draft.svelte.ts';

  const { by }: { by: string } = $props();
  const draft = $derived(draftOf(by));
</script>

{#each draft.contras as contra, index (contra)}
  {@const name = `Contra ${index + 1}`}
  <div class="wide contra">
    <TextField label="{name} quantity" keys={[`contras.${index}.qty`]} bind:value={contra.qty} />
    {#if draft.choosesCapacity}
      <SelectField
        label="{name} capacity"
        keys={[`contras.${index}.capacity`]}
        options={capacityOptions()}
        bind:value={contra.capacity}
      />
    {/if}
  </div>
  <div class="wide more">
    <details>
      <summary class="muted">{name}'s clearing</summary>
      <ClearingFields user={by} bind:draft={contra.clearing} />
    </details>
    <button
      type="button"
      class="small"
      aria-label="Remove contra {index + 1}"
      onclick={() => draft.removeContra(index)}
    >
      Remove
    </button>
  </div>
  {#if contra.clearing.giveUp.trim() !== ''}
    <div class="wide"><GiveUpWarning user={by} giveUp={contra.clearing.giveUp} /></div>
  {/if}
{/each}
<div class="wide">
  <button type="button" class="small" onclick={() => draft.addContra()}>Add a contra order</button>
</div>

<style>
  .contra {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }

  .more {
    display: flex;
    gap: 8px;
    align-items: baseline;
  }

  details {
    flex: 1;
    min-width: 0;
  }

  summary {
    cursor: pointer;
  }
</style>

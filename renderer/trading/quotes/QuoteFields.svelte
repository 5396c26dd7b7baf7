<script lang="ts">
  import Field from '../../parts/form/Field.svelte';
  import type { QuoteDraft } from './quote-draft.ts';

  let { draft = $bindable() }: { draft: QuoteDraft } = $props();

  const SIDES = [
    ['bid', 'Bid'],
    ['ask', 'Offer'],
  ] as const;
</script>

{#each SIDES as [side, label] (side)}
  <Field label="{label} (size @ price)" keys={[side, `quotes.0.${side}`]}>
    {#snippet control({ id, ...state })}
      <div class="inline">
        <input {...state} aria-label="{label} size" bind:value={draft[side].size} />
        <span class="muted">@</span>
        <input {id} {...state} aria-label="{label} price" placeholder="None" bind:value={draft[side].price} />
      </div>
    {/snippet}
  </Field>
{/each}

<style>
  div {
    gap: 3px;
  }

  input {
    width: 100%;
  }
</style>

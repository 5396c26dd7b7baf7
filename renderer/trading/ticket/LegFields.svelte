<script lang="ts">
  import { opposite } from '../../../engine/index.ts';
  import { SIDE_LABELS } from '../../parts/format.ts';
  import SeriesField from '../market/SeriesField.svelte';
  import type { LegDraft } from './leg-drafts.ts';
  import { workspaceBuilder } from './strategy-builder.svelte.ts';

  interface Props {
    legs: LegDraft[];
    /** Emptied when other legs are copied in. */
    price: string;
    most: number;
  }

  let { legs = $bindable(), price = $bindable(), most }: Props = $props();
  const builder = workspaceBuilder();

  function add(): void {
    const last = legs.at(-1);
    legs.push({ side: opposite(last?.side ?? 'sell'), ratio: '1', series: last?.series ?? '' });
  }

  function remove(index: number): void {
    legs.splice(index, 1);
    const [only, second] = legs;
    if (only && !second) Object.assign(only, { side: 'buy', ratio: '1' });
  }

  function copy(): void {
    legs = builder.legs.map((leg) => ({ ...leg, ratio: String(leg.ratio) }));
    price = '';
  }
</script>

{#each legs as leg, index (leg)}
  {#if legs.length === 1}
    <SeriesField bind:value={leg.series} />
  {:else}
    <div class="wide leg">
      <button
        type="button"
        class={leg.side}
        title="Reverses this leg"
        onclick={() => (leg.side = opposite(leg.side))}
      >
        {SIDE_LABELS[leg.side]}
      </button>
      <input aria-label="Ratio of leg {index + 1}" bind:value={leg.ratio} />
      <input aria-label="Series of leg {index + 1}" spellcheck="false" bind:value={leg.series} />
      <button
        type="button"
        class="small quiet"
        aria-label="Remove leg {index + 1}"
        onclick={() => remove(index)}
      >
        ×
      </button>
    </div>
  {/if}
{/each}
<div class="wide inline">
  <button type="button" class="small" disabled={legs.length >= most} onclick={add}> Add a leg </button>
  {#if builder.legs.length > 1}
    <button type="button" class="small" onclick={copy}>Copy from Strategies</button>
  {/if}
  {#if legs.length > 1}<span class="muted push">{legs.length} of {most} legs</span>{/if}
</div>

<style>
  .leg {
    display: grid;
    grid-template-columns: 48px 44px minmax(0, 1fr) auto;
    align-items: center;
    gap: 4px;
  }
</style>

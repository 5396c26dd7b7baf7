<script lang="ts">
  import { NOTHING, priceText } from '../../parts/format.ts';
  import type { PricePick } from './series.svelte.ts';

  const { pick, onpick }: { pick: PricePick; onpick: (pick: PricePick) => void } = $props();
  const text = $derived(priceText(pick.price));
</script>

<button
  class={['quiet', text === '' ? 'muted' : pick.side === 'bid' ? 'buy' : 'sell']}
  tabindex="-1"
  data-stop
  aria-label="{pick.series} {pick.side === 'bid' ? 'bid' : 'offer'} {text || 'none'}"
  onclick={() => onpick(pick)}
>
  {text || NOTHING}
</button>

<style>
  button {
    display: block;
    width: 100%;
    height: 100%;
    padding: 0 5px;
    font-weight: 600;
    line-height: 1;
    text-align: right;
  }
</style>

<script lang="ts">
  import { describeOrderOn, strategyTitle, type OrderTerms } from '../../../engine/index.ts';
  import { capitalised } from '../../parts/format.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { legText, tradedLegs } from './legs.ts';
  import TicketMark from './TicketMark.svelte';

  const { order }: { order: OrderTerms } = $props();
  const series = $derived(order.legs ? `× ${strategyTitle(order.legs)}` : order.series);
</script>

<strong class="wide">
  {capitalised(describeOrderOn(exchange.status.venue, { ...order, series }))}
  {#if order.mechanism === 'floor'}<TicketMark legs={order.legs} capacity={order.capacity} />{/if}
</strong>
{#if order.legs}
  <ul class="wide" aria-label="Legs">
    {#each tradedLegs(order) as leg, place (place)}<li>{legText(leg, order.qty)}</li>{/each}
  </ul>
{/if}

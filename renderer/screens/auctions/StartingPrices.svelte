<script lang="ts">
  import { formatCount, formatPrice, type PriceLimit, type StartingPrices } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import Rule from '../../parts/Rule.svelte';

  interface Props {
    asked: boolean;
    prices: StartingPrices | undefined;
    price: string;
  }

  let { asked, prices, price = $bindable() }: Props = $props();
  const none = $derived((prices?.lowest?.price ?? -Infinity) > (prices?.highest?.price ?? Infinity));
</script>

{#snippet limit(label: string, end: PriceLimit | undefined)}
  <dt>
    {label}
    {#if end}
      {@const text = formatPrice(end.price)}
      <button
        type="button"
        class="link"
        title="Uses this price"
        disabled={none || price === text}
        onclick={() => (price = text)}
      >
        {text}
      </button>
    {/if}
  </dt>
  <dd class="muted">{end?.reason.text ?? 'No limit.'} <Rule rule={end?.reason.rule} /></dd>
{/snippet}

{#if prices}
  <Callout tone={none ? 'warn' : undefined} title={none ? 'No price will do now.' : 'Prices it may start at'}>
    <dl class="figures" aria-label="Starting prices">
      {@render limit('From', prices.lowest)}
      {@render limit('To', prices.highest)}
    </dl>
    <span class="muted">
      In steps of {formatPrice(prices.increment)}{prices.leastQty > 1
        ? `, for ${formatCount(prices.leastQty)} or more`
        : ''}.
    </span>
  </Callout>
{:else if !asked}
  <Callout>
    <span class="muted">Give a series and a quantity to see the prices it may start at.</span>
  </Callout>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 10px;
    margin: 3px 0;
  }

  dt {
    white-space: nowrap;
  }

  dd {
    font-size: 11.5px;
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    formatCount,
    formatPrice,
    isStock,
    MAX_PRICE,
    type BestPrices,
    type Established,
    type FloorMarket,
    type Price,
  } from '../../../../engine/index.ts';
  import { instrumentText, NOTHING } from '../../../parts/format.ts';

  interface Props {
    label: string;
    market: FloorMarket;
    /** The series of each row. By default, all that the market has. */
    rows?: readonly string[];
    /** A last column, by row. */
    price?: Snippet<[number]>;
  }

  const { label, market, rows, price }: Props = $props();
  const { complexBook, stock } = $derived(market);
  const shown = $derived(rows ?? market.series.map(({ series }) => series));

  const priceOf = (best?: Price): string =>
    best === undefined ? NOTHING : Math.abs(best) > MAX_PRICE ? 'Market' : formatPrice(best);
  const withCustomers = (best?: Established): string =>
    priceOf(best?.price) + (best?.customers ? ` (${formatCount(best.customers)})` : '');
  const bookText = ({ buy, sell }: BestPrices<Established> = {}): string =>
    (buy ?? sell) ? `${withCustomers(buy)} × ${withCustomers(sell)}` : 'None';
  const awayText = ({ buy, sell }: BestPrices<Price> = {}): string =>
    (buy ?? sell) === undefined ? 'None' : `${priceOf(buy)} × ${priceOf(sell)}`;
</script>

<table class="figures" aria-label={label}>
  <thead class="muted">
    <tr>
      <th>Series</th><th>Book (customers)</th><th>Away</th>{#if price}<th>Leg price</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each shown as series, index (index)}
      {@const recorded = market.series.find((each) => each.series === series)}
      <tr>
        <td>{instrumentText(series)}</td>
        {#if isStock({ series })}
          <td></td><td>{awayText({ buy: stock?.bid, sell: stock?.ask })}</td>
        {:else}
          <td>{bookText(recorded?.book)}</td><td>{awayText(recorded?.away)}</td>
        {/if}
        {#if price}<td>{@render price(index)}</td>{/if}
      </tr>
    {/each}
    {#if stock && !rows}
      <tr><td>Stock</td><td></td><td>{awayText({ buy: stock.bid, sell: stock.ask })}</td></tr>
    {/if}
  </tbody>
</table>
{#if complexBook?.buy ?? complexBook?.sell}
  <p>Complex Order Book for {market.instrument}: {bookText(complexBook)}</p>
{/if}

<style>
  th,
  td {
    padding: 1px 12px 1px 0;
    font-weight: normal;
    text-align: left;
    white-space: nowrap;
  }
</style>

<script lang="ts">
  import type { StrategyView } from '../../../api/index.ts';
  import {
    describeNet,
    formatCount,
    STATE_LABELS,
    type ComplexLevel,
    type Side,
  } from '../../../engine/index.ts';
  import Empty from '../../parts/Empty.svelte';
  import { levelText, NOTHING, priceText, rangeText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import Rule from '../../parts/Rule.svelte';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  type Level = Partial<ComplexLevel> | undefined;

  const { strategy }: { strategy: StrategyView | undefined } = $props();
  const builder = workspaceBuilder();

  const rows = $derived.by((): [string, Level, Level][] => {
    if (!strategy) return [];
    const { derived: legs, national, bids, asks } = strategy;
    const priced = (price: number | undefined, size?: number): Level =>
      price === undefined ? undefined : { price, size };
    const depth = Math.max(1, bids.length, asks.length);
    return [
      ['Derived', priced(legs.bid, legs.bidSize), priced(legs.ask, legs.askSize)],
      ['National', priced(national.bid), priced(national.ask)],
      ...Array.from({ length: depth }, (_, at): [string, Level, Level] => [
        at === 0 ? 'Book' : `Book ${at + 1}`,
        bids[at],
        asks[at],
      ]),
    ];
  });

  const textOf = ({ price, size }: Partial<ComplexLevel>): string =>
    size ? levelText({ price, size }) : priceText(price);
</script>

{#snippet cell(name: string, level: Level, side: Side)}
  {@const price = level?.price}
  <td>
    {#if level && price !== undefined}
      <button
        class="small quiet {side === 'buy' ? 'sell' : 'buy'}"
        aria-label="{name} {side === 'buy' ? 'offer' : 'bid'} {textOf(level)}"
        title="Click to {side} for {describeNet(side, price)}"
        onclick={() => builder.price(side, price)}
      >
        {textOf(level)}
      </button>
    {:else}<span class="muted">{level ? textOf(level) : NOTHING}</span>{/if}
    {#each level?.attributed ?? [] as { firm, size }, place (place)}
      <div class="muted">{formatCount(size)} by {firm}</div>
    {/each}
  </td>
{/snippet}

<Panel title="Markets">
  {#snippet tools()}
    {#if strategy && strategy.state !== 'open'}<strong class="warn">
        {STATE_LABELS[strategy.state]}
      </strong>{/if}
  {/snippet}
  {#if strategy && !strategy.fault}
    {@const { band, highestBuy, lowestSell, cannotLeg, legging } = strategy}
    <div class="stack">
      <table class="figures" aria-label="Net markets">
        <thead class="muted"><tr><td></td><th>Bid</th><th>Offer</th></tr></thead>
        <tbody>
          {#each rows as [name, bid, ask] (name)}
            <tr>
              <th class="muted" scope="row">{name}</th>
              {@render cell(name, bid, 'sell')}
              {@render cell(name, ask, 'buy')}
            </tr>
          {/each}
        </tbody>
      </table>
      <p>
        {#if band}<strong>Allowed: {rangeText(band.low, band.high)}.</strong>
          {band.protection}. <Rule rule={band.rule} />{:else}No spread protection applies.{/if}
      </p>
      {#if highestBuy !== undefined || lowestSell !== undefined}
        <p>
          Price protection: to buy, {rangeText(undefined, highestBuy)}; to sell, {rangeText(
            lowestSell,
            undefined,
          )}.
        </p>
      {/if}
      <p>
        <strong>{cannotLeg ? 'Cannot leg in.' : 'Can leg in.'}</strong>
        {cannotLeg?.text}
        <Rule rule={cannotLeg?.rule} />
      </p>
      {#each legging as { series, side, price, size }, place (place)}
        <p class="muted">Legging Order: {side} {formatCount(size)} {series} at {priceText(price)}.</p>
      {/each}
    </div>
  {:else}
    <Empty>Build a strategy to see its net markets and the prices that it may trade at.</Empty>
  {/if}
</Panel>

<style>
  .stack {
    gap: 4px;
    padding: 5px 10px;
  }

  p {
    font-size: 11.5px;
  }

  table {
    table-layout: fixed;
    width: 100%;
    border-collapse: collapse;
    text-align: right;
  }

  th {
    padding: 0 8px 0 0;
    font-size: 11px;
    font-weight: 400;
  }

  tr > :first-child {
    width: 56px;
    text-align: left;
  }

  td {
    height: 22px;
    padding: 0;
  }

  td :is(span, div) {
    padding-right: 8px;
  }

  button.small {
    font-size: inherit;
    font-weight: 600;
  }
</style>

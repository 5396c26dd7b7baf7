<script lang="ts">
  import type { LegMarket } from '../../../api/index.ts';
  import {
    formatCount,
    formatStrike,
    MAX_RATIO,
    opposite,
    parseLeg,
    parseSeries,
    seriesName,
    type Leg,
    type Series,
  } from '../../../engine/index.ts';
  import Select from '../../parts/form/Select.svelte';
  import { instrumentText, NOTHING, priceText, SIDE_LABELS } from '../../parts/format.ts';
  import type { Option } from '../../parts/options.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  interface Props {
    markets: readonly LegMarket[] | undefined;
    listed: readonly Series[];
  }

  const { markets, listed }: Props = $props();
  const TERMS = [
    ['expiration', 'Expiration'],
    ['strike', 'Strike'],
  ] as const;
  const builder = workspaceBuilder();

  function replace(leg: Leg, ...others: Leg[]): void {
    builder.edit(builder.legs.flatMap((each) => (each === leg ? others : each)));
  }

  function setRatio(leg: Leg, input: HTMLInputElement): void {
    const typed = parseLeg(`${leg.side} ${input.value.trim()} ${leg.series}`);
    if (typed?.series === leg.series) return replace(leg, typed);
    toast(`A ratio is a whole number from 1 to ${formatCount(MAX_RATIO)}.`, 'bad');
    input.value = String(leg.ratio);
  }

  /** The listed series that differ from the leg's only `along` one term, and that no other leg has. */
  function choices(from: Series, along: 'strike' | 'expiration'): Option<string>[] {
    const fixed = along === 'strike' ? 'expiration' : 'strike';
    const isFree = (name: string): boolean =>
      name === seriesName(from) || builder.legs.every(({ series }) => series !== name);
    return [from, ...listed.filter((to) => to[along] !== from[along])]
      .filter(
        (to) =>
          to.root === from.root &&
          to.right === from.right &&
          to[fixed] === from[fixed] &&
          isFree(seriesName(to)),
      )
      .sort((a, b) => (a[along] < b[along] ? -1 : 1))
      .map((to) => ({
        value: seriesName(to),
        label: along === 'strike' ? formatStrike(to.strike) : to.expiration,
      }));
  }

  function volatilityText(market: LegMarket | undefined): string {
    if (market?.volatility === undefined) return '';
    return `${market.implied ? '' : 'assumed '}${(100 * market.volatility).toFixed(1)}%`;
  }
</script>

<table class="figures" aria-label="Legs">
  <thead class="muted">
    <tr>
      <th>Side</th><th>Ratio</th><th>Series</th>
      <th class="number">Bid</th><th class="number">Offer</th><th class="number">Volatility</th><td></td>
    </tr>
  </thead>
  <tbody>
    {#each builder.legs as leg, index (index)}
      {@const series = parseSeries(leg.series)}
      {@const market = markets?.find(({ series }) => series === leg.series)}
      <tr>
        <td>
          <button
            class="small {leg.side}"
            title="Reverses this leg"
            onclick={() => replace(leg, { ...leg, side: opposite(leg.side) })}
          >
            {SIDE_LABELS[leg.side]}
          </button>
        </td>
        <td>
          <input
            aria-label="Ratio of {leg.series}"
            value={leg.ratio}
            onchange={(event) => setRatio(leg, event.currentTarget)}
          />
        </td>
        <td class="series">
          {#if series}
            {series.root}
            {#each TERMS as [along, label] (along)}
              <Select
                aria-label="{label} of leg {index + 1}"
                options={choices(series, along)}
                bind:value={() => leg.series, (name) => replace(leg, { ...leg, series: name })}
              />
            {/each}
            {series.right}
          {:else}
            {instrumentText(leg.series)}
          {/if}
        </td>
        <td class="number">{priceText(market?.bid) || NOTHING}</td>
        <td class="number">{priceText(market?.ask) || NOTHING}</td>
        <td class="number muted">{volatilityText(market)}</td>
        <td class="number">
          <button class="small quiet" aria-label="Remove {leg.series}" onclick={() => replace(leg)}>×</button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    white-space: nowrap;
  }

  th {
    font-size: 11px;
    font-weight: 400;
    text-align: left;
  }

  th,
  td {
    padding: 2px 4px 2px 0;
  }

  .number {
    padding-left: 3px;
    text-align: right;
  }

  .series :global(select) {
    width: auto;
    height: 20px;
    margin-right: 3px;
    padding: 0 2px;
  }

  td:first-child button {
    width: 40px;
  }

  table td input {
    width: 40px;
    height: 20px;
    text-align: right;
  }
</style>

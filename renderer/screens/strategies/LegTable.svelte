<script lang="ts">
  import type { LegMarket } from '../../../api/index.ts';
  import { formatCount, MAX_RATIO, opposite, parseLeg, type Leg } from '../../../engine/index.ts';
  import { instrumentText, NOTHING, priceText, SIDE_LABELS } from '../../parts/format.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  const { markets }: { markets: readonly LegMarket[] | undefined } = $props();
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
    {#each builder.legs as leg (leg.series)}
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
        <td>{instrumentText(leg.series)}</td>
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
    text-align: right;
  }

  td:first-child button {
    width: 40px;
  }

  table td input {
    width: 52px;
    height: 20px;
    text-align: right;
  }
</style>

<script lang="ts">
  import {
    CENT,
    formatStrike,
    type Instant,
    type Payoff,
    type Position,
    type Price,
  } from '../../../engine/index.ts';
  import { dollarsText, priceText } from '../../parts/format.ts';

  interface Props {
    position: Position;
    payoff: Payoff;
    paid: Price;
    units: number;
    underlying: number | undefined;
    now: Instant;
  }

  const { position, payoff, paid, units, underlying, now }: Props = $props();

  const SAMPLES = 80;
  const MARGIN = { left: 58, right: 6, top: 6, bottom: 16 };
  /** The least room between two labels, in pixels. */
  const ROOM = { across: 34, down: 12 };
  let width = $state(0);
  let height = $state(0);
  let pointer = $state<number>();

  const [from, to] = $derived.by((): [number, number] => {
    const marks = [...position.strikes, ...payoff.breakEvens, underlying ?? []].flat();
    const [low, high] = [Math.min(...marks), Math.max(...marks)];
    const margin = Math.max(0.25 * (high - low), 0.04 * high);
    return [Math.max(0, low - margin), high + margin];
  });
  const prices = $derived(
    [
      ...position.strikes,
      ...Array.from({ length: SAMPLES + 1 }, (_, i) => from + ((to - from) * i) / SAMPLES),
    ].sort((a, b) => a - b),
  );
  const profitAt = (price: number, at?: Instant): number => units * position.profit(paid, price, at);
  const atExpiry = $derived(prices.map((price) => profitAt(price)));
  const today = $derived(prices.map((price) => profitAt(price, now)));
  const top = $derived(Math.max(0, ...atExpiry, ...today));
  const bottom = $derived(Math.min(0, ...atExpiry, ...today));

  const plotWidth = $derived(width - MARGIN.left - MARGIN.right);
  const floor = $derived(height - MARGIN.bottom);
  const x = (price: number): number => MARGIN.left + (plotWidth * (price - from)) / (to - from);
  const y = (profit: number): number =>
    floor - ((floor - MARGIN.top) * (profit - bottom)) / (top - bottom || 1);
  const line = (profits: number[]): string =>
    prices.map((price, i) => `${x(price)},${y(profits[i] ?? 0)}`).join(' ');

  function spaced(values: readonly number[], place: (value: number) => number, room: number): number[] {
    const spaced: number[] = [];
    for (const value of values) {
      if (spaced.every((other) => Math.abs(place(other) - place(value)) >= room)) spaced.push(value);
    }
    return spaced;
  }

  const wholeDollars = (amount: number): string =>
    dollarsText(Math.round(amount / (100 * CENT)) * 100 * CENT).slice(0, -3);
  const read = $derived(pointer === undefined ? underlying : Math.min(to, Math.max(from, pointer)));
  const reading = (at?: Instant): string =>
    read === undefined ? '' : `: ${wholeDollars(profitAt(read, at))}`;
</script>

<div class="plot" bind:clientWidth={width} bind:clientHeight={height}>
  {#if plotWidth > 0}
    <svg
      {width}
      {height}
      role="img"
      aria-label="Profit against the underlying's price, today and at expiry"
      onpointermove={({ offsetX }) => (pointer = from + ((offsetX - MARGIN.left) * (to - from)) / plotWidth)}
      onpointerleave={() => (pointer = undefined)}
    >
      {#each spaced([0, top, bottom], y, ROOM.down) as profit (profit)}
        <line class:zero={profit === 0} x1={x(from)} x2={x(to)} y1={y(profit)} y2={y(profit)} />
        <text x={MARGIN.left - 5} y={y(profit) + 4} text-anchor="end">{wholeDollars(profit)}</text>
      {/each}
      {#each spaced(position.strikes, x, ROOM.across) as strike (strike)}
        <line x1={x(strike)} x2={x(strike)} y1={MARGIN.top} y2={floor} />
        <text x={x(strike)} y={height - 3} text-anchor="middle">{formatStrike(strike)}</text>
      {/each}
      {#if read !== undefined}<line class="zero" x1={x(read)} x2={x(read)} y1={MARGIN.top} y2={floor} />{/if}
      <polyline class="today" points={line(today)} />
      <polyline points={line(atExpiry)} />
      {#each payoff.breakEvens as price, place (place)}<circle cx={x(price)} cy={y(0)} r="3" />{/each}
    </svg>
  {/if}
</div>
<p class="inline muted">
  {#if read !== undefined}<span>At {priceText(Math.round(read / CENT) * CENT)}</span>{/if}
  <span class="key today"></span>Today{reading(now)}
  <span class="key"></span>Expiry ({position.expiration}){reading()}
</p>

<style>
  .plot {
    position: relative;
    flex: 1;
    min-height: 70px;
  }

  svg {
    position: absolute;
  }

  svg > * {
    pointer-events: none;
  }

  line {
    stroke: var(--line);
  }

  .zero {
    stroke: var(--edge);
  }

  text {
    fill: var(--muted);
    font-size: 10.5px;
  }

  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }

  polyline.today {
    stroke: var(--warn);
    stroke-dasharray: 4 3;
    stroke-width: 1.5;
  }

  circle {
    fill: var(--text);
  }

  p {
    font-size: 11px;
    white-space: nowrap;
  }

  .key {
    width: 16px;
    margin-left: 6px;
    border-top: 2px solid var(--accent);
  }

  .key.today {
    border-top: 2px dashed var(--warn);
  }
</style>

<!-- Marked profit or loss over time, above a lane for each candidate that shows when it was out. -->
<script lang="ts">
  import type { LabRun } from '../../../api/index.ts';
  import { DOLLAR, SECOND_MS } from '../../../engine/index.ts';
  import { letterOf, profitText, purgeText, secondsText, spreadApart, ticksOver } from './figures.ts';
  import Line from './Line.svelte';

  const { run }: { run: LabRun } = $props();

  const [LEFT, RIGHT, TOP, LANE, AXIS] = [72, 96, 12, 13, 44];
  let width = $state(0);
  let height = $state(0);

  const duration = $derived(run.markTimes.at(-1) ?? 1);
  const marks = $derived(run.results.flatMap((result) => result.marks));
  const levels = $derived(ticksOver(Math.min(0, ...marks), Math.max(0, ...marks), 6, DOLLAR));
  const times = $derived(ticksOver(0, duration, 7, SECOND_MS).filter((at) => at <= duration));
  const bottom = $derived(height - AXIS - LANE * run.results.length - 6);

  const x = (at: number): number => LEFT + ((width - LEFT - RIGHT) * at) / duration;
  function y(profit: number): number {
    const [low = 0, high = 1] = [levels[0], levels.at(-1)];
    return bottom - ((bottom - TOP) * (profit - low)) / (high - low);
  }

  const ends = $derived(run.results.map((result) => result.marks.at(-1) ?? 0));
  const labelPlaces = $derived(spreadApart(ends.map(y), LANE, TOP));
</script>

<div class="figures" bind:clientWidth={width} bind:clientHeight={height}>
  {#if width > 0}
    <svg {width} {height} role="img" aria-label="Marked profit or loss over time, and time out of the market">
      {#each levels as level (level)}
        <line class:zero={level === 0} x1={LEFT} x2={x(duration)} y1={y(level)} y2={y(level)} />
        <text x={LEFT - 8} y={y(level)} text-anchor="end">{profitText(level)}</text>
      {/each}
      {#each times as at (at)}
        <text x={x(at)} y={bottom + 13} text-anchor="middle">{secondsText(at)}</text>
      {/each}
      <text x={LEFT} y={bottom + AXIS - 10}>Out of the market</text>
      {#each run.results as result, index (index)}
        {@const lane = bottom + AXIS + LANE * (index + 0.5)}
        <Line
          {index}
          points={result.marks.map((mark, i) => `${x(run.markTimes[i] ?? 0)},${y(mark)}`).join(' ')}
        />
        <text class="name" x={x(duration) + 8} y={labelPlaces[index]}>
          {letterOf(index)}
          {profitText(ends[index] ?? 0)}
        </text>
        <text class="name" x={LEFT - 8} y={lane} text-anchor="end">{letterOf(index)}</text>
        <line x1={LEFT} x2={x(duration)} y1={lane} y2={lane} />
        {#each result.purges as purge (purge.at)}
          {@const { at, until } = purge}
          <rect x={x(at)} y={lane - 4} width={Math.max(2, x(until) - x(at))} height="8">
            <title>{purgeText(purge)}</title>
          </rect>
        {/each}
      {/each}
    </svg>
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: 1 0 260px;
  }

  svg {
    position: absolute;
  }

  line {
    stroke: var(--line);
  }

  .zero {
    stroke: var(--muted);
  }

  rect {
    fill: var(--muted);
    stroke: var(--panel);
  }

  text {
    fill: var(--muted);
    font-size: 11px;
    dominant-baseline: central;
  }

  .name {
    fill: var(--text);
    font-weight: 600;
  }
</style>

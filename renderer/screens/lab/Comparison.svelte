<!-- A plain table, since its headings span columns and its settings wrap. -->
<script lang="ts">
  import { describeLabSetting, type LabRun } from '../../../api/index.ts';
  import { formatCount } from '../../../engine/index.ts';
  import { NOTHING } from '../../parts/format.ts';
  import { letterOf, profitText, secondsText, signedText } from './figures.ts';
  import Line from './Line.svelte';

  const { run, onapply }: { run: LabRun; onapply: (index: number) => void } = $props();
</script>

<table class="figures" aria-label="Comparison">
  <thead class="muted">
    <tr>
      <th rowspan="2" class="words">Candidate</th>
      <th rowspan="2">Purges</th>
      <th colspan="2" class="group">Contracts</th>
      <th colspan="2" class="group">Model delta, shares</th>
      <th rowspan="2">Time out<br />of market</th>
      <th colspan="2" class="group">Marked profit or loss</th>
      <td rowspan="2"></td>
    </tr>
    <tr>
      <th>To 1st purge</th><th>In all</th><th>To 1st purge</th><th>In all</th><th>Lowest</th><th>At end</th>
    </tr>
  </thead>
  <tbody>
    {#each run.results as { setting, current, purges, beforePurge, inAll, timeOut, marks }, index (index)}
      <tr>
        <th scope="row" class="words">
          <span class="inline">
            <strong>{letterOf(index)}</strong>
            <svg width="26" height="6" aria-hidden="true"><Line {index} points="0,3 26,3" /></svg>
            {describeLabSetting(setting)}{current ? ' (current when run)' : ''}
          </span>
        </th>
        <td>{formatCount(purges.length)}</td>
        <td>{beforePurge ? formatCount(beforePurge.contracts) : NOTHING}</td>
        <td>{formatCount(inAll.contracts)}</td>
        <td>{beforePurge ? signedText(beforePurge.delta) : NOTHING}</td>
        <td>{signedText(inAll.delta)}</td>
        <td>{secondsText(timeOut)}</td>
        <td>{profitText(Math.min(...marks))}</td>
        <td><strong>{profitText(marks.at(-1) ?? 0)}</strong></td>
        <td>
          <button class="small" data-once aria-label="Apply {letterOf(index)}" onclick={() => onapply(index)}>
            Apply
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 3px 6px;
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }

  thead {
    font-size: 11px;
    vertical-align: bottom;
  }

  tbody tr,
  thead {
    border-bottom: 1px solid var(--line);
  }

  .group {
    padding-bottom: 0;
    color: var(--text);
  }

  .words {
    padding-left: 10px;
    font-variant-numeric: normal;
    text-align: left;
    white-space: normal;
  }

  .words strong {
    flex: 0 0 10px;
  }

  svg {
    flex: none;
  }
</style>

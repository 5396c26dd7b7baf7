<!-- How each part of a fill clears, and why. A table of its own, because the reasons must wrap. -->
<script lang="ts">
  import { formatCount, type Part } from '../../../engine/index.ts';
  import { capitalised, NOTHING } from '../../parts/format.ts';
  import Rule from '../../parts/Rule.svelte';

  const { label, parts }: { label: string; parts: readonly Part[] } = $props();

  const HEADINGS = ['Qty', 'Account', 'Sub-account', 'CMTA', 'Position', 'Asked for', 'Clears under', 'Why'];
</script>

<table class="figures" aria-label={label}>
  <thead class="muted">
    <tr>
      {#each HEADINGS as heading (heading)}<th>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each parts as part, index (index)}
      <tr>
        <td>{formatCount(part.qty)}</td>
        <td>{part.account}</td>
        <td>{part.subAccount ?? NOTHING}</td>
        <td>{part.cmta ?? NOTHING}</td>
        <td>{capitalised(part.position)}</td>
        <td class:warn={part.denied}>{part.denied ? `${part.denied}, refused` : (part.occ ?? NOTHING)}</td>
        <td><strong>{part.occ ?? NOTHING}</strong></td>
        <td>{part.why.text} <Rule rule={part.why.rule} /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 12px;
  }

  th,
  td {
    padding: 3px 14px 3px 0;
    border-bottom: 1px solid var(--line);
    font-weight: inherit;
    text-align: left;
    vertical-align: top;
    white-space: nowrap;
  }

  td:last-child {
    width: 100%;
    white-space: normal;
  }
</style>

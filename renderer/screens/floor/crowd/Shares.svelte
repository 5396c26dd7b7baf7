<script lang="ts">
  import { formatCount, type Reason } from '../../../../engine/index.ts';
  import Rule from '../../../parts/Rule.svelte';

  interface Props {
    label: string;
    shares: readonly { by: string; qty: number; reason: Reason }[];
  }

  const { label, shares }: Props = $props();
</script>

<table class="figures" aria-label={label}>
  <thead class="muted"><tr><th>Who</th><th class="number">Gets</th><th>Why</th></tr></thead>
  <tbody>
    {#each shares as share (share)}
      <tr>
        <td>{share.by}</td>
        <td class="number">{formatCount(share.qty)}</td>
        <td class="why">{share.reason.text} <Rule rule={share.reason.rule} /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  th,
  td {
    padding: 2px 12px 2px 0;
    font-weight: normal;
    text-align: left;
    vertical-align: top;
  }

  .number {
    text-align: right;
  }

  .why {
    width: 100%;
  }
</style>

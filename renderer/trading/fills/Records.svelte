<script lang="ts">
  import type { ClearingRow, TradeDetail } from '../../../api/index.ts';
  import { formatPrice, type Side } from '../../../engine/index.ts';
  import { secondText } from '../blotters/columns.ts';
  import History from '../explain/History.svelte';
  import FillParts from './FillParts.svelte';

  const { detail, side }: { detail: TradeDetail; side: Side } = $props();

  const revisions = $derived(
    Map.groupBy(
      detail.records.filter((row) => row.side === side),
      (row) => row.revision,
    ),
  );

  function standing({ stands, action }: ClearingRow): string {
    if (action === 'nullified') return 'Nothing clears';
    return stands ? 'This is what clears' : 'Superseded';
  }
</script>

<div class="stack padded">
  {#each revisions as [revision, parts] (revision)}
    {@const [first] = parts}
    {@const name = revision === 0 ? 'Original' : `Revision ${revision}`}
    {#if first}
      <div class="inline">
        <h3>{name}: {first.action} at {formatPrice(first.price)}</h3>
        <span class="muted">{secondText(first.recordedAt)}</span>
        <span class="push" class:muted={!first.stands}>{standing(first)}</span>
      </div>
      <FillParts label={name} {parts} />
    {/if}
  {/each}
  {#if detail.history.length > 0}
    <h3>History</h3>
    <History entries={detail.history} />
  {/if}
</div>

<!-- What an import would do or did, and its bad rows by line. -->
<script lang="ts">
  import type { ImportSummary } from '../../../../api/index.ts';
  import { formatCount } from '../../../../engine/index.ts';

  const { summary }: { summary: ImportSummary } = $props();
  const { notes, problems, problemCount } = $derived(summary);
</script>

<div class="stack padded">
  <ul class="muted">
    {#each notes as note, at (at)}<li>{note}</li>{/each}
  </ul>
  {#if problemCount > 0}
    <strong class="bad">
      Problems: {formatCount(problemCount)}{problemCount > problems.length
        ? `, the first ${formatCount(problems.length)} shown`
        : ''}
    </strong>
    <ul aria-label="Problems">
      {#each problems as { line, text }, at (at)}<li><strong>Line {line}:</strong> {text}</li>{/each}
    </ul>
  {/if}
</div>

<style>
  div {
    flex: none;
    max-height: 32vh;
    overflow: auto;
    overflow-wrap: anywhere;
  }
</style>

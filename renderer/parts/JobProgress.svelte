<script lang="ts">
  import type { Progress } from '../../api/index.ts';
  import { formatCount } from '../../engine/index.ts';

  interface Props {
    label: string;
    /** While this is undefined, nothing is shown. */
    progress: Progress | undefined;
    oncancel?: () => void;
  }

  const { label, progress, oncancel }: Props = $props();
</script>

{#if progress}
  {@const { done, total } = progress}
  <span class="inline job">
    {#if total > 0}
      <progress aria-label={label} value={done} max={total}></progress>
      <span class="muted figures">{formatCount(done)} of {formatCount(total)}</span>
    {:else}
      <progress aria-label={label}></progress>
      {#if done > 0}<span class="muted figures">{formatCount(done)} rows</span>{/if}
    {/if}
    {#if oncancel}<button class="small" onclick={oncancel}>Cancel</button>{/if}
  </span>
{/if}

<style>
  .job {
    flex: none;
    white-space: nowrap;
  }

  progress {
    width: 64px;
    accent-color: var(--accent);
  }
</style>

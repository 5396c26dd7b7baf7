<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import type { Snippet } from 'svelte';

  interface Props {
    /** Names the divider, and the place where its position is remembered. */
    label: string;
    direction: 'horizontal' | 'vertical';
    /** The first pane's share at first, in percent. */
    share: number;
    first: Snippet;
    second: Snippet;
  }

  const { label, direction, share, first, second }: Props = $props();
  const fill = 'display: flex; min-width: 0; min-height: 0';
</script>

<PaneGroup {direction} autoSaveId="outcry.{label}">
  <Pane defaultSize={share} minSize={15} style={fill}>{@render first()}</Pane>
  <PaneResizer class="divider" aria-label={label} />
  <Pane defaultSize={100 - share} minSize={15} style={fill}>{@render second()}</Pane>
</PaneGroup>

<style>
  :global(.divider) {
    flex: 0 0 5px;
    border-radius: 3px;
  }

  :global(.divider:is(:hover, [data-active])) {
    background: var(--edge);
  }
</style>

<!-- Lays panels out in a grid inside a tab. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    columns: string;
    rows?: string;
    children: Snippet;
  }

  const { columns, rows = 'minmax(0, 1fr)', children }: Props = $props();
</script>

<div data-board style:grid-template="{rows} / {columns}">{@render children()}</div>

<style>
  div {
    display: grid;
    flex: 1;
    gap: 5px;
    min-height: 0;
    padding-top: 5px;
    background: var(--page);
  }

  /* A board inside another needs no top padding, because the outer board's gap already gives it room. */
  div > :global([data-board]) {
    padding-top: 0;
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="inline">{@render children()}</div>

<style>
  div {
    flex: none;
    padding: 6px 8px;
    border-bottom: 1px solid var(--line);
  }
</style>

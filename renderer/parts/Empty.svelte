<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="stack muted">{@render children()}</div>

<style>
  div {
    max-width: 460px;
    align-items: center;
    margin: auto;
    padding: 14px 18px;
    text-align: center;
    text-wrap: balance;
  }
</style>

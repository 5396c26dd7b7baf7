<!-- Prints its content, and nothing else of the terminal, as soon as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children, ondone }: { children: Snippet; ondone: () => void } = $props();

  function print(paper: HTMLElement): () => void {
    document.body.append(paper);
    const timer = setTimeout(() => window.print());
    return () => {
      clearTimeout(timer);
      paper.remove();
    };
  }
</script>

<svelte:window onafterprint={ondone} />

<div hidden><div class="paper" {@attach print}>{@render children()}</div></div>

<style>
  .paper {
    --muted: #444;
    --line: #999;
    display: none;
    color: #000;
  }

  @media print {
    .paper,
    :global(html:has(.paper)),
    :global(html:has(.paper) body) {
      display: block;
      height: auto;
      overflow: visible;
      background: #fff;
    }

    :global(body:has(.paper) > :not(.paper)) {
      display: none !important;
    }
  }
</style>

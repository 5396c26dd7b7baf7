<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Takes the heading's place, as tabs do. */
    heading?: Snippet;
    tools?: Snippet;
    children: Snippet;
  }

  const { title, heading, tools, children }: Props = $props();
</script>

<section aria-label={title} data-panel>
  <header class="inline">
    {#if heading}{@render heading()}{:else}<h2>{title}</h2>{/if}
    {@render tools?.()}
  </header>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    border-radius: 5px;
    background: var(--panel);
  }

  header {
    flex: none;
    height: 32px;
    padding-right: 6px;
    border-bottom: 1px solid var(--line);
    background: var(--raised);
    white-space: nowrap;
  }

  header :global(:is(select, button:not(.tab))) {
    height: 24px;
  }

  h2 {
    padding: 0 4px 0 10px;
  }

  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
</style>

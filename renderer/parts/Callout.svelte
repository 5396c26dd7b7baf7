<script lang="ts">
  import type { Snippet } from 'svelte';
  import Rule from './Rule.svelte';

  interface Props {
    tone?: 'warn' | 'bad';
    title?: string;
    rule?: string;
    children: Snippet;
  }

  const { tone, title, rule, children }: Props = $props();
</script>

<div class="wide" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
  {#if title}<strong class={tone}>{title}</strong>{/if}
  {@render children()}
  <Rule {rule} />
</div>

<style>
  div {
    padding: 6px 9px;
    border-radius: 4px;
    background: var(--shade);
    overflow-wrap: anywhere;
  }

  [data-tone='warn'] {
    background: var(--warn-wash);
  }

  [data-tone='bad'] {
    background: var(--bad-wash);
  }
</style>

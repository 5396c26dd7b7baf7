<script lang="ts">
  import type { AuditEntry } from '../../api/index.ts';
  import { whenText } from '../parts/format.ts';
  import Rule from '../parts/Rule.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { explainEntry } from './subject.svelte.ts';

  const { entries }: { entries: readonly AuditEntry[] } = $props();
</script>

<ol class="stack">
  {#each entries as entry (entry.seq)}
    <li>
      <span class="muted">{whenText(entry.event.at, exchange.status.day.date)}</span>
      <p>
        {entry.text}
        <Rule rule={entry.rule} />
        {#if entry.event.type === 'trade'}
          <button class="link" onclick={() => explainEntry(entry)}>Why this size?</button>
        {/if}
      </p>
    </li>
  {/each}
</ol>

<style>
  li {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 12px;
    overflow-wrap: anywhere;
  }
</style>

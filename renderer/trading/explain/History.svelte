<script lang="ts">
  import type { AuditEntry } from '../../../api/index.ts';
  import { timeOf, type ExchangeEvent } from '../../../engine/index.ts';
  import { whenText } from '../../parts/format.ts';
  import Rule from '../../parts/Rule.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { explainEntry } from './subject.svelte.ts';

  interface Props {
    entries: readonly AuditEntry[];
    /** Makes it a timeline, with a heading for each step and times fine enough to show the timers. */
    heading?: (event: ExchangeEvent) => string;
  }

  const { entries, heading }: Props = $props();

  function when({ at }: ExchangeEvent): string {
    const text = whenText(at, exchange.status.day.date);
    return heading && timeOf(at).startsWith(text) ? timeOf(at) : text;
  }
</script>

<ol class="stack">
  {#each entries as entry (entry.seq)}
    <li class:step={heading}>
      <span class="muted">{when(entry.event)}</span>
      {#if heading}<strong>{heading(entry.event)}</strong>{/if}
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

  .step {
    grid-template-columns: 84px 92px 1fr;
  }
</style>

<!-- What a release would send, following the market while the user decides. -->
<script lang="ts">
  import { formatCount, ticketSummary } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import { capitalised, counted } from '../../../parts/format.ts';
  import { notesText, resultText, resultTone } from './ticket-status.ts';

  const { user, tickets, now }: { user: string; tickets: readonly number[]; now: boolean } = $props();
  const view = watch('releaseSummary', () => ({ user, tickets }));
</script>

<div class="wide stack">
  {#if view.data}
    {@const { total, rejected, warned, rows } = view.data}
    {#if rejected > 0}
      <Callout
        tone="warn"
        title="{formatCount(rejected)} of {formatCount(total)} would not go through{now
          ? ''
          : ' if sent now'}."
      >
        They are listed first. Releasing them does not stop the others.
      </Callout>
    {/if}
    {#if warned > 0}
      <Callout
        tone="warn"
        title="Give Up not honoured on {counted(warned, 'ticket')}."
        rule="Options 6 §1(c)"
      >
        The order is still sent, and clears under another number.
      </Callout>
    {/if}
    <ul aria-label="To be sent">
      {#each rows as row (row.number)}
        <li>
          <span class="muted">{row.number}</span>
          <span>
            {capitalised(ticketSummary(row.terms))}
            <span class="muted">{[row.terms.customer, notesText(row)].filter(Boolean).join(', ')}</span>
          </span>
          <span class={resultTone(row)}>{resultText(row)}</span>
        </li>
      {/each}
    </ul>
    {#if total > rows.length}<span class="muted">And {formatCount(total - rows.length)} more.</span>{/if}
  {:else}
    <span class="muted">{view.problem?.text ?? 'Checking…'}</span>
  {/if}
</div>

<style>
  ul {
    max-height: 38vh;
    margin: 0;
    padding: 0;
    overflow: auto;
  }

  li {
    display: grid;
    grid-template-columns: 32px 3fr 2fr;
    gap: 10px;
    padding: 4px 0;
    border-top: 1px solid var(--line);
  }
</style>

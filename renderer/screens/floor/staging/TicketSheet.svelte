<!-- What Options 8 §28(e)(1) requires of a ticket, and its changes. The same on screen and on paper. -->
<script lang="ts">
  import type { TicketRow } from '../../../../api/index.ts';
  import {
    formatCount,
    formatInstant,
    ticketInstrument,
    ticketKind,
    ticketPrice,
    TIF_LABELS,
  } from '../../../../engine/index.ts';
  import { capitalised, SIDE_LABELS } from '../../../parts/format.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { instructionsText, resultText, stateText } from './ticket-status.ts';

  const { ticket }: { ticket: TicketRow } = $props();

  const facts = $derived.by(() => {
    const { terms } = ticket;
    const all = {
      Received: formatInstant(ticket.receivedAt),
      'Entered by': ticket.user,
      Symbol: ticketInstrument(terms),
      Kind: ticketKind(terms),
      Side: terms.type === 'cross' ? `Cross, to ${terms.side}` : SIDE_LABELS[terms.side],
      Quantity: formatCount(terms.qty),
      Price: capitalised(ticketPrice(terms)),
      'Time in force': TIF_LABELS[terms.tif ?? 'day'],
      Instructions: instructionsText(ticket),
      Customer: terms.customer,
      Capacity: exchange.labels.capacity[ticket.capacity],
      Position: capitalised(ticket.position),
      'Submitted by': ticket.submittedBy ? `OCC ${ticket.submittedBy}` : 'No OCC number yet',
      'Market Maker': ticket.marketMaker,
      'Order id': terms.id,
      'Contra id': terms.contra?.id,
      State: stateText(ticket),
      [ticket.outcome ? 'Outcome' : 'Check']: resultText(ticket),
      Note: ticket.note,
    };
    return Object.entries(all).filter(([, value]) => value);
  });
</script>

<dl>
  {#each facts as [name, value] (name)}
    <dt class="muted">{name}</dt>
    <dd>{value}</dd>
  {/each}
</dl>
<ol aria-label="Changes">
  {#each ticket.changes as { at, text }, index (index)}
    <li><span class="muted">{formatInstant(at)}</span> {text}</li>
  {/each}
</ol>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr auto 1fr;
    gap: 3px 12px;
    margin: 10px;
  }

  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  ol {
    margin: 10px;
    padding: 8px 0 0;
    border-top: 1px solid var(--line);
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>

<!-- Opens the print dialog when mounted. On paper it takes the place of the whole terminal. -->
<script lang="ts">
  import type { TicketRow } from '../../../../api/index.ts';
  import TicketSheet from './TicketSheet.svelte';

  const { tickets, ondone }: { tickets: readonly TicketRow[]; ondone: () => void } = $props();

  function print(sheets: HTMLElement): () => void {
    document.body.append(sheets);
    const timer = setTimeout(() => window.print());
    return () => {
      clearTimeout(timer);
      sheets.remove();
    };
  }
</script>

<svelte:window onafterprint={ondone} />

<div hidden>
  <div class="printed-tickets" {@attach print}>
    {#each tickets as ticket (ticket.number)}
      <article>
        <h2>Ticket {ticket.number}, {ticket.basket}</h2>
        <TicketSheet {ticket} />
      </article>
    {/each}
  </div>
</div>

<style>
  .printed-tickets {
    --muted: #444;
    --line: #999;
    display: none;
    color: #000;
  }

  article {
    margin-bottom: 14px;
    border: 1px solid #000;
    break-inside: avoid;
  }

  h2 {
    margin: 10px;
    font-size: 15px;
  }

  @media print {
    .printed-tickets {
      display: block;
    }

    :global(html:has(.printed-tickets)),
    :global(html:has(.printed-tickets) body) {
      display: block;
      height: auto;
      overflow: visible;
      background: #fff;
      color-scheme: light;
    }

    :global(body:has(> .printed-tickets) > :not(.printed-tickets)) {
      display: none !important;
    }
  }
</style>

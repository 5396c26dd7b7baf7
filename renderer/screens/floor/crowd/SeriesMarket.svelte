<script lang="ts">
  import { watch } from '../../../connection/views.svelte.ts';
  import Facts from '../../../parts/Facts.svelte';
  import { sizedPriceText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';

  const ticket = actingFloorTicket();
  const series = watch('series', () =>
    ticket.quoted && 'series' in ticket.quoted ? ticket.quoted : undefined,
  );
</script>

<Panel title="Screen market">
  <div class="padded figures">
    {#if series.data}
      {@const { bid, ask, nbbo } = series.data}
      <Facts
        facts={{
          'Book bid': sizedPriceText(bid),
          'Book offer': sizedPriceText(ask),
          'National bid': sizedPriceText(nbbo.bid),
          'National offer': sizedPriceText(nbbo.ask),
        }}
      />
    {:else}
      <p class="muted">Name a listed series to see its market, or add a leg for the Complex Calculator.</p>
    {/if}
  </div>
</Panel>

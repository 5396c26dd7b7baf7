<script lang="ts">
  import Segmented from '../../parts/form/Segmented.svelte';
  import Split from '../../parts/Split.svelte';
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { Remembered } from '../../state/remembered.svelte.ts';
  import Chain from '../../trading/market/Chain.svelte';
  import { watchSeries, type PricePick } from '../../trading/market/series.svelte.ts';
  import Depth from './Depth.svelte';
  import Orders from './orders/Orders.svelte';
  import { BLOTTER_TABS } from './tabs.ts';
  import Tape from './Tape.svelte';
  import { workspaceOrderTicket } from './ticket/order-ticket.svelte.ts';
  import TicketPanel from './ticket/TicketPanel.svelte';

  const ticket = workspaceOrderTicket();
  const view = watchSeries(() => ticket.series);
  const series = $derived(view.data ?? undefined);
  const prices = new Remembered('chain-prices', 'venue');
  const sources = $derived([
    { value: 'venue', label: exchange.venueName },
    { value: 'nbbo', label: 'NBBO' },
  ]);

  const TICKET_WIDTH = 300;
  let windowWidth = $state(window.innerWidth);

  const onpick = (pick: PricePick): void => ticket.load(pick);
</script>

<svelte:window bind:innerWidth={windowWidth} />

{#snippet chain()}
  <Chain selected={series} nbbo={prices.value === 'nbbo'} {onpick}>
    {#snippet tools()}<Segmented label="Prices shown" options={sources} bind:value={prices.value} />{/snippet}
  </Chain>
{/snippet}
{#snippet depth()}<Depth {series} {onpick} />{/snippet}
{#snippet orders()}<Orders series={series?.name} />{/snippet}
{#snippet fills()}<TabbedPanel {...BLOTTER_TABS} />{/snippet}
{#snippet tape()}<Tape />{/snippet}
{#snippet entry()}<TicketPanel {series} />{/snippet}

{#snippet market()}
  <Split label="Chain and depth" direction="row" share={72} first={chain} second={depth} />
{/snippet}
{#snippet trades()}
  <Split label="Fills and tape" direction="row" share={62.5} first={fills} second={tape} />
{/snippet}
{#snippet blotters()}
  <Split label="Orders and fills" direction="column" share={54} first={orders} second={trades} />
{/snippet}
{#snippet panels()}
  <Split label="Market and blotters" direction="column" share={51} first={market} second={blotters} />
{/snippet}

<Split
  label="Desk and ticket"
  direction="row"
  share={100 - (100 * TICKET_WIDTH) / windowWidth}
  first={panels}
  second={entry}
/>

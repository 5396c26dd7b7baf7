<script lang="ts">
  import Empty from '../../../parts/Empty.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { shortcut } from '../../../state/shortcuts.svelte.ts';
  import type { SeriesView } from '../../../trading/market/series.svelte.ts';
  import ConnectionNote from '../../../trading/risk/ConnectionNote.svelte';
  import { workspaceOrderTicket } from './order-ticket.svelte.ts';
  import OrderForm from './OrderForm.svelte';
  import QuoteForm from './QuoteForm.svelte';

  const { series }: { series: SeriesView | undefined } = $props();
  const ticket = workspaceOrderTicket();
  const { user } = $derived(acting);
  const isBadge = $derived(user?.role === 'market-maker');
  const MODES = optionsFrom({ order: 'Order', quote: 'Quote' });

  shortcut('B', 'Buy ticket', () => ticket.start('buy'));
  shortcut('S', 'Sell ticket', () => ticket.start('sell'));
</script>

<Panel title="Ticket">
  {#snippet tools()}
    {#if isBadge}<Segmented label="Ticket for" options={MODES} bind:value={ticket.mode} />{/if}
    {#if user}<button class="quiet push" onclick={() => ticket.clear()}>Reset</button>{/if}
  {/snippet}
  {#if !user}
    <Empty>Market Operations does not trade. Choose a user under “Acting as” to send orders.</Empty>
  {:else if isBadge && ticket.mode === 'quote'}
    {@const down = exchange.connectionDown(user.id, 'sqf')}
    {#if down}
      <ConnectionNote
        connection={down}
        loggedOff="The loss cancelled its quotes, and it takes no new ones."
      />
    {/if}
    <QuoteForm {user} {series} --form-flex="1" />
  {:else}
    <OrderForm {user} {series} --form-flex="1" />
  {/if}
</Panel>

<script lang="ts">
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { shortcut } from '../../../state/shortcuts.svelte.ts';
  import OrderTable from '../../../trading/blotters/OrderTable.svelte';
  import ConnectionNote from '../../../trading/risk/ConnectionNote.svelte';
  import MassCancelDialog from './MassCancelDialog.svelte';

  /** The ticket's series, which a mass cancel offers first. */
  const { series }: { series: string | undefined } = $props();

  let openOnly = $state(false);
  let massCancelling = $state(false);

  const down = $derived(
    exchange.status.connectionsDown.filter(({ user, port }) => user === acting.user?.id && port !== 'sqf'),
  );

  shortcut('M', 'Mass cancel', () => (massCancelling = acting.user !== undefined));
</script>

<Panel title="Orders">
  {#snippet tools()}
    <span class="muted">{acting.user?.id ?? 'All users'}</span>
    <div class="push"><Checkbox label="Open only" bind:checked={openOnly} /></div>
    {#if acting.user}<button onclick={() => (massCancelling = true)}>Mass cancel…</button>{/if}
  {/snippet}
  {#each down as connection (connection.id)}
    <ConnectionNote
      {connection}
      loggedOff={connection.cancelOnDisconnect
        ? 'Any open orders that came through it were cancelled, as elected.'
        : 'Its open orders can still trade, and it cannot replace or cancel them.'}
    />
  {/each}
  <OrderTable
    {openOnly}
    empty="No {openOnly ? 'open ' : ''}orders. Click a bid or an offer in the chain, then send the ticket."
  />
</Panel>

{#if massCancelling && acting.user}
  <MassCancelDialog by={acting.user.id} suggested={series} onclose={() => (massCancelling = false)} />
{/if}

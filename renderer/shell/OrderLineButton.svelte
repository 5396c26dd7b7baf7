<script lang="ts">
  import Dialog from '../parts/Dialog.svelte';
  import Empty from '../parts/Empty.svelte';
  import { acting } from '../state/acting.ts';
  import { keysText } from '../state/keys.ts';
  import { offer } from '../state/shortcuts.svelte.ts';
  import OrderLines from '../trading/order-line/OrderLines.svelte';

  let isOpen = $state(false);

  offer(() => [
    { group: 'Terminal', label: 'Order line', keys: ['Alt+L', 'F4'], run: () => (isOpen = true) },
  ]);
</script>

<button class="small quiet" aria-keyshortcuts="Alt+L F4" onclick={() => (isOpen = true)}>
  Order line <kbd aria-hidden="true">{keysText(['Alt+L'])}</kbd>
</button>
{#if isOpen}
  <Dialog title="Order line" width={920} onclose={() => (isOpen = false)}>
    {#if acting.user}
      <OrderLines user={acting.user.id} />
    {:else}
      <Empty>Market Operations enters no orders. Act as a user to write one.</Empty>
    {/if}
  </Dialog>
{/if}

<style>
  button {
    flex: none;
    white-space: nowrap;
  }
</style>

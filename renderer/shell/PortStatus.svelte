<script lang="ts">
  import { PORT_LABELS, PORTS } from '../../engine/index.ts';
  import { counted } from '../parts/format.ts';
  import { acting } from '../state/acting.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { showRisk } from '../state/navigation.ts';
  import { CONNECTION_STATES, CONNECTION_TONES } from '../trading/explain/risk-status.ts';

  const { user } = $derived(acting);
  const down = $derived(exchange.status.connectionsDown);
  const ports = $derived(PORTS.filter((port) => port !== 'sqf' || user?.role === 'market-maker'));
</script>

<button
  class="small inline"
  title="Show the connections on Risk"
  onclick={() => showRisk(user?.id ?? down[0]?.user)}
>
  {#if !user}
    {#if down.length === 0}All connections up{:else}<strong class="bad">
        {counted(down.length, 'connection')} down
      </strong>{/if}
  {:else if user.simulated}
    {user.id} is simulated and has no connections
  {:else}
    {user.id}:
    {#each ports as port (port)}
      {@const state = exchange.connectionDown(user.id, port)?.state ?? 'connected'}
      <strong class={CONNECTION_TONES[state]}>
        {PORT_LABELS[port]}
        {CONNECTION_STATES[state].toLowerCase()}
      </strong>
    {/each}
  {/if}
</button>

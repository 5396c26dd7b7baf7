<!-- The status bar's two buttons for the ports: the terminal's own connections, and clients' sockets. -->
<script lang="ts">
  import { PORT_LABELS, PORTS } from '../../engine/index.ts';
  import { watch } from '../connection/views.svelte.ts';
  import { counted } from '../parts/format.ts';
  import { acting } from '../state/acting.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { showPorts, showRisk } from '../state/navigation.ts';
  import { CONNECTION_STATES, CONNECTION_TONES } from '../trading/risk/risk-status.ts';

  const { user } = $derived(acting);
  const down = $derived(exchange.status.connectionsDown);
  const ports = $derived(PORTS.filter((port) => port !== 'sqf' || user?.role === 'market-maker'));

  const listeners = watch('listeners', () => ({}));
  const sockets = watch('sockets', () => ({}));
  const socketRows = $derived(sockets.data?.rows ?? []);
  const silenced = $derived(socketRows.filter((row) => row.silenced).length);
  const delayed = $derived(socketRows.filter((row) => row.delayMs > 0).length);
  const problems = $derived(listeners.data?.problems.length ?? 0);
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
<button class="small inline" title="Show the listeners and sockets on Risk" onclick={showPorts}>
  {#if socketRows.length === 0}No sockets{:else}<strong class="buy">
      {counted(socketRows.length, 'socket')}
    </strong>{/if}
  {#if silenced > 0}<strong class="warn">{silenced} silenced</strong>{/if}
  {#if delayed > 0}<strong class="warn">{delayed} delayed</strong>{/if}
  {#if problems > 0}<strong class="bad">{counted(problems, 'port')} down</strong>{/if}
  {#if sockets.data?.trouble}<strong class="bad">Port fault</strong>{/if}
</button>

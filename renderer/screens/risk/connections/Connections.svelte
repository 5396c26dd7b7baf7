<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isSocketConnection, type UserExposure } from '../../../../api/index.ts';
  import {
    describeConnection,
    PORT_LABELS,
    type Connection,
    type ConnectionCommand,
    type ExchangeEvent,
    type FirmRisk,
  } from '../../../../engine/index.ts';
  import { watch, type Watched } from '../../../connection/views.svelte.ts';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { acting } from '../../../state/acting.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { showOperations, showPorts } from '../../../state/navigation.ts';
  import { ticking } from '../../../state/ticking.svelte.ts';
  import {
    CONNECTION_STATES,
    CONNECTION_TONES,
    electionText,
    heartbeatText,
    timeoutText,
  } from '../../../trading/risk/risk-status.ts';
  import LodgeDialog from './LodgeDialog.svelte';
  import ReconnectDialog from './ReconnectDialog.svelte';

  interface Props {
    firm: string;
    risk: Watched<FirmRisk>;
    exposure: readonly UserExposure[] | undefined;
    /** Shows the firm's name, or a control that chooses the firm. */
    children: Snippet;
  }

  const { firm, risk, exposure, children }: Props = $props();
  const clock = ticking();
  const orders = watch('connectionOrders', () => ({ firm }));

  let asking = $state.raw<{ id: string; electing: boolean }>();
  const reconnecting = $derived(risk.data?.connections.find(({ id }) => id === asking?.id));

  function lossOf(row: Connection): string {
    const live =
      row.port === 'sqf'
        ? exposure?.find(({ user }) => user === row.user)?.quotes
        : orders.data && (orders.data.find(({ connection }) => connection === row.id)?.openOrders ?? 0);
    return lossText(row, live);
  }

  function heartbeatOf(row: Connection): string {
    const isLive = isSocketConnection(row.id) && row.state !== 'logged-off';
    return isLive ? "The client's own" : heartbeatText(row, clock.now);
  }

  function outcome(events: readonly ExchangeEvent[]): string {
    const logoff = events.findLast((event) => event.type === 'notice');
    const change = events.findLast((event) => event.type === 'connection');
    if (change && change.connection.state !== 'logged-off') return describeConnection(change.connection).text;
    return logoff?.text ?? 'The connection was logged off.';
  }

  function signal(type: ConnectionCommand['type'], { id }: Connection): void {
    void announce(perform({ type, id }, outcome));
  }

  const columns: Column<Connection>[] = [
    textColumn('Connection', 130, (row) => row.id),
    textColumn('User', 62, (row) => row.user),
    textColumn('Port', 52, (row) => PORT_LABELS[row.port]),
    textColumn('State', 84, (row) => CONNECTION_STATES[row.state], {
      tone: (row) => CONNECTION_TONES[row.state],
    }),
    textColumn('Heartbeat', 180, heartbeatOf, {
      tone: (row) => (row.state === 'silent' ? 'warn' : 'muted'),
    }),
    textColumn('Time-out', 140, timeoutText),
    { label: 'Cancel on disconnect', width: 150, cell: election },
    textColumn('If lost now', 240, lossOf),
    { label: 'Actions', width: 220, grow: 0, cell: actions },
  ];

  /**
   * What losing the connection does. `live` counts its open orders, or on SQF the series that its badge
   * quotes.
   */
  function lossText({ port, state, cancelOnDisconnect }: Connection, live: number | undefined): string {
    if (live === undefined) return '';
    if (live === 0) return port === 'sqf' ? 'No quotes' : 'No open orders';
    const interest =
      port === 'sqf' ? `Quotes in ${counted(live, 'series', 'series')}` : counted(live, 'order');
    if (state === 'logged-off') return `${interest} still live`;
    return `${interest} would ${cancelOnDisconnect ? 'be cancelled' : 'stay live'}`;
  }
</script>

{#snippet election(row: Connection)}
  <div class="inline cell">
    {electionText(row)}
    {#if !row.cancelOnDisconnect}
      <button class="small" onclick={() => (asking = { id: row.id, electing: true })}>Elect…</button>
    {/if}
  </div>
{/snippet}

{#snippet actions(row: Connection)}
  {@const off = row.state === 'logged-off'}
  {@const silent = row.state === 'silent'}
  <div class="inline cell">
    {#if isSocketConnection(row.id)}
      <button class="small" onclick={() => (asking = { id: row.id, electing: true })}>Elections…</button>
      {#if !off}<button class="small" onclick={showPorts}>Show on Ports</button>{/if}
    {:else}
      <button
        class="small pulse"
        class:solid={silent}
        disabled={off}
        data-once
        onclick={() => signal(silent ? 'heartbeat' : 'silence', row)}
      >
        {silent ? 'Resume' : 'Go silent'}
      </button>
      <button class="small" disabled={off} data-once onclick={() => signal('drop', row)}>Drop</button>
      <button class="small" class:solid={off} onclick={() => (asking = { id: row.id, electing: false })}>
        Reconnect…
      </button>
    {/if}
  </div>
{/snippet}

<Panel title="Connections">
  {#snippet tools()}
    {@render children()}
    <span class="muted push clip">
      Elections take effect at a new connection. Stopping Outcry counts as a loss.
    </span>
    <button onclick={() => showOperations('Port elections')}>Lodge with Market Operations</button>
  {/snippet}
  <Table
    label="Connections"
    {columns}
    rows={risk.data?.connections}
    problem={risk.problem}
    key={(row) => row.id}
    marked={(row) => row.user === acting.user?.id}
    empty="{firm} has no connections, as simulated users need none. Add a user under Operations, Members, or act as another firm's user."
  />
</Panel>

{#if reconnecting && isSocketConnection(reconnecting.id)}
  <LodgeDialog user={reconnecting.user} port={reconnecting.port} onclose={() => (asking = undefined)} />
{:else if asking && reconnecting}
  <ReconnectDialog
    connection={reconnecting}
    lodged={risk.data?.lodged.find(
      ({ user, port }) => user === reconnecting.user && port === reconnecting.port,
    )}
    loss={lossOf(reconnecting)}
    electing={asking.electing}
    onclose={() => (asking = undefined)}
  />
{/if}

<style>
  .cell {
    gap: 4px;
    height: 100%;
    padding-left: 6px;
    line-height: 1;
  }

  .pulse {
    width: 66px;
  }
</style>

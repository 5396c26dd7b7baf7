<script lang="ts">
  import { secondsText, type SocketRow } from '../../../../api/index.ts';
  import { PORTS } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { acting } from '../../../state/acting.ts';
  import { showMessages, showOperations } from '../../../state/navigation.ts';
  import { electionText } from '../../../trading/risk/risk-status.ts';
  import { dropSocket, setSilenced, socketState, socketTone } from '../../../trading/risk/sockets.ts';
  import LodgeDialog from '../connections/LodgeDialog.svelte';
  import DelayDialog from './DelayDialog.svelte';

  const sockets = watch('sockets', () => ({}));
  let delaying = $state.raw<SocketRow>();
  let electing = $state.raw<SocketRow>();

  const tradingPortOf = (row: SocketRow | undefined): (typeof PORTS)[number] | undefined =>
    PORTS.find((port) => port === row?.port && row.user !== undefined);
  const electingPort = $derived(tradingPortOf(electing));

  function heardText({ quietMs, timeoutMs, silenced }: SocketRow): string {
    const ago = `${secondsText(quietMs)} ago`;
    return silenced ? `${ago}, logoff in ${secondsText(Math.max(0, timeoutMs - quietMs))}` : ago;
  }

  function cancelText(row: SocketRow): string {
    const port = tradingPortOf(row);
    return port ? electionText({ ...row, port }) : '';
  }

  const columns: Column<SocketRow>[] = [
    textColumn('User', 70, (row) => row.user),
    textColumn('Port', 52, (row) => row.port.toUpperCase()),
    textColumn('Address', 110, (row) => row.address),
    textColumn('State', 150, socketState, { tone: socketTone }),
    textColumn('Time-out', 70, (row) => secondsText(row.timeoutMs)),
    textColumn('Last heard', 190, heardText, { tone: (row) => (row.silenced ? 'warn' : 'muted') }),
    textColumn('Cancel on disconnect', 130, cancelText),
    { label: 'Actions', width: 280, grow: 0, cell: actions },
  ];
</script>

{#snippet actions(row: SocketRow)}
  <div class="inline actions">
    <button
      class="small"
      class:solid={row.silenced}
      data-once
      onclick={() => setSilenced(row.id, !row.silenced)}
    >
      {row.silenced ? 'Restore' : 'Silence'}
    </button>
    <button class="small" onclick={() => (delaying = row)}>Delay…</button>
    <button class="small" data-once onclick={() => dropSocket(row.id)}>Drop</button>
    {#if tradingPortOf(row)}<button class="small" onclick={() => (electing = row)}>Elections…</button>{/if}
  </div>
{/snippet}

<Panel title="Live sockets">
  {#snippet tools()}
    <span class="muted clip">Timed on the wall clock, even while the exchange clock is paused.</span>
    <button class="push" onclick={showMessages}>See their messages</button>
    <button onclick={() => showOperations('Port elections')}>Lodge with Market Operations</button>
  {/snippet}
  {#if sockets.data?.trouble}
    <div class="padded"><Callout tone="bad" title="Latest fault:">{sockets.data.trouble}</Callout></div>
  {/if}
  <Table
    label="Live sockets"
    {columns}
    rows={sockets.data?.rows}
    problem={sockets.problem}
    key={(row) => row.id}
    marked={(row) => row.user !== undefined && row.user === acting.user?.id}
    empty="No client is connected. Point one at a listener above, and you can silence, delay or drop it here."
  />
</Panel>

{#if delaying}<DelayDialog socket={delaying} onclose={() => (delaying = undefined)} />{/if}
{#if electing?.user && electingPort}
  <LodgeDialog user={electing.user} port={electingPort} onclose={() => (electing = undefined)} />
{/if}

<style>
  .actions {
    gap: 4px;
    height: 100%;
    margin-left: 6px;
    line-height: 1;
  }
</style>

<script lang="ts">
  import {
    MAX_MESSAGE_ROWS,
    WIRE_PORTS,
    type MessageDirection,
    type MessageFilter,
    type MessageRow,
    type WirePort,
  } from '../../../api/index.ts';
  import { formatInstant } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Board from '../../parts/Board.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import Select from '../../parts/form/Select.svelte';
  import type { Option } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import { Paging } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { optional } from '../../state/commands.ts';
  import { userOptions } from '../../trading/choices.ts';
  import MessageDialog from './MessageDialog.svelte';

  const PORTS: Option<WirePort | ''>[] = [
    { value: '', label: 'All ports' },
    ...WIRE_PORTS.map((value) => ({ value, label: value.toUpperCase() })),
  ];
  const DIRECTIONS: Option<MessageDirection | ''>[] = [
    { value: '', label: 'Both directions' },
    { value: 'in', label: 'From client' },
    { value: 'out', label: 'To client' },
  ];

  let user = $state('');
  let port = $state<WirePort | ''>('');
  let direction = $state<MessageDirection | ''>('');
  let heartbeats = $state(false);
  let opened = $state.raw<MessageRow>();

  const paging = new Paging();
  const filter = $derived<MessageFilter>({
    user: optional(user),
    port: port || undefined,
    direction: direction || undefined,
    heartbeats,
  });
  let frozen = $state.raw<{ filter: MessageFilter; rows: readonly MessageRow[] }>();
  const held = $derived(frozen?.filter === filter ? frozen.rows : undefined);
  const newest = watch('portMessages', () => (held ? undefined : { ...filter, limit: paging.limit }));
  const rows = $derived(held ?? newest.data);

  function setLive(live: boolean): void {
    frozen = live ? undefined : { filter, rows: rows ?? [] };
  }

  const fixed = { grow: 0 };
  const columns: Column<MessageRow>[] = [
    textColumn('Time', 184, (row) => formatInstant(row.at), { ...fixed, tone: () => 'muted' }),
    textColumn('User', 80, (row) => row.user, fixed),
    textColumn('Port', 56, (row) => row.port.toUpperCase(), fixed),
    textColumn(
      'Direction',
      90,
      (row) => DIRECTIONS.find(({ value }) => value === row.direction)?.label,
      fixed,
    ),
    textColumn('Message', 190, (row) => row.name, fixed),
    textColumn('Fields', 400, (row) => row.summary, { tone: () => 'muted' }),
  ];
</script>

<Board columns="minmax(0, 1fr)">
  <Panel title="Port messages">
    {#snippet tools()}
      <Select aria-label="User" options={userOptions('All users')} bind:value={user} />
      <Select aria-label="Port" options={PORTS} bind:value={port} />
      <Select aria-label="Direction" options={DIRECTIONS} bind:value={direction} />
      <Checkbox label="Show heartbeats" bind:checked={heartbeats} />
      <span class="push warn">{held ? 'New messages are not shown.' : ''}</span>
      <Checkbox label="Live" bind:checked={() => !held, setLive} />
    {/snippet}
    <Table
      label="Port messages"
      {columns}
      {rows}
      problem={newest.problem}
      key={(row) => row.seq}
      empty={user || port || direction
        ? 'No recent message matches. Try another user, port or direction.'
        : 'No client has sent a message since this workspace was opened. Risk, Ports says how to connect one.'}
      onopen={(row) => (opened = row)}
      onmore={held || paging.limit >= MAX_MESSAGE_ROWS ? undefined : paging.more(rows)}
    />
  </Panel>
</Board>

{#if opened}<MessageDialog row={opened} onclose={() => (opened = undefined)} />{/if}

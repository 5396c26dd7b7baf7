<!-- A refused logon may get no answer on the wire, so this is where its user learns why. -->
<script lang="ts">
  import type { ClosedSocket } from '../../../../api/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, timeColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';

  const closed = watch('closedSockets', () => ({}));

  const columns: Column<ClosedSocket>[] = [
    { ...timeColumn((row) => row.lastMessageAt, 'Last message'), width: 100, grow: 0 },
    textColumn('User', 110, (row) => row.user ?? 'Not logged on', { grow: 0 }),
    textColumn('Port', 60, (row) => row.port.toUpperCase(), { grow: 0 }),
    textColumn('Address', 140, (row) => row.address, { grow: 0 }),
    textColumn('Why it closed', 400, (row) => row.why),
  ];
</script>

<Panel title="Closed sockets">
  <Table
    label="Closed sockets"
    {columns}
    rows={closed.data}
    problem={closed.problem}
    key={(row) => row.id}
    empty="If a client is refused or logged off, look here for the reason."
  />
</Panel>

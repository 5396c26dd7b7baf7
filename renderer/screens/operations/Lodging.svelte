<script lang="ts">
  import { formatDuration, PORT_LABELS, type Lodged, type Port } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Board from '../../parts/Board.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting, defaultUser } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { showRisk } from '../../state/navigation.ts';
  import { userOptions } from '../../trading/choices.ts';
  import LodgeForm from '../../trading/risk/LodgeForm.svelte';
  import { electionText } from '../../trading/risk/risk-status.ts';

  let user = $state((acting.user ?? defaultUser())?.id ?? '');
  let port = $state<Port>('fix');

  const firm = $derived(exchange.firmOf(user));
  const risk = watch('firmRisk', () => (firm === undefined ? undefined : { firm }));
  const lodged = $derived(risk.data?.lodged.find((each) => each.user === user && each.port === port));
  const durationOf = (ms: number | undefined): string => (ms === undefined ? '' : formatDuration(ms));

  const columns: Column<Lodged>[] = [
    textColumn('User', 70, (row) => row.user),
    textColumn('Port', 60, (row) => PORT_LABELS[row.port]),
    textColumn('Time-out', 90, (row) => durationOf(row.timeout) || 'Default'),
    textColumn('Cancel on disconnect', 150, electionText),
  ];
</script>

<Board columns="minmax(0, 1fr) 400px">
  <Panel title="Lodged for {firm ?? 'the firm'}">
    <Table
      label="Lodged elections"
      {columns}
      rows={firm === undefined ? [] : risk.data?.lodged}
      problem={risk.problem}
      key={(row) => `${row.user} ${row.port}`}
      marked={(row) => row === lodged}
      empty="Nothing is lodged for this firm. Choose a user and a port, and lodge its elections."
      onopen={(row) => ({ user, port } = row)}
    />
  </Panel>
  <Panel title="Lodge with Market Operations">
    <LodgeForm {user} {port} {lodged} disabled={firm === undefined}>
      {#snippet choices()}
        <SelectField label="User" keys={['user']} options={userOptions()} bind:value={user} />
        <SelectField label="Port" keys={['port']} options={optionsFrom(PORT_LABELS)} bind:value={port} />
      {/snippet}
      Lodged elections apply to every later session. A session that is up keeps its own until you
      <button type="button" class="link" onclick={() => showRisk(user)}>reconnect it on Risk</button>, or its
      client logs on again.
    </LodgeForm>
  </Panel>
</Board>

<script lang="ts">
  import { BUILT_IN_SETUPS, type WorkspaceFile } from '../../../api/index.ts';
  import { formatCount, VENUES, type Problem, type Venue } from '../../../engine/index.ts';
  import type { Answer } from '../../host/client.ts';
  import { announce } from '../../host/commands.ts';
  import { host } from '../../host/connection.svelte.ts';
  import { watch } from '../../host/views.svelte.ts';
  import SelectField from '../../parts/form/SelectField.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import Board from '../../parts/Board.svelte';
  import FileForm from './FileForm.svelte';

  const SETUP_LABELS: Record<(typeof BUILT_IN_SETUPS)[number], string> = {
    demo: 'Demo: a moving market with simulated members',
    practice: 'Practice: quiet until you act',
  };
  const SETUPS = BUILT_IN_SETUPS.map((value) => ({ value, label: SETUP_LABELS[value] }));
  const VENUE_LABELS: Record<Venue, string> = {
    phlx: 'PHLX: electronic, with a floor',
    mrx: 'MRX: electronic only',
  };
  const VENUE_OPTIONS = VENUES.map((value) => ({ value, label: VENUE_LABELS[value] }));

  let venue = $state(exchange.status.venue);
  let setup = $state(BUILT_IN_SETUPS[0]);
  const folder = watch('workspaces', () => ({}));
  const isOpen = (file: WorkspaceFile) => file.path === exchange.status.workspace.path;

  async function report(call: Promise<Answer<{ path: string }>>, done: string): Promise<Problem | undefined> {
    const { result, problem } = await call;
    if (result) toast(`${done} ${result.path}`);
    return problem;
  }

  const create = (path: string) => report(host.call('newWorkspace', { path, setup, venue }), 'Created');
  const open = (path: string) => report(host.call('openWorkspace', { path }), 'Opened');
  const backUp = (path: string) => report(host.call('backUp', { path }), 'Backed up to');

  const columns = $derived<Column<WorkspaceFile>[]>([
    textColumn('Name', 200, (file) => file.name),
    numberColumn('Size', 80, (file) => `${formatCount(Math.ceil(file.bytes / 1000))} kB`),
    { label: 'Actions', width: 90, align: 'center', cell: actions },
  ]);
</script>

{#snippet actions(file: WorkspaceFile)}
  {#if isOpen(file)}
    In use
  {:else}
    <button class="small" data-once onclick={() => announce(open(file.path))}>Open</button>
  {/if}
{/snippet}

<Board columns="repeat(3, 1fr)" rows="auto minmax(0, 1fr)">
  <FileForm title="New workspace" action="Create" purpose="new" onfile={create}>
    <SelectField label="Set-up" keys={['setup']} options={SETUPS} wide bind:value={setup} />
    <SelectField label="Venue" keys={['venue']} options={VENUE_OPTIONS} wide bind:value={venue} />
  </FileForm>
  <FileForm title="Open a workspace" action="Open" purpose="open" onfile={open}>
    <p class="wide muted">
      This one is closed first. Its orders are kept for next time, and its quotes are not.
    </p>
  </FileForm>
  <FileForm title="Back up this workspace" action="Back up" purpose="backUp" onfile={backUp}>
    <p class="wide muted">Writes a copy that opens like any workspace. Trading goes on.</p>
  </FileForm>
  <div class="wide">
    <Panel title="Workspaces">
      {#snippet tools()}<span class="muted clip">{folder.data?.folder}</span>{/snippet}
      <Table
        label="Workspaces"
        {columns}
        rows={folder.data?.files}
        problem={folder.problem}
        key={(file) => file.path}
        empty="This folder has no workspaces. Create one above."
        marked={isOpen}
      />
    </Panel>
  </div>
</Board>

<style>
  div {
    display: flex;
  }

  button {
    line-height: 1;
  }
</style>

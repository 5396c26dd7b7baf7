<script lang="ts">
  import { BUILT_IN_SETUPS, type WorkspaceFile } from '../../../../api/index.ts';
  import { formatCount, VENUES, type Problem, type Venue } from '../../../../engine/index.ts';
  import type { Answer } from '../../../connection/client.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import FileForm from './FileForm.svelte';
  import RestoreDialog from './RestoreDialog.svelte';

  const SETUP_LABELS: Record<(typeof BUILT_IN_SETUPS)[number], string> = {
    demo: 'Demo: a moving, simulated market',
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
  let restoring = $state<string>();
  const { workspace, unopened, failure } = $derived(exchange.status);
  const isOpen = (file: WorkspaceFile) => file.path === workspace.path;
  const savedText = ({ savedMs }: WorkspaceFile) =>
    new Date(savedMs).toLocaleString('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

  async function report(call: Promise<Answer<{ path: string }>>, done: string): Promise<Problem | undefined> {
    const { result, problem } = await call;
    if (result) toast(`${done} ${result.path}`);
    return problem;
  }

  const create = (path: string) => report(host.call('newWorkspace', { path, setup, venue }), 'Created');
  const open = (path: string) => report(host.call('openWorkspace', { path }), 'Opened');
  const backUp = (path: string) => report(host.call('backUp', { path }), 'Backed up to');

  function confirmRestore(path: string): Promise<Problem | undefined> {
    if (path.trim() === '')
      return Promise.resolve({ code: 'invalid', field: 'path', text: 'Name the backup.' });
    restoring = path;
    return Promise.resolve(undefined);
  }

  const columns = $derived<Column<WorkspaceFile>[]>([
    textColumn('Name', 320, (file) => file.name),
    textColumn('Last saved', 130, savedText),
    numberColumn('Size', 80, (file) => `${formatCount(Math.ceil(file.bytes / 1000))} kB`),
    { label: 'Actions', width: 190, align: 'center', cell: actions },
  ]);
</script>

{#snippet actions(file: WorkspaceFile)}
  {#if isOpen(file) && failure === undefined}
    In use
  {:else}
    <button class="small" data-once onclick={() => announce(open(file.path))}>
      {isOpen(file) ? 'Try again' : 'Open'}
    </button>
  {/if}
  {#if !isOpen(file)}
    <button class="small" onclick={() => (restoring = file.path)}>Restore from it…</button>
  {/if}
{/snippet}

<Board columns="repeat({unopened ? 3 : 4}, 1fr)" rows="auto minmax(0, 1fr)">
  <FileForm title="New workspace" action="Create" purpose="new" onfile={create}>
    <SelectField label="Set-up" keys={['setup']} options={SETUPS} wide bind:value={setup} />
    <SelectField label="Venue" keys={['venue']} options={VENUE_OPTIONS} wide bind:value={venue} />
  </FileForm>
  <FileForm title="Open a workspace" action="Open" purpose="open" onfile={open}>
    <p class="wide muted">
      {unopened
        ? 'Outcry will open it at the next start too.'
        : 'This one is closed first. Its orders are kept for next time, and its quotes are not.'}
    </p>
  </FileForm>
  {#if !unopened}
    <FileForm
      title="Back up this workspace"
      action="Back up"
      purpose="backUp"
      suggested={folder.data?.backupName}
      onfile={backUp}
    >
      <p class="wide muted">Writes a copy that opens like any workspace. Trading goes on.</p>
    </FileForm>
  {/if}
  <FileForm title="Restore a backup" action="Restore" purpose="restore" onfile={confirmRestore}>
    <p class="wide muted">Puts a copy of the backup in place of {workspace.name}, which is kept aside.</p>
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
{#if restoring !== undefined}
  <RestoreDialog backup={restoring} onclose={() => (restoring = undefined)} />
{/if}

<style>
  div {
    display: flex;
  }

  button {
    line-height: 1;
  }

  button + button {
    margin-left: 4px;
  }
</style>

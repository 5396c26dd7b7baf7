<script lang="ts">
  import type { PendingChange } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';

  const { onopen }: { onopen: (change: PendingChange) => void } = $props();
  const pending = watch('pendingGiveUps', () => ({}));

  const columns: Column<PendingChange>[] = [
    textColumn('Effective', 92, (change) => change.effective, { grow: 0 }),
    textColumn('Number', 100, ({ occ, member }) => `${occ} ${member}`, { grow: 0 }),
    textColumn('Becomes', 190, ({ authorized }) =>
      authorized ? `Restricted: ${authorized.join(', ') || 'nobody'} authorized` : 'Open to any member',
    ),
    textColumn('Losing it', 250, (change) => change.losing.join(', '), { grow: 3 }),
    textColumn('Gaining it', 100, (change) => change.gaining.join(', ')),
    textColumn('Filed', 92, (change) => change.filed, { grow: 0 }),
  ];
</script>

<Panel title="Pending changes">
  {#snippet tools()}
    {#if pending.data?.length}<span class="muted push">Click one to see the grid on its date.</span>{/if}
  {/snippet}
  <Table
    label="Pending changes"
    {columns}
    rows={pending.data}
    problem={pending.problem}
    key={({ occ, effective }) => `${occ} ${effective}`}
    empty="Nothing is pending. An Opt In or a new list waits here until it takes effect."
    {onopen}
  />
</Panel>

<script lang="ts">
  import type { PendingChange } from '../../../engine/index.ts';
  import { watch } from '../../host/views.svelte.ts';
  import Panel from '../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';

  const { onopen }: { onopen: (change: PendingChange) => void } = $props();
  const pending = watch('pendingGiveUps', () => ({}));

  const columns: Column<PendingChange>[] = [
    textColumn('Effective', 86, (change) => change.effective),
    textColumn('Number', 80, ({ occ, member }) => `${occ} ${member}`),
    textColumn('Becomes', 190, ({ authorized }) =>
      authorized ? `Restricted: ${authorized.join(', ') || 'nobody'} authorized` : 'Open to any member',
    ),
    textColumn('Losing it', 170, (change) => change.losing.join(', ')),
    textColumn('Gaining it', 170, (change) => change.gaining.join(', ')),
    textColumn('Filed', 86, (change) => change.filed),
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

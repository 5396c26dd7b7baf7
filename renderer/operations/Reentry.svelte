<script lang="ts">
  import type { LockOut } from '../../engine/index.ts';
  import { announce, perform } from '../host/commands.ts';
  import { textColumn, timeColumn, type Column } from '../parts/table/columns.ts';
  import Table from '../parts/table/Table.svelte';
  import { exchange } from '../state/exchange.svelte.ts';

  const firmOf = ({ user }: LockOut) => exchange.directory.users.find(({ id }) => id === user)?.firm;

  function reenable(who: { user?: string; firm?: string }): void {
    void announce(perform({ type: 'reenable', ...who }, `Re-entry is enabled for ${who.user ?? who.firm}.`));
  }

  const columns = $derived<Column<LockOut>[]>([
    textColumn('User', 70, (lockOut) => lockOut.user),
    textColumn('Firm', 60, firmOf),
    timeColumn((lockOut) => lockOut.since, 'Since'),
    textColumn('Why', 380, (lockOut) => lockOut.reason.text),
    textColumn('Rule', 140, (lockOut) => lockOut.reason.rule),
    { label: 'Actions', width: 260, cell: actions },
  ]);
</script>

{#snippet actions(lockOut: LockOut)}
  {@const firm = firmOf(lockOut)}
  <div class="inline">
    <button class="small solid" data-once onclick={() => reenable({ user: lockOut.user })}>
      Re-enable {lockOut.user}
    </button>
    <button class="small" data-once onclick={() => reenable({ firm })}>All of {firm}</button>
  </div>
{/snippet}

<Table
  label="Lock-outs"
  {columns}
  rows={exchange.status.lockOuts}
  key={(lockOut) => lockOut.user}
  empty="Nobody is locked out. After a Kill Switch, come here to let its users send orders again."
/>

<style>
  div {
    height: 100%;
    padding-left: 6px;
    line-height: 1;
  }
</style>

<script lang="ts">
  import { needsOperations, type ExchangeEvent, type LockOut } from '../../../engine/index.ts';
  import { textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { announce, perform } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { showQuotesOf } from '../../state/navigation.ts';
  import { lockOutName } from '../../trading/risk/risk-status.ts';

  const firmOf = ({ user }: LockOut) => exchange.firmOf(user);

  /** Lock-outs that began together end together, so more users may come back than were named. */
  function report(events: readonly ExchangeEvent[]): string {
    const users = new Set(events.flatMap((event) => (event.type === 'reentered' ? event.user : [])));
    return `Re-entry is enabled for ${[...users].join(', ')}.`;
  }

  function reenable(who: { user?: string; firm?: string }): void {
    void announce(perform({ type: 'reenable', ...who }, report));
  }

  const columns = $derived<Column<LockOut>[]>([
    textColumn('User', 70, (lockOut) => lockOut.user),
    textColumn('Firm', 60, firmOf),
    timeColumn((lockOut) => lockOut.since, 'Since'),
    textColumn('Cause', 260, lockOutName),
    textColumn('Why', 300, (lockOut) => lockOut.reason.text, { grow: 4 }),
    textColumn('Rule', 160, (lockOut) => lockOut.reason.rule),
    { label: 'Actions', width: 290, cell: actions },
  ]);
</script>

{#snippet actions(lockOut: LockOut)}
  {@const firm = firmOf(lockOut)}
  <div class="inline">
    {#if needsOperations(lockOut)}
      <button class="small solid" data-once onclick={() => reenable({ user: lockOut.user })}>
        Re-enable {lockOut.user}
      </button>
      <button class="small" data-once onclick={() => reenable({ firm })}>All of {firm}</button>
    {:else}
      <span class="muted">Its own to lift.</span>
      <button class="small" onclick={() => showQuotesOf(lockOut.user)}>Go to Quotes as {lockOut.user}</button>
    {/if}
  </div>
{/snippet}

<Table
  label="Lock-outs"
  {columns}
  rows={exchange.status.lockOuts}
  key={(lockOut) => `${lockOut.user} ${lockOutName(lockOut)}`}
  empty={`Nobody is locked out. After a Kill Switch, a Market Wide trip or a ${exchange.words.multiTrigger} purge, come here to enable re-entry.`}
/>

<style>
  div {
    height: 100%;
    padding-left: 6px;
    line-height: 1;
  }
</style>

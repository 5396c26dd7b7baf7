<script lang="ts">
  import { AUDIT_TOPICS, type AuditEntry, type AuditFilter, type AuditTopic } from '../../../api/index.ts';
  import { formatInstant } from '../../../engine/index.ts';
  import Board from '../../parts/Board.svelte';
  import ExportCsv from '../../parts/ExportCsv.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import Select from '../../parts/form/Select.svelte';
  import { capitalised } from '../../parts/format.ts';
  import JobProgress from '../../parts/JobProgress.svelte';
  import type { Option } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { optional } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { shortcut } from '../../state/shortcuts.svelte.ts';
  import { userOptions } from '../../trading/choices.ts';
  import { explainEntry } from '../../trading/explain/subject.svelte.ts';
  import { AuditTrail } from './audit-trail.svelte.ts';

  const TOPICS: Option<AuditTopic | ''>[] = [
    { value: '', label: 'All topics' },
    ...AUDIT_TOPICS.map((value) => ({ value, label: capitalised(value) })),
  ];

  let search = $state('');
  let topic = $state<AuditTopic | ''>('');
  let user = $state('');
  let hideSimulated = $state(true);
  let searchBox = $state<HTMLInputElement>();

  // Once a user is chosen, nothing is hidden, even if that user is simulated.
  const canHide = $derived(exchange.status.simulation !== 'none' && user === '');
  const filter = $derived<AuditFilter>({
    search: optional(search),
    topic: topic || undefined,
    user: optional(user),
    hideSimulated: canHide && hideSimulated,
  });
  const trail = new AuditTrail(() => filter);
  const hasOlder = $derived(trail.page?.older !== undefined);

  const muted = { grow: 0, tone: () => 'muted' as const };
  const columns: Column<AuditEntry>[] = [
    numberColumn('Entry', 66, (entry) => String(entry.seq), muted),
    textColumn('Time', 184, (entry) => formatInstant(entry.event.at), muted),
    textColumn('Topic', 80, (entry) => capitalised(entry.topic), {
      grow: 0,
      tone: (entry) => (entry.topic === 'rejects' ? 'bad' : entry.topic === 'risk' ? 'warn' : undefined),
    }),
    textColumn('What happened', 400, (entry) => entry.text),
    textColumn('Rule', 190, (entry) => entry.rule, muted),
  ];

  shortcut('Q', 'Search the Journal', () => searchBox?.focus());
</script>

<Board columns="minmax(0, 1fr)">
  <Panel title="Audit trail">
    {#snippet tools()}
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by order id, series, rule or any words"
        maxlength="200"
        bind:this={searchBox}
        bind:value={search}
      />
      <Select aria-label="Topic" options={TOPICS} bind:value={topic} />
      <Select aria-label="User" options={userOptions('All users')} bind:value={user} />
      {#if canHide}<Checkbox label="Hide simulated members" bind:checked={hideSimulated} />{/if}
      <span class="push warn">{trail.live || trail.progress ? '' : 'New entries are not shown.'}</span>
      <JobProgress label="Searching" progress={trail.progress} oncancel={() => trail.cancel()} />
      <Checkbox label="Live" bind:checked={trail.live} />
      <ExportCsv table="audit" {filter} />
    {/snippet}
    <Table
      label="Audit trail"
      {columns}
      rows={trail.page?.entries}
      waiting="Searching…"
      problem={trail.problem}
      key={(entry) => entry.seq}
      empty={hasOlder
        ? 'Nothing recent matches. Load more to look further back.'
        : 'Nothing matches. Try fewer words, or another topic or user.'}
      onopen={explainEntry}
      onmore={hasOlder ? () => trail.loadOlder() : undefined}
    />
  </Panel>
</Board>

<style>
  input[type='search'] {
    width: 340px;
    height: 24px;
  }
</style>

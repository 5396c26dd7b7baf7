<script lang="ts">
  import type { ListenerRow, WirePort } from '../../../../api/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Facts from '../../../parts/Facts.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';

  const PURPOSES: Readonly<Record<WirePort, string>> = {
    fix: 'Orders, in FIX 4.2',
    drop: "Copies of a firm's reports, in FIX 4.2",
    otto: 'Orders, over SoupBinTCP',
    sqf: 'Quotes, over SoupBinTCP',
    cti: 'Clearing trades, over SoupBinTCP',
  };

  const listeners = watch('listeners', () => ({}));
  const { data } = $derived(listeners);
  const users = $derived(exchange.directory.users.filter(({ simulated }) => !simulated));
  const badges = $derived(users.filter(({ role }) => role === 'market-maker'));
  const idsOf = (some: readonly { id: string }[]): string =>
    some.map(({ id }) => id).join(', ') || 'None. Add one under Operations, Members.';

  function logOnText({ port }: ListenerRow): string {
    if (port === 'fix' || port === 'drop') return `SenderCompID: a user. TargetCompID: ${data?.compId}.`;
    return `Username: ${port === 'sqf' ? "a Market Maker's badge" : 'a user'}. Session: blank.`;
  }

  function othersText(): string {
    if (!data || /^(127\.|::1$)/.test(data.address))
      return 'Cannot connect. Start Outcry with --bind and --allow.';
    return `${data.allow.join(', ') || 'Any'}, with ${data.hasPasswords ? "the user's" : 'no'} password`;
  }

  const columns: Column<ListenerRow>[] = [
    textColumn('Port', 60, (row) => row.port.toUpperCase(), { grow: 0 }),
    textColumn('State', 100, (row) => (row.problem ? 'Not listening' : 'Listening'), {
      grow: 0,
      tone: (row) => (row.problem ? 'bad' : 'buy'),
    }),
    textColumn('Address', 110, () => data?.address),
    textColumn('Number', 70, (row) => row.number?.toString()),
    textColumn('Carries', 240, (row) => PURPOSES[row.port]),
    textColumn('Put in the client', 340, logOnText),
  ];
</script>

<Panel title="Listeners">
  {#snippet tools()}<span class="muted clip">Your own software connects to these.</span>{/snippet}
  <div>
    <Table
      label="Listeners"
      {columns}
      rows={data?.rows}
      problem={listeners.problem}
      key={(row) => row.port}
      empty="No port is listening."
    />
  </div>
  {#if data}
    <div class="stack padded details">
      {#if data.problems.length > 0}
        <Callout tone="bad" title={data.problems.join(' ')}>
          Mend the cause or choose another port (see outcry --help), then start Outcry again.
        </Callout>
      {/if}
      <Facts
        facts={{
          Users: idsOf(users),
          "Market Makers' badges": idsOf(badges),
          'This machine': 'Needs no password',
          'Other machines': othersText(),
          'Market data feeds': data.feeds ? `Sent to ${data.feeds}` : 'Off. Start Outcry with --feeds.',
        }}
      />
    </div>
  {/if}
</Panel>

<style>
  .details {
    max-height: 170px;
    overflow: auto;
  }
</style>

<script lang="ts">
  import type { ClearingDefaults, Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { capitalised } from '../../../parts/format.ts';
  import { optionsOf } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { clearingDraft, clearingInstructions } from '../../../trading/ticket/clearing-draft.ts';
  import ClearingFields from '../../../trading/ticket/ClearingFields.svelte';
  import UserOutcome from './UserOutcome.svelte';

  const { firm }: { firm: string } = $props();
  const clearing = watch('firmClearing', () => ({ firm }));
  const users = $derived(exchange.directory.users.filter((user) => user.firm === firm));

  const nameOf = ({ user, account }: ClearingDefaults): string =>
    user === undefined ? `Account ${account ?? firm}` : `User ${user}`;

  const rows = $derived.by((): ClearingDefaults[] => {
    const accounts = [...new Set([firm, ...users.map(({ account }) => account ?? firm)])];
    return [
      ...accounts.map((account) => ({ firm, account })),
      ...users.map(({ id }) => ({ firm, user: id })),
    ].map((holder) => clearing.data?.defaults.find((each) => nameOf(each) === nameOf(holder)) ?? holder);
  });

  let picked = $state('');
  const chosen = $derived(rows.find((row) => nameOf(row) === picked) ?? rows[0] ?? { firm });
  const name = $derived(nameOf(chosen));
  // Compared as text, so that a change to another row does not reset what is being typed.
  const saved = $derived(JSON.stringify(chosen));
  let draft = $derived.by(() => {
    const typed = $state(clearingDraft(JSON.parse(saved) as ClearingDefaults));
    return typed;
  });

  function save(typed = draft): Promise<Problem | undefined> {
    const { user, account } = chosen;
    return perform(
      { type: 'clearingDefaults', firm, user, account, ...clearingInstructions(typed) },
      `${name}'s clearing defaults are saved.`,
    );
  }

  const columns: Column<ClearingDefaults>[] = [
    textColumn('For', 130, nameOf),
    textColumn('Give Up', 70, (row) => row.giveUp),
    textColumn('CMTA', 70, (row) => row.cmta),
    textColumn('Sub-account', 100, (row) => row.subAccount),
    textColumn('Position', 70, (row) => capitalised(row.position ?? '')),
  ];
</script>

<Board columns="minmax(0, 1fr) minmax(410px, 28%)" rows="minmax(0, 1fr) minmax(0, 1fr)">
  <Panel title="Accounts and users">
    <Table
      label="Clearing defaults"
      {columns}
      rows={clearing.data && rows}
      problem={clearing.problem}
      key={nameOf}
      empty="Add a user under Operations, Members."
      marked={(row) => nameOf(row) === name}
      onopen={(row) => (picked = nameOf(row))}
    />
  </Panel>
  <div class="editor">
    <Panel title="Change defaults">
      <Form action="Save defaults" values={[name, draft]} disabled={!clearing.data} onsubmit={save}>
        <SelectField
          label="For"
          options={optionsOf(rows.map(nameOf))}
          wide
          bind:value={() => name, (value) => (picked = value)}
        />
        <ClearingFields bind:draft />
        <p class="wide muted">
          What an order leaves out comes from its user's defaults, then its account's. Quotes use the defaults
          alone. The last resort is the firm's default number, to open.
        </p>
        {#snippet actions()}
          <button type="button" data-once onclick={() => announce(save(clearingDraft()))}>
            Clear defaults
          </button>
        {/snippet}
      </Form>
    </Panel>
  </div>
  <Panel title="How each user's fills clear today">
    <ul class="stack padded">
      {#each users as { id } (id)}
        <UserOutcome user={id} />
      {:else}
        <li class="muted">{firm} has no users. Add one under Operations, Members.</li>
      {/each}
    </ul>
  </Panel>
</Board>

<style>
  .editor {
    display: flex;
    grid-row: span 2;
  }
</style>

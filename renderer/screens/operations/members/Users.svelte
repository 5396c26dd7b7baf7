<script lang="ts">
  import type { DirectoryUser } from '../../../../api/index.ts';
  import type { Problem, Role } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { optional, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { firmOptions } from '../../../trading/choices.ts';

  const draft = $state({ id: '', firm: '', role: 'order-entry' as Role, account: '' });

  function add(): Promise<Problem | undefined> {
    const request = { type: 'user', ...draft, account: optional(draft.account) } as const;
    return perform(request, `${draft.firm} has a new user, ${draft.id.toUpperCase()}.`);
  }

  const columns: Column<DirectoryUser>[] = [
    textColumn('User', 64, (user) => user.id),
    textColumn('Firm', 56, (user) => user.firm),
    textColumn(
      'Role',
      180,
      (user) => exchange.labels.role[user.role] + (user.simulated ? ', simulated' : ''),
    ),
    textColumn('Account', 62, (user) => user.account),
  ];
</script>

<Panel title="Users">
  <Form action="Add user" values={draft} disabled={!draft.firm} onsubmit={add} ondone={() => (draft.id = '')}>
    <SelectField label="Firm" keys={['firm']} options={firmOptions('Choose…')} bind:value={draft.firm} />
    <TextField label="Mnemonic or badge" keys={['id']} bind:value={draft.id} />
    <SelectField label="Role" options={optionsFrom(exchange.labels.role)} bind:value={draft.role} />
    <TextField label="Account" keys={['account']} placeholder="The firm's" bind:value={draft.account} />
  </Form>
  <Table
    label="Users"
    {columns}
    rows={exchange.directory.users}
    key={(user) => user.id}
    empty="There are no users. Admit a firm, then add one above."
  />
</Panel>

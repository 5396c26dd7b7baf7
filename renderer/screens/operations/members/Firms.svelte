<script lang="ts">
  import type { Firm, Problem } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { optional, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { firmOptions } from '../../../trading/choices.ts';

  const BLANK = { id: '', name: '', occ: '', clearingMember: '', clearingNotices: false };
  let draft = $state({ ...BLANK });
  const id = $derived(draft.id.trim().toUpperCase());
  const amending = $derived(exchange.directory.firms.some((firm) => firm.id === id));

  function save(): Promise<Problem | undefined> {
    const { name, occ, clearingMember, clearingNotices } = draft;
    const clearing = clearingMember === '' ? {} : { clearingMember, clearingNotices };
    return perform(
      { type: 'firm', id: draft.id, name: optional(name), occ: optional(occ), ...clearing },
      `Firm ${id} was ${amending ? 'amended' : 'admitted'}.`,
    );
  }

  const columns: Column<Firm>[] = [
    textColumn('Firm', 56, (firm) => firm.id),
    textColumn('Name', 170, (firm) => firm.name),
    textColumn('OCC', 48, (firm) => firm.occ),
    textColumn('Clearing Member', 110, (firm) =>
      firm.clearingMember && firm.clearingNotices ? `${firm.clearingMember}, notified` : firm.clearingMember,
    ),
  ];
</script>

<Panel title="Firms">
  {#snippet tools()}<span class="muted">Click one to amend it.</span>{/snippet}
  <Form
    action={amending ? `Amend ${id}` : 'Admit firm'}
    values={draft}
    onsubmit={save}
    ondone={() => (draft = { ...BLANK })}
  >
    <TextField label="Firm id" keys={['id']} bind:value={draft.id} />
    <TextField label="Name" keys={['name']} bind:value={draft.name} />
    <TextField label="OCC number" keys={['occ']} placeholder="Optional" bind:value={draft.occ} />
    <SelectField
      label="Clearing Member"
      keys={['clearingMember']}
      options={firmOptions('None')}
      bind:value={draft.clearingMember}
    />
    {#if draft.clearingMember}
      <Checkbox label="Notify the Clearing Member of re-entry" wide bind:checked={draft.clearingNotices} />
    {/if}
  </Form>
  <Table
    label="Firms"
    {columns}
    rows={exchange.directory.firms}
    key={(firm) => firm.id}
    empty="There are no firms. Admit one above."
    marked={(firm) => firm.id === id}
    onopen={(firm) => (draft = { ...BLANK, ...firm })}
  />
</Panel>

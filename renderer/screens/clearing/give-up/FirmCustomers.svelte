<script lang="ts">
  import type { Capacity, Customer, Problem } from '../../../../engine/index.ts';
  import Board from '../../../parts/Board.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { priceText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, optional, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { ticketCapacityOptions } from '../../../trading/choices.ts';
  import Statement from './Statement.svelte';

  const { firm }: { firm: string } = $props();
  const customers = $derived(exchange.directory.customers.filter((each) => each.firm === firm));

  const draftOf = ({
    id = '',
    name = '',
    subAccount = '',
    giveUp = '',
    cmta = '',
    ...rest
  }: Partial<Customer>) => ({
    ...{ id, name, subAccount, giveUp, cmta },
    capacity: (rest.capacity ?? '') as Capacity | '',
    commission: priceText(rest.commission),
  });

  let draft = $state(draftOf({}));
  let picked = $state<string>();
  let idField = $state<{ select: () => void }>();
  const chosen = $derived(customers.find(({ id }) => id === picked));
  const typedId = $derived(draft.id.trim().toUpperCase());

  function choose(customer: Customer | undefined): void {
    picked = customer?.id;
    draft = draftOf(customer ?? {});
    if (!customer) idField?.select();
  }

  async function save(): Promise<Problem | undefined> {
    const id = typedId;
    // Saving replaces the whole customer, so a new one must not take an id that is in use.
    if (id !== picked && customers.some((each) => each.id === id))
      return {
        code: 'duplicate-id',
        field: 'id',
        text: `${id} is already a customer. Choose it to change it.`,
      };
    const problem = await perform(
      {
        type: 'customer',
        firm,
        id,
        name: optional(draft.name),
        capacity: optional(draft.capacity),
        subAccount: optional(draft.subAccount),
        giveUp: optional(draft.giveUp),
        cmta: optional(draft.cmta),
        commission: optional(draft.commission),
      },
      `Customer ${id} is saved.`,
    );
    if (!problem) picked = id;
    return problem;
  }

  /** The form keeps what was removed, so Save brings it back. */
  const remove = (id: string): Promise<void> =>
    announce(perform({ type: 'customer', firm, id, remove: true }, `${id} is removed. Save brings it back.`));

  const columns: Column<Customer>[] = [
    textColumn('Id', 80, (row) => row.id),
    textColumn('Name', 150, (row) => row.name, { grow: 2 }),
    textColumn('Capacity', 110, (row) => row.capacity && exchange.labels.capacity[row.capacity]),
    textColumn('Sub-account', 90, (row) => row.subAccount),
    textColumn('Give Up', 60, (row) => row.giveUp),
    textColumn('CMTA', 56, (row) => row.cmta),
    numberColumn('Commission', 86, (row) => priceText(row.commission)),
  ];
</script>

<Board columns="minmax(0, 1fr) minmax(330px, 24%)" rows="minmax(0, 2fr) minmax(0, 3fr)">
  <Panel title="Your firm's customers">
    <Table
      label="Customers"
      {columns}
      rows={customers}
      key={(row) => row.id}
      empty="Add {firm}'s first customer with the form."
      marked={(row) => row.id === picked}
      onopen={choose}
    />
  </Panel>
  <div class="form">
    <Panel title={chosen ? 'Change customer' : 'New customer'}>
      <Form action="Save customer" values={draft} onsubmit={save}>
        <TextField label="Id" keys={['id']} bind:value={draft.id} bind:this={idField} />
        <TextField label="Name" keys={['name']} bind:value={draft.name} />
        <SelectField
          label="Capacity"
          keys={['capacity']}
          options={[{ value: '', label: "The user's usual" }, ...ticketCapacityOptions()]}
          bind:value={draft.capacity}
        />
        <TextField label="Sub-account" keys={['subAccount']} bind:value={draft.subAccount} />
        <TextField label="Give Up" keys={['giveUp']} bind:value={draft.giveUp} />
        <TextField label="CMTA" keys={['cmta']} bind:value={draft.cmta} />
        <TextField label="Commission, $ a contract" keys={['commission']} bind:value={draft.commission} />
        <p class="wide muted">
          An order for this customer takes these where it gives none. Orders already sent keep what they had.
        </p>
        {#snippet actions()}
          {#if chosen}
            <button type="button" onclick={() => choose(undefined)}>New</button>
            <button type="button" data-once onclick={() => remove(chosen.id)}>Remove</button>
          {/if}
        {/snippet}
      </Form>
    </Panel>
  </div>
  <Statement {firm} customer={chosen?.id} />
</Board>

<style>
  .form {
    display: flex;
    grid-row: 1 / 3;
    grid-column: 2;
  }
</style>

<script lang="ts">
  import type { Appointment, Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { classOptions, firmOptions } from '../../../trading/choices.ts';

  interface Row {
    firm: string;
    class: string;
    as: Appointment | 'none';
  }

  const LABELS = $derived({ ...exchange.labels.appointment, none: 'None: end it and remove its quotes' });
  let draft = $state<Row>({ firm: '', class: '', as: 'market-maker' });

  const rows = $derived(
    exchange.directory.classes.flatMap(({ symbol, lead, marketMakers }) =>
      marketMakers.map((firm): Row => ({ firm, class: symbol, as: firm === lead ? 'lead' : 'market-maker' })),
    ),
  );

  function save(): Promise<Problem | undefined> {
    return perform({ type: 'appoint', ...draft }, `${draft.firm}'s appointment in ${draft.class} was saved.`);
  }

  const columns: Column<Row>[] = [
    textColumn('Class', 60, (row) => row.class),
    textColumn('Firm', 60, (row) => row.firm),
    textColumn('Appointment', 130, (row) => LABELS[row.as]),
  ];
</script>

<Panel title="Appointments">
  <Form action="Save appointment" values={draft} disabled={!draft.firm || !draft.class} onsubmit={save}>
    <SelectField label="Firm" keys={['firm']} options={firmOptions('Choose…')} bind:value={draft.firm} />
    <SelectField label="Class" keys={['class']} options={classOptions('Choose…')} bind:value={draft.class} />
    <SelectField
      label="Appointed as"
      keys={['as']}
      options={optionsFrom(LABELS)}
      wide
      bind:value={draft.as}
    />
  </Form>
  <Table
    label="Appointments"
    {columns}
    {rows}
    key={(row) => `${row.class} ${row.firm}`}
    empty="Nobody may quote yet. Appoint a Market Maker above."
    onopen={(row) => (draft = { ...row })}
  />
</Panel>

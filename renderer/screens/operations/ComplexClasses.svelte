<script lang="ts">
  import type { ComplexClassRow } from '../../../api/index.ts';
  import {
    COMPLEX_CLASS_BOUNDS,
    formatBounds,
    type ComplexClassSettings,
    type Problem,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Board from '../../parts/Board.svelte';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { announce, perform } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';

  type Count = keyof typeof COMPLEX_CLASS_BOUNDS;
  const COUNTS = Object.keys(COMPLEX_CLASS_BOUNDS) as Count[];
  const ALLOCATIONS = { time: 'Time', 'pro-rata': 'Pro-rata' };

  const classes = watch('complexClasses', () => ({}));
  let symbol = $state<string>();
  let edits = $state<Partial<Record<Count, string> & { allocation: ComplexClassSettings['allocation'] }>>({});
  const chosen = $derived(classes.data?.find((row) => row.class === symbol) ?? classes.data?.[0]);

  function save(row: ComplexClassRow): Promise<Problem | undefined> {
    return perform(
      { type: 'complexClass', class: row.class, ...edits },
      `${row.class}'s settings were saved.`,
    );
  }

  function setTest(row: ComplexClassRow, on: boolean): void {
    const report = `The Rule 201 price test is ${on ? 'in force' : 'lifted'} for ${row.class}.`;
    void announce(perform({ type: 'shortSaleTest', class: row.class, on }, report));
  }

  const columns: Column<ComplexClassRow>[] = $derived([
    textColumn('Class', 60, (row) => row.class),
    textColumn('Priority', 70, (row) => ALLOCATIONS[row.allocation]),
    numberColumn('Most legs', 70, (row) => String(row.maxLegs)),
    numberColumn('Most to leg in', 90, (row) => String(row.maxLeggingLegs)),
    numberColumn('Price levels', 80, (row) => String(row.priceLevels)),
    { label: 'Rule 201 price test', width: 200, align: 'right', cell: test },
  ]);
</script>

{#snippet test(row: ComplexClassRow)}
  {@const listed = exchange.directory.classes.find((each) => each.symbol === row.class)}
  {@const on = listed?.conditions.shortSaleTest ?? false}
  <div class="inline test">
    {#if listed?.kind === 'equity' || listed?.kind === 'etf'}
      <span class={on ? 'warn' : 'muted'}>{on ? 'In force' : 'Off'}</span>
      <button class="small" data-once onclick={() => setTest(row, !on)}>{on ? 'Lift' : 'Impose'}</button>
    {:else}
      <span class="muted">No stock</span>
    {/if}
  </div>
{/snippet}

<Board columns="minmax(0, 1fr) 440px">
  <Panel title="Classes">
    {#snippet tools()}
      <span class="muted clip">Click a class to change it. What all classes share is under Settings.</span>
    {/snippet}
    <Table
      label="Complex classes"
      {columns}
      rows={classes.data}
      problem={classes.problem}
      key={(row) => row.class}
      empty="No class is listed. List one under Listings."
      marked={(row) => row.class === chosen?.class}
      onopen={(row) => ([symbol, edits] = [row.class, {}])}
    />
  </Panel>
  {#if chosen}
    {@const row = chosen}
    <Panel title="Complex orders in {row.class}">
      <Form
        action="Save class"
        values={edits}
        disabled={Object.keys(edits).length === 0}
        onsubmit={() => save(row)}
        ondone={() => (edits = {})}
      >
        <SelectField
          label="Priority at one net price"
          options={optionsFrom(ALLOCATIONS)}
          wide
          bind:value={() => edits.allocation ?? row.allocation, (value) => (edits.allocation = value)}
        />
        {#each COUNTS as key (key)}
          {@const bounds = COMPLEX_CLASS_BOUNDS[key]}
          <TextField
            label={bounds.label}
            keys={[key]}
            hint="Allowed: {formatBounds(bounds)} ({bounds.rule})."
            wide
            bind:value={() => edits[key] ?? String(row[key]), (text) => (edits[key] = text)}
          />
        {/each}
      </Form>
    </Panel>
  {/if}
</Board>

<style>
  .test {
    justify-content: end;
    height: 100%;
    padding-right: 5px;
    line-height: 1;
  }
</style>

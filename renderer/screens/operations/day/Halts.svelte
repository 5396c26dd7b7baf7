<script lang="ts">
  import type { HaltCommand } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { classOptions } from '../../../trading/choices.ts';
  import SeriesField from '../../../trading/market/SeriesField.svelte';

  type Scope = Omit<HaltCommand, 'type'>;

  const EXTENTS = { series: 'One series', class: 'A class', market: 'Whole market' };
  let extent = $state<keyof typeof EXTENTS>('class');
  let symbol = $state(exchange.directory.classes[0]?.symbol ?? '');
  let series = $state('');
  const chosen = $derived<Scope>({ series: { series }, class: { class: symbol }, market: {} }[extent]);

  const halted = $derived<Scope[]>([
    ...(exchange.status.day.marketHalted ? [{}] : []),
    ...exchange.directory.classes.flatMap((listed) => [
      ...(listed.conditions.halted ? [{ class: listed.symbol }] : []),
      ...listed.haltedSeries.map((name) => ({ series: name })),
    ]),
  ]);

  const nameOf = (scope: Scope): string => scope.series ?? scope.class ?? 'The market';

  function resume(scope: Scope): void {
    void announce(perform({ type: 'resume', ...scope }, `${nameOf(scope)} no longer has a halt of its own.`));
  }

  const columns = $derived<Column<Scope>[]>([
    textColumn('Halted now', 220, nameOf),
    { label: 'Actions', width: 90, grow: 0, cell: actions },
  ]);
</script>

{#snippet actions(scope: Scope)}
  <button class="small solid" data-once onclick={() => resume(scope)}>Resume</button>
{/snippet}

<Panel title="Halts">
  <Form
    action="Halt"
    tone="bad"
    values={chosen}
    onsubmit={() => perform({ type: 'halt', ...chosen }, `${nameOf(chosen)} is halted.`)}
  >
    <Segmented label="What to halt" options={optionsFrom(EXTENTS)} bind:value={extent} />
    {#if extent === 'series'}
      <SeriesField bind:value={series} />
    {:else if extent === 'class'}
      <SelectField label="Class" keys={['class']} options={classOptions()} wide bind:value={symbol} />
    {/if}
    <p class="wide muted">
      A halt cancels quotes and keeps orders. Once every halt that covers a series is resumed, it goes through
      an opening.
    </p>
  </Form>
  <Table
    label="Halts"
    {columns}
    rows={halted}
    key={nameOf}
    empty="Nothing is halted. Choose what to halt above."
  />
</Panel>

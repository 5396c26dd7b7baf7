<script lang="ts">
  import { parseSeries, type Problem } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { counted } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, countCancelled, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { classOptions } from '../../../trading/choices.ts';
  import SeriesField from '../../../trading/market/SeriesField.svelte';

  type Scope = { class?: string; series?: string };

  const EXTENTS = { series: 'One series', class: 'A class' };
  let extent = $state<keyof typeof EXTENTS>('class');
  let symbol = $state(exchange.directory.classes[0]?.symbol ?? '');
  let series = $state('');
  const chosen = $derived<Scope>(extent === 'series' ? { series } : { class: symbol });

  const isListed = (name: string): boolean =>
    (parseSeries(name)?.expiration ?? '') >= exchange.status.day.date;
  const restricted = $derived<Scope[]>(
    exchange.directory.classes.flatMap(({ symbol, conditions }) => [
      ...(conditions.closingOnly ? [{ class: symbol }] : []),
      ...(conditions.closingOnlySeries ?? []).filter(isListed).map((name) => ({ series: name })),
    ]),
  );
  const nameOf = (scope: Scope): string => scope.series ?? scope.class ?? '';

  function restrict(): Promise<Problem | undefined> {
    const name = nameOf(chosen);
    return perform(
      { type: 'closingOnly', ...chosen },
      (events) =>
        `${name} is closing only. That cancelled ${counted(countCancelled(events), 'opening order')}.`,
    );
  }

  function lift(scope: Scope): void {
    void announce(
      perform({ type: 'closingOnly', ...scope, on: false }, `The restriction on ${nameOf(scope)} is lifted.`),
    );
  }

  const columns = $derived<Column<Scope>[]>([
    textColumn('Closing only now', 220, nameOf),
    { label: 'Actions', width: 90, grow: 0, cell: actions },
  ]);
</script>

{#snippet actions(scope: Scope)}
  <button class="small solid" data-once onclick={() => lift(scope)}>Lift</button>
{/snippet}

<Panel title="Closing only">
  <Form action="Restrict to closing" values={chosen} onsubmit={restrict}>
    <Segmented label="What to restrict" options={optionsFrom(EXTENTS)} bind:value={extent} />
    {#if extent === 'series'}
      <SeriesField bind:value={series} />
    {:else}
      <SelectField
        label="Restricted class"
        keys={['class']}
        options={classOptions()}
        wide
        bind:value={symbol}
      />
    {/if}
    <p class="wide muted">Cancels and rejects orders marked Open, apart from those of Market Makers.</p>
  </Form>
  <Table
    label="Closing only"
    {columns}
    rows={restricted}
    key={nameOf}
    empty="Every series takes opening orders."
  />
</Panel>

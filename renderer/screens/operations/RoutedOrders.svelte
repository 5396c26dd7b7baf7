<script lang="ts">
  import type { Handling } from '../../../api/index.ts';
  import { FILL_BOUNDS, formatBounds, type Problem } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Form from '../../parts/form/Form.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { perform } from '../../state/commands.ts';

  type Row = Handling['awayMarkets'][number];

  /** The away market that is chosen, here or in the away quote's form. */
  let { market = $bindable() }: { market: string } = $props();
  let fillPercent = $state('100');
  const handling = watch('handling', () => ({}));
  const request = $derived({ type: 'awayMarket' as const, market, fillPercent });

  function answerOf({ fillPercent: percent }: Row): string {
    return percent === 100
      ? 'Fills in full'
      : percent === 0
        ? 'Misses'
        : `Fills ${percent}% and returns the rest`;
  }

  function save(): Promise<Problem | undefined> {
    return perform(request, `${market.toUpperCase()}'s answer to routed orders was set.`);
  }

  function edit(row: Row): void {
    market = row.market;
    fillPercent = String(row.fillPercent);
  }

  const columns: Column<Row>[] = [
    textColumn('Away', 80, (row) => row.market),
    textColumn('Answer', 220, answerOf),
  ];
</script>

<Panel title="Routed orders">
  <Form action="Set answer" values={request} onsubmit={save}>
    <TextField label="Away market" keys={['market']} bind:value={market} />
    <TextField
      label="Percent filled"
      keys={['fillPercent']}
      hint="{formatBounds(FILL_BOUNDS)}. A market that is not listed below fills in full."
      bind:value={fillPercent}
    />
  </Form>
  <Table
    label="Answers to routed orders"
    {columns}
    rows={handling.data?.awayMarkets}
    problem={handling.problem}
    key={(row) => row.market}
    empty="Set a lower percentage to rehearse a part-fill or a miss."
    onopen={edit}
  />
</Panel>

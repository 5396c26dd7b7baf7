<script lang="ts">
  import type { Handling } from '../../../api/index.ts';
  import { HANDLING_LABELS, type OrderElections } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { announce, perform } from '../../state/commands.ts';

  type Row = Handling['elections'][number];

  const handling = watch('handling', () => ({}));

  /** The box changes only once the exchange has taken the election. */
  function toggle(event: Event, row: Row, key: keyof OrderElections): void {
    event.preventDefault();
    const request = { type: 'orderHandling' as const, firm: row.firm, [key]: !row[key] };
    void announce(perform(request, `${row.firm}'s order elections were saved.`));
  }

  const columns = $derived<Column<Row>[]>([
    textColumn('Firm', 70, ({ firm }) => firm),
    { label: HANDLING_LABELS.cancelMarketOrders, width: 330, cell: cancelMarketOrders },
    { label: HANDLING_LABELS.returnAtRange, width: 330, cell: returnAtRange },
    { label: HANDLING_LABELS.returnUnopened, width: 330, cell: returnUnopened },
  ]);
</script>

{#snippet election(row: Row, key: keyof OrderElections)}
  <label class="inline">
    <input
      type="checkbox"
      aria-label="{row.firm}: {HANDLING_LABELS[key]}"
      checked={row[key]}
      onclick={(event) => toggle(event, row, key)}
    />
    <span class:muted={!row[key]}>{row[key] ? 'Elected' : 'Not elected'}</span>
  </label>
{/snippet}
{#snippet cancelMarketOrders(row: Row)}{@render election(row, 'cancelMarketOrders')}{/snippet}
{#snippet returnAtRange(row: Row)}{@render election(row, 'returnAtRange')}{/snippet}
{#snippet returnUnopened(row: Row)}{@render election(row, 'returnUnopened')}{/snippet}

<Table
  label="Order elections"
  {columns}
  rows={handling.data?.elections}
  problem={handling.problem}
  key={({ firm }) => firm}
  empty="There are no firms. Admit one under Members."
/>

<style>
  label {
    height: 100%;
    padding-left: 6px;
  }
</style>

<script lang="ts">
  import type { SavedStrategy } from '../../../api/index.ts';
  import { strategyName } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { announce } from '../../state/commands.ts';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  const saved = watch('savedStrategies', () => ({}));

  function load(strategy: SavedStrategy): void {
    chainChoice.symbol = strategy.class;
    workspaceBuilder().load(strategy.class, strategy.legs);
  }

  function remove({ name }: SavedStrategy): void {
    void announce(host.call('deleteStrategy', { name }).then(({ problem }) => problem));
  }

  const columns: Column<SavedStrategy>[] = $derived([
    textColumn('Name', 260, ({ name }) => name),
    textColumn('Legs', 400, ({ legs }) => strategyName(legs), { tone: () => 'muted' }),
    { label: 'Actions', width: 70, grow: 0, cell: actions },
  ]);
</script>

{#snippet actions(strategy: SavedStrategy)}
  <button class="small" data-once onclick={() => remove(strategy)}>Delete</button>
{/snippet}

<Table
  label="Saved strategies"
  {columns}
  rows={saved.data}
  problem={saved.problem}
  key={({ name }) => name}
  empty="Nothing is saved. Build a strategy and press Save, then click it here to load it."
  onopen={load}
/>

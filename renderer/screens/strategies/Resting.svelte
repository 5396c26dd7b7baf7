<script lang="ts">
  import { strategyName, strategyTitle, type StrategySummary } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { levelText, priceText } from '../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';

  const resting = watch('strategies', () => chainChoice.listed && { class: chainChoice.symbol });

  const columns: Column<StrategySummary>[] = [
    textColumn('Strategy', 310, ({ legs }) => strategyTitle(legs), { grow: 3 }),
    numberColumn('Book bid', 90, ({ bids }) => levelText(bids[0])),
    numberColumn('Book offer', 90, ({ asks }) => levelText(asks[0])),
    numberColumn('Derived bid', 84, ({ derived }) => priceText(derived.bid)),
    numberColumn('Derived offer', 90, ({ derived }) => priceText(derived.ask)),
    textColumn('Legs', 200, ({ legs }) => strategyName(legs), { tone: () => 'muted', grow: 4 }),
  ];
</script>

<Table
  label="Resting strategies"
  {columns}
  rows={resting.data}
  problem={resting.problem}
  key={({ legs }) => strategyName(legs)}
  empty="No strategy rests in {chainChoice.symbol}. When one does, click it here to trade it."
  onopen={(strategy) => workspaceBuilder().load(strategy.class, strategy.legs)}
/>

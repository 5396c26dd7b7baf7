<script lang="ts">
  import { formatCount, formatInstant, strategyTitle, type Exposure } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { priceText, sizedPriceText } from '../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { sideColumn } from '../../trading/blotters/columns.ts';
  import ResponseDialog from './ResponseDialog.svelte';

  const exposures = watch('complexExposures', () => ({}));
  let answering = $state.raw<Exposure>();

  const columns: Column<Exposure>[] = $derived([
    textColumn('Ends', 96, ({ endsAt }) => formatInstant(endsAt).slice(11)),
    sideColumn(({ side }) => side),
    numberColumn('Qty', 50, ({ qty }) => formatCount(qty)),
    textColumn('Strategy', 310, ({ legs }) => strategyTitle(legs)),
    numberColumn('Net price', 70, ({ price }) => priceText(price) || 'Market'),
    numberColumn('Best response', 100, ({ bestResponse }) => sizedPriceText(bestResponse)),
    textColumn('Firm', 50, ({ firm }) => firm),
    ...(acting.user ? [{ label: 'Actions', width: 90, grow: 0, cell: actions }] : []),
  ]);
</script>

{#snippet actions(exposure: Exposure)}
  <button class="small" onclick={() => (answering = exposure)}>Respond…</button>
{/snippet}

<Table
  label="Exposures"
  {columns}
  rows={exposures.data}
  problem={exposures.problem}
  key={({ exposure }) => exposure}
  empty="No order is exposed. An exposure lasts {exchange.directory.settings
    .exposurePeriod} ms, so pause the clock before sending one to answer it by hand."
/>

{#if answering && acting.user}
  {@const opened = answering}
  <ResponseDialog
    {opened}
    user={acting.user}
    running={exposures.data?.some(({ exposure }) => exposure === opened.exposure) ?? false}
    onclose={() => (answering = undefined)}
  />
{/if}

<!-- The preview of a span's review: its totals, one page of its rulings, and the arithmetic of the chosen one. -->
<script lang="ts" module>
  export const PAGE_ROWS = 200;

  export const STATISTIC_NAMES = {
    penalty: 'Worst-case penalty, $',
    contracts: 'Contracts',
    notional: 'Notional value, $',
    trades: 'Trades',
  } as const;
</script>

<script lang="ts">
  import {
    DOLLAR,
    formatCount,
    RULING_OUTCOMES,
    type Ruling,
    type SpanPreview,
    type SpanRow,
  } from '../../../../engine/index.ts';
  import Empty from '../../../parts/Empty.svelte';
  import Facts from '../../../parts/Facts.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import { NOTHING, priceText } from '../../../parts/format.ts';
  import Rule from '../../../parts/Rule.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { seriesColumn } from '../../../trading/blotters/columns.ts';
  import RulingSteps from '../../../trading/fills/RulingSteps.svelte';
  import Toolbar from '../records/Toolbar.svelte';

  interface Props {
    /** Undefined while it loads. */
    preview: SpanPreview | undefined;
    outcome: Ruling['outcome'] | undefined;
    from: number;
  }

  let { preview, outcome = $bindable(), from = $bindable() }: Props = $props();

  const OUTCOMES = {
    adjust: 'Adjust',
    nullify: 'Nullify',
    stands: 'Stands',
    barred: 'Barred',
    undetermined: 'Needs a price',
  };

  let chosenId = $state<number>();
  const totals = $derived(preview?.totals);
  const all = $derived(RULING_OUTCOMES.reduce((sum, each) => sum + (totals?.[each] ?? 0), 0));
  const listed = $derived(outcome ? (totals?.[outcome] ?? 0) : all);
  const chosen = $derived(
    preview?.rows?.find(({ ruling }) => ruling.tradeId === chosenId) ?? preview?.rows?.[0],
  );
  const options = $derived([
    { value: 'all' as const, label: `All ${formatCount(all)}` },
    ...RULING_OUTCOMES.map((value) => ({
      value,
      label: `${OUTCOMES[value]} ${formatCount(totals?.[value] ?? 0)}`,
    })),
  ]);
  const statistics = $derived(
    Object.fromEntries(
      (preview?.event?.statistics ?? []).map(({ name, value, threshold, percent }) => {
        const unit = name === 'penalty' || name === 'notional' ? DOLLAR : 1;
        const [shown, of] = [value, threshold].map((each) => formatCount(Math.floor(each / unit)));
        return [STATISTIC_NAMES[name], `${String(shown)} of ${String(of)} · ${percent}%`];
      }),
    ),
  );

  const fixed = { grow: 0 };
  const columns: Column<SpanRow>[] = [
    numberColumn('Trade', 50, (row) => String(row.ruling.tradeId), fixed),
    { ...timeColumn((row) => row.at), ...fixed },
    { ...seriesColumn((row) => row.ruling.series), ...fixed },
    textColumn('Buyer', 52, (row) => row.buyer ?? NOTHING, fixed),
    textColumn('Seller', 52, (row) => row.seller ?? NOTHING, fixed),
    numberColumn('Qty', 44, (row) => formatCount(row.qty), fixed),
    numberColumn('Price', 48, (row) => priceText(row.price), fixed),
    numberColumn('Theoretical', 76, (row) => priceText(row.ruling.theoretical), fixed),
    textColumn(
      'Ruling',
      100,
      ({ ruling }) =>
        ruling.outcome === 'adjust' ? `Adjust to ${priceText(ruling.price)}` : OUTCOMES[ruling.outcome],
      {
        ...fixed,
        tone: ({ ruling }) =>
          (
            ({
              adjust: undefined,
              nullify: 'bad',
              stands: 'muted',
              barred: 'muted',
              undetermined: 'warn',
            }) as const
          )[ruling.outcome],
      },
    ),
    textColumn('Reason', 200, (row) => row.ruling.steps.at(-1)?.text),
  ];
</script>

<section aria-label="Preview">
  {#if preview && totals}
    {#if preview.event}
      {@const { met, percent } = preview.event}
      <div class="stack padded event">
        <p>
          <strong class:warn={!met}>{met ? 'A' : 'Not a'} Significant Market Event.</strong>
          The statistics add up to {percent}%. It takes 150% with one at 75%, or the whole penalty.
          <Rule rule="Options 3 §20(e)(1)" />
        </p>
        <Facts facts={statistics} />
      </div>
    {/if}
    <Toolbar>
      <div class="totals">
        <Segmented
          label="Totals"
          {options}
          bind:value={() => outcome ?? 'all', (value) => (outcome = value === 'all' ? undefined : value)}
        />
      </div>
      {#if listed > PAGE_ROWS || from > 0}
        <span class="muted push clip">
          {formatCount(from + 1)} to {formatCount(Math.min(from + PAGE_ROWS, listed))}
        </span>
        <button disabled={from === 0} onclick={() => (from -= PAGE_ROWS)}>Previous</button>
        <button disabled={from + PAGE_ROWS >= listed} onclick={() => (from += PAGE_ROWS)}>Next</button>
      {/if}
    </Toolbar>
    {#key from}
      <Table
        label="Rulings"
        {columns}
        rows={preview.rows}
        key={(row) => row.ruling.tradeId}
        empty="No trade has that outcome."
        marked={(row) => row === chosen}
        onopen={(row) => (chosenId = row.ruling.tradeId)}
      />
    {/key}
    {#if chosen}<div class="padded steps">
        <RulingSteps ruling={chosen.ruling} when="If applied now" />
      </div>{/if}
  {:else if preview}
    <Empty>
      Give a span of time to see what would become of each trade in it. Nothing changes until you apply it.
    </Empty>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
  }

  .event {
    border-bottom: 1px solid var(--line);
  }

  .totals {
    flex: 0 1 680px;
    white-space: nowrap;
  }

  .steps {
    flex: none;
    height: 165px;
    border-top: 1px solid var(--line);
    overflow: auto;
  }
</style>

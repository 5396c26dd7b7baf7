<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { ChainRow } from '../../../api/index.ts';
  import { formatStrike, type Right, type SeriesSummary, type TwoSided } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import { priceText, sizeText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import { RowWindow } from '../../parts/table/paging.svelte.ts';
  import Table from '../../parts/table/Table.svelte';
  import { chainChoice } from './chain-choice.ts';
  import ChainTools from './ChainTools.svelte';
  import ClassNotes from './ClassNotes.svelte';
  import { indexOfTheMoney, isInTheMoney } from './moneyness.ts';
  import { imbalanceText, indicativeText, stateText } from './opening-text.ts';
  import PriceButton from './PriceButton.svelte';
  import type { PricePick, QuoteSide } from './series.svelte.ts';

  interface Props {
    /** The series to highlight. When it changes, the chain moves to show it. */
    selected: SeriesSummary | null | undefined;
    /** Whether to show the national best prices instead of this exchange's. */
    nbbo: boolean;
    onpick: (pick: PricePick) => void;
    tools?: Snippet;
  }

  const { selected, nbbo, onpick, tools: moreTools }: Props = $props();

  const keyOf = ({ root, strike }: ChainRow): string => `${root} ${strike}`;

  const id = $derived(
    chainChoice.expiration ? { class: chainChoice.symbol, expiration: chainChoice.expiration } : undefined,
  );
  const shown = new RowWindow();
  const strikes = watch('strikes', () => id);
  const chain = watch('chain', () => id && { ...id, from: shown.from, count: shown.count });
  // Rows that are out of view have a strike and no prices.
  const rows = $derived.by((): ChainRow[] | undefined => {
    const priced = chain.data && new Map(chain.data.rows.map((row) => [keyOf(row), row]));
    return priced ? strikes.data?.map((row) => priced.get(keyOf(row)) ?? row) : undefined;
  });
  const underlying = $derived(chain.data?.underlying);
  const loaded = $derived(rows && `${chainChoice.symbol} ${chainChoice.expiration}`);
  const unopened = $derived(chain.data?.unopened);
  const waiting = $derived(!unopened ? 'none' : unopened.all ? 'all' : 'some');
  const selectedName = $derived(selected?.name);
  let table = $state<{ centre(index: number): void }>();

  $effect(() => {
    if (loaded) void tick().then(() => table?.centre(indexOfTheMoney(rows ?? [], underlying)));
  });

  $effect(() => {
    if (selectedName) untrack(() => selected && chainChoice.reveal(selected));
  });

  const TONES = { open: 'muted', closed: 'muted', 'pre-open': 'warn', halted: 'bad' } as const;

  const seriesOf = (row: ChainRow, right: Right) => (right === 'C' ? row.call : row.put);
  const quoteOf = (series: SeriesSummary | undefined): TwoSided => (nbbo ? series?.nbbo : series) ?? {};

  function columnsOf(right: Right, bid: Snippet<[ChainRow]>, ask: Snippet<[ChainRow]>): Column<ChainRow>[] {
    const shaded = (row: ChainRow) => isInTheMoney(right, row.strike, underlying);
    const plain = (label: string, text: (series: SeriesSummary | undefined) => string) =>
      numberColumn<ChainRow>(label, 46, (row) => text(seriesOf(row, right)), { shaded, tone: () => 'muted' });
    const about = (
      label: string,
      width: number,
      text: (series: SeriesSummary) => string,
      align?: 'right',
    ) => {
      const textOf = (series: SeriesSummary | undefined) => series && text(series);
      const tone = (row: ChainRow) => TONES[seriesOf(row, right)?.state ?? 'open'];
      return textColumn<ChainRow>(label, width, (row) => textOf(seriesOf(row, right)), {
        shaded,
        align,
        tone: align ? undefined : tone,
      });
    };
    const prices: Column<ChainRow>[] = [
      { label: 'Bid', width: 54, align: 'right', cell: bid, shaded },
      { label: 'Offer', width: 54, align: 'right', cell: ask, shaded },
    ];
    const quote = [
      plain('Size', (series) => sizeText(quoteOf(series).bid?.size)),
      ...prices,
      plain('Size', (series) => sizeText(quoteOf(series).ask?.size)),
    ];
    const outward = (inner: Column<ChainRow>[], outer: Column<ChainRow>[]) =>
      right === 'C' ? [...outer.toReversed(), ...inner] : [...inner, ...outer];
    if (waiting === 'all') {
      return outward(prices, [
        about('Opening', 58, indicativeText, 'right'),
        about('Imbalance', 67, imbalanceText, 'right'),
        about('State', 86, stateText),
      ]);
    }
    if (waiting === 'some') {
      const brief = (series: SeriesSummary) =>
        [stateText(series), indicativeText(series)].filter(Boolean).join(', ');
      return outward(quote, [about('State', 118, brief)]);
    }
    const last = { ...plain('Last', (series) => priceText(series?.last)), width: 54 };
    const volume = plain('Vol', (series) => sizeText(series?.volume));
    return outward(quote, [last, volume]);
  }

  const columns = $derived<Column<ChainRow>[]>([
    ...columnsOf('C', callBid, callAsk),
    { label: 'Strike', width: waiting === 'none' ? 68 : 52, align: 'center', cell: strike },
    ...columnsOf('P', putBid, putAsk),
  ]);
</script>

{#snippet price(series: SeriesSummary | undefined, side: QuoteSide)}
  {#if series}
    <div class="price" class:selected={series.name === selectedName}>
      <PriceButton pick={{ series: series.name, side, price: quoteOf(series)[side]?.price }} {onpick} />
    </div>
  {/if}
{/snippet}
{#snippet callBid(row: ChainRow)}{@render price(row.call, 'bid')}{/snippet}
{#snippet callAsk(row: ChainRow)}{@render price(row.call, 'ask')}{/snippet}
{#snippet putBid(row: ChainRow)}{@render price(row.put, 'bid')}{/snippet}
{#snippet putAsk(row: ChainRow)}{@render price(row.put, 'ask')}{/snippet}
{#snippet strike(row: ChainRow)}
  <div class="strike clip">
    {#if row.root !== chainChoice.symbol}<small class="muted">{row.root}</small>{/if}
    {formatStrike(row.strike)}
  </div>
{/snippet}

<Panel title="Chain">
  {#snippet tools()}
    <ChainTools {underlying} />
    <div class="push">{@render moreTools?.()}</div>
  {/snippet}
  {#if chainChoice.listed}<ClassNotes listed={chainChoice.listed} {unopened} />{/if}
  {#if chainChoice.expiration}
    <div class="rights">
      <strong>Calls</strong><span class="muted">Shaded: in the money</span><strong>Puts</strong>
    </div>
    <Table
      bind:this={table}
      label="Chain"
      {columns}
      {rows}
      problem={chain.problem}
      key={keyOf}
      onview={shown.cover}
      empty="This expiration has no series left. Choose another."
    />
  {:else}
    <Empty>No series are listed here. List some under Operations, Listings.</Empty>
  {/if}
</Panel>

<style>
  .rights {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    padding-top: 4px;
    font-size: 11px;
    text-align: center;
  }

  .price {
    height: 100%;
  }

  .selected {
    box-shadow:
      inset 0 1px var(--accent),
      inset 0 -1px var(--accent);
    background: var(--hover);
  }

  .strike {
    border-inline: 1px solid var(--line);
    background: var(--raised);
    font-weight: 600;
  }
</style>

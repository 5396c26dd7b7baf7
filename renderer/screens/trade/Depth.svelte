<script lang="ts">
  import { describeImbalance, formatCount, STATE_LABELS, type DepthLevel } from '../../../engine/index.ts';
  import Empty from '../../parts/Empty.svelte';
  import { sizedPriceText, sizeText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import Rule from '../../parts/Rule.svelte';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import AwayQuotes from '../../trading/market/AwayQuotes.svelte';
  import PriceButton from '../../trading/market/PriceButton.svelte';
  import type { PricePick, QuoteSide, SeriesView } from '../../trading/market/series.svelte.ts';

  interface Props {
    series: SeriesView | null | undefined;
    onpick: (pick: PricePick) => void;
  }

  type Rung = DepthLevel & { side: QuoteSide };

  const { series, onpick }: Props = $props();

  // A ladder: offers above, bids below, the best of each in the middle.
  const rungs = $derived<Rung[]>([
    ...(series?.depth.asks ?? []).map((level) => ({ ...level, side: 'ask' as const })).reverse(),
    ...(series?.depth.bids ?? []).map((level) => ({ ...level, side: 'bid' as const })),
  ]);
  const name = $derived(series?.name);
  let table = $state<{ centre(index: number): void }>();

  $effect(() => {
    if (name) queueMicrotask(() => table?.centre(Math.min(series?.depth.asks.length ?? 0, rungs.length - 1)));
  });

  const shaded = (rung: Rung) => rung.side === 'bid';
  const attributed = (rung: Rung) =>
    rung.attributed.map(({ firm, size }) => `${firm} ${formatCount(size)}`).join(', ');

  const columns = $derived<Column<Rung>[]>([
    textColumn('Side', 44, (rung) => (rung.side === 'bid' ? 'Bid' : 'Offer'), {
      shaded,
      tone: () => 'muted',
    }),
    { label: 'Price', width: 54, align: 'right', cell: price, shaded },
    numberColumn('Size', 48, (rung) => formatCount(rung.size), { shaded }),
    numberColumn('Customer', 64, (rung) => sizeText(rung.customerSize), { shaded }),
    textColumn('Firms', 56, attributed, { shaded }),
  ]);
</script>

{#snippet price({ side, price }: Rung)}
  <PriceButton pick={{ series: name ?? '', side, price }} {onpick} />
{/snippet}

<Panel title="Depth">
  {#snippet tools()}<span class="clip">{name}</span>{/snippet}
  {#if series}
    <p class="inline figures">
      <span class="muted">NBBO</span>
      <strong class="push buy">{sizedPriceText(series.nbbo.bid)}</strong>
      <span class="muted">×</span>
      <strong class="sell">{sizedPriceText(series.nbbo.ask)}</strong>
    </p>
    {#if series.opening}
      {@const { waitingFor, indication } = series.opening}
      <Empty>
        <strong>{STATE_LABELS[series.state]}, so no book is displayed.</strong>
        <span>{waitingFor.text} <Rule rule={waitingFor.rule} /></span>
        <strong class="indication">If it opened now, {describeImbalance(indication)}.</strong>
      </Empty>
    {:else if series.state === 'closed'}
      <Empty>The series is closed, so no book is displayed. Jump the clock to the next opening.</Empty>
    {:else}
      <Table
        bind:this={table}
        label="Book"
        {columns}
        rows={rungs}
        key={(rung) => `${rung.side} ${rung.price}`}
        empty="Nothing is displayed on {exchange.venueName}. Send a Limit Order, or quote as a Market Maker."
      />
    {/if}
    {#if series.depth.away.length > 0}
      <div class="away"><AwayQuotes quotes={series.depth.away} empty="" /></div>
    {/if}
  {:else}
    <Empty>Click a bid or an offer in the chain to see its book.</Empty>
  {/if}
</Panel>

<style>
  p {
    padding: 5px 6px;
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }

  .indication {
    color: var(--text);
  }

  .away {
    flex: none;
    max-height: 40%;
    overflow: auto;
    border-top: 1px solid var(--edge);
  }
</style>

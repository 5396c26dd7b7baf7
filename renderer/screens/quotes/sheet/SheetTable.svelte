<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { SheetRow, TheoreticalValues, ViewData } from '../../../../api/index.ts';
  import { formatStrike } from '../../../../engine/index.ts';
  import { priceText, sizedPriceText } from '../../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { indexOfTheMoney, isInTheMoney } from '../../../trading/market/moneyness.ts';
  import type { QuoteSide } from '../../../trading/market/series.svelte.ts';
  import { quoteDraft } from '../../../trading/quotes/quote-draft.ts';
  import { SIDE_NAMES, type Drafts } from './drafts.svelte.ts';

  interface Props {
    sheet: ViewData<'quoteSheet'> | undefined;
    values: TheoreticalValues['values'] | undefined;
    drafts: Drafts;
    onsend: () => void;
  }

  type Part = 'size' | 'price';

  const { sheet, values, drafts, onsend }: Props = $props();
  const isLoaded = $derived(sheet !== undefined);
  let focused = $state<string>();
  const current = $derived(sheet?.rows.find(({ series }) => series.name === focused));
  const currentNote = $derived(current && (drafts.outcomes.get(current.series.name) ?? current.note));
  let table = $state<{ centre(index: number): void }>();

  $effect(() => {
    if (!isLoaded) return;
    const strikes = untrack(() => sheet?.rows.map(({ series }) => series)) ?? [];
    void tick().then(() => table?.centre(indexOfTheMoney(strikes, sheet?.underlying)));
  });

  function nameOf({ series: { root, class: symbol, strike, right } }: SheetRow): string {
    return `${root === symbol ? '' : `${root} `}${formatStrike(strike)} ${right === 'C' ? 'Call' : 'Put'}`;
  }

  function noteOf({ series: { name }, note }: SheetRow): string | undefined {
    return drafts.outcomes.get(name) ?? (drafts.typed.has(name) ? 'Not sent yet' : note);
  }

  function toneOf({ series: { name } }: SheetRow): 'bad' | 'warn' | 'muted' {
    if (!drafts.typed.has(name)) return 'warn';
    return drafts.outcomes.has(name) ? 'bad' : 'muted';
  }

  /** A quote replaces both sides, so a row starts from the live one. */
  function edit({ series, quote }: SheetRow, side: QuoteSide, part: Part, text: string): void {
    const draft = drafts.typed.get(series.name) ?? quoteDraft(quote);
    drafts.set(series.name, { ...draft, [side]: { ...draft[side], [part]: text } });
  }

  function press(event: KeyboardEvent, row: SheetRow, side: QuoteSide, part: Part): void {
    const { key } = event;
    if (key === 'Enter') onsend();
    else if (key === 'Escape') drafts.discard(row.series.name);
    // An unedited cell's input is already empty, so deleting in it fires no input event. Clear the side here.
    else if ((key === 'Delete' || key === 'Backspace') && row.quote && !drafts.typed.has(row.series.name))
      edit(row, side, part, '');
    // These move the caret, and not the table's focus.
    else if (key === 'ArrowLeft' || key === 'ArrowRight') event.stopPropagation();
  }

  const columns: Column<SheetRow>[] = [
    textColumn('Series', 72, nameOf, {
      shaded: ({ series }) => isInTheMoney(series.right, series.strike, sheet?.underlying),
    }),
    numberColumn('NBB', 54, ({ series }) => priceText(series.nbbo.bid?.price)),
    numberColumn('Theo', 54, ({ series }) => priceText(values?.[series.name]), { tone: () => 'muted' }),
    numberColumn('NBO', 54, ({ series }) => priceText(series.nbbo.ask?.price)),
    numberColumn('Live bid', 88, ({ quote }) => sizedPriceText(quote?.bid), { tone: () => 'buy' }),
    numberColumn('Live offer', 88, ({ quote }) => sizedPriceText(quote?.ask), { tone: () => 'sell' }),
    { label: 'Size', width: 50, align: 'center', cell: bidSize },
    { label: 'Bid', width: 62, align: 'center', cell: bidPrice },
    { label: 'Offer', width: 62, align: 'center', cell: askPrice },
    { label: 'Size', width: 50, align: 'center', cell: askSize },
    textColumn('Note', 200, noteOf, { grow: 4, tone: toneOf }),
  ];
</script>

{#snippet entry(row: SheetRow, side: QuoteSide, part: Part)}
  {@const draft = drafts.typed.get(row.series.name)}
  <input
    type="text"
    class="entry"
    class:typed={draft}
    data-stop
    inputmode="decimal"
    autocomplete="off"
    aria-label="{nameOf(row)} {SIDE_NAMES[side].toLowerCase()} {part}"
    value={draft?.[side][part] ?? ''}
    oninput={(event) => edit(row, side, part, event.currentTarget.value)}
    onfocus={(event) => {
      focused = row.series.name;
      event.currentTarget.select();
    }}
    onkeydown={(event) => press(event, row, side, part)}
  />
{/snippet}
{#snippet bidSize(row: SheetRow)}{@render entry(row, 'bid', 'size')}{/snippet}
{#snippet bidPrice(row: SheetRow)}{@render entry(row, 'bid', 'price')}{/snippet}
{#snippet askPrice(row: SheetRow)}{@render entry(row, 'ask', 'price')}{/snippet}
{#snippet askSize(row: SheetRow)}{@render entry(row, 'ask', 'size')}{/snippet}

<Table
  bind:this={table}
  label="Quote sheet"
  {columns}
  rows={sheet?.rows}
  key={({ series }) => series.name}
  empty="No series is listed for this expiration. Choose another."
/>

<!-- The column cuts a long note short, so the current row's note is also shown in full. -->
{#if current && currentNote}<p class="foot {toneOf(current)}">
    <strong>{nameOf(current)}:</strong>
    {currentNote}
  </p>{:else}<p class="foot muted clip">
    Type in a row. <kbd>Tab</kbd> and <kbd>↑ ↓</kbd> move, <kbd>Enter</kbd> sends every typed row and
    <kbd>Esc</kbd> discards one. Empty both prices to remove a quote.
  </p>{/if}

<style>
  .foot {
    flex: none;
    padding: 3px 10px;
    border-top: 1px solid var(--line);
  }

  input.entry[data-stop] {
    width: calc(100% - 4px);
    height: 20px;
    padding: 0 4px;
    border-color: var(--line);
    text-align: right;
  }

  input.typed[data-stop] {
    border-color: var(--accent);
  }
</style>

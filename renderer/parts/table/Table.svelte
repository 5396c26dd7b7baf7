<!-- Draws only the rows in view. It fills a flex column, or elsewhere is as tall as its rows. -->
<script lang="ts" generics="Row">
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import type { Problem } from '../../../engine/index.ts';
  import Empty from '../Empty.svelte';
  import { moveFocus } from './arrow-keys.ts';
  import type { Column } from './columns.ts';
  import { ColumnWidths, mayOverflow } from './figures.ts';

  interface Props {
    label: string;
    columns: readonly Column<Row>[];
    /** Undefined while they load. */
    rows: readonly Row[] | undefined;
    /** Shown while they load, where that can take long enough to notice. */
    waiting?: string;
    key: (row: Row) => string | number;
    /** Says what to do to get some rows. */
    empty: string;
    problem?: Problem;
    marked?: (row: Row) => boolean;
    onopen?: (row: Row) => void;
    onmore?: () => void;
    /** Whether scrolling near the last row also calls `onmore`. */
    endless?: boolean;
    /** Tells which rows are in view. */
    onview?: (first: number, count: number) => void;
    /** Says that `rows` is only part of the table, and where it lies. The rest is drawn blank. */
    part?: { readonly from: number; readonly total: number };
    /** Whether text wraps, and each row grows to hold it. */
    wraps?: boolean;
  }

  const {
    label,
    columns,
    rows,
    waiting,
    key,
    empty,
    problem,
    marked,
    onopen,
    onmore,
    endless,
    onview,
    part,
    wraps,
  }: Props = $props();

  const ROW_HEIGHT = 24;
  const ROWS_AHEAD = 15;
  let scroller = $state<HTMLElement>();
  let virtualizer = $state<VirtualizerHandle>();
  const from = $derived(part?.from ?? 0);
  const places = $derived<readonly (Row | undefined)[]>(
    part ? Array.from({ length: part.total }, (_, index) => rows?.[index - from]) : (rows ?? []),
  );

  let height = $state(0);
  let firstInView = $state(0);
  const countInView = $derived(Math.ceil(height / ROW_HEIGHT));

  const columnWidths = new ColumnWidths();
  const widths = $derived(
    columnWidths.fit(
      columns,
      places.slice(firstInView, firstInView + countInView).filter((row) => row !== undefined),
    ),
  );
  const tracks = $derived(
    columns.map(({ width, grow = 1 }, place) => `minmax(${widths[place]}px, ${grow * width}fr)`).join(' '),
  );
  const leastWidth = $derived(widths.reduce((sum, width) => sum + width, 0));

  $effect(() => onview?.(firstInView, countInView));

  /**
   * The virtualizer's own `scrollToIndex` holds on for a moment, and undoes a scroll that the user makes
   * then.
   */
  export function centre(index: number): void {
    if (!scroller) return;
    const rowsAbove = Math.floor((scroller.clientHeight / ROW_HEIGHT - 1) / 2);
    scroller.scrollTop = (index - rowsAbove) * ROW_HEIGHT;
  }

  /** Scrolls just far enough to show a row, whatever the heights of those above it. */
  export function reveal(index: number): void {
    virtualizer?.scrollToIndex(index, { align: 'nearest' });
  }

  function scrolled(offset: number): void {
    firstInView = wraps ? (virtualizer?.findItemIndex(offset) ?? 0) : Math.floor(offset / ROW_HEIGHT);
    if (endless && (offset + height) / ROW_HEIGHT + ROWS_AHEAD >= (rows?.length ?? 0)) onmore?.();
  }

  function open(event: Event, row: Row): void {
    if (event.target instanceof Element && event.target.closest('button')) return;
    // Otherwise the same Enter would press the first button of the dialog that it opens.
    event.preventDefault();
    onopen?.(row);
  }
</script>

<div
  class={['table', { wraps }]}
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={places.length + 1}
  aria-busy={!rows && !problem}
  style:--tracks={tracks}
  style:--row="{ROW_HEIGHT}px"
  bind:this={scroller}
  bind:offsetHeight={height}
  onkeydown={moveFocus}
>
  <div class="sheet" style:min-width="{leastWidth}px">
    <div class="row head muted" role="row" aria-rowindex="1">
      {#each columns as column, index (index)}
        <div class="clip" role="columnheader" style:text-align={column.align}>{column.label}</div>
      {/each}
    </div>
    {#if scroller}
      <Virtualizer
        bind:this={virtualizer}
        data={places}
        getKey={(row, index) => (row === undefined ? `blank ${index}` : key(row))}
        itemSize={ROW_HEIGHT}
        startMargin={ROW_HEIGHT}
        scrollRef={scroller}
        onscroll={scrolled}
      >
        {#snippet children(row, index)}
          {#if row === undefined}<div class="row"></div>{:else}
            <div
              class="row"
              role="row"
              tabindex="-1"
              aria-rowindex={index + 2}
              aria-selected={marked?.(row)}
              data-stop={onopen && ''}
              onclick={(event) => open(event, row)}
              onkeydown={(event) => event.key === 'Enter' && open(event, row)}
            >
              {#each columns as column, place (place)}
                {@const text = column.text?.(row)}
                <div
                  class={[
                    column.tone?.(row),
                    { clip: mayOverflow(column, text), shaded: column.shaded?.(row), drawn: column.cell },
                  ]}
                  role="gridcell"
                  title={text}
                  style:text-align={column.align}
                >
                  {#if column.cell}{@render column.cell(row)}{:else}{text}{/if}
                </div>
              {/each}
            </div>
          {/if}
        {/snippet}
      </Virtualizer>
    {/if}
  </div>
  {#if problem || (rows && places.length === 0)}<Empty>
      {problem?.text ?? empty}
    </Empty>{:else if !rows && waiting}<Empty>
      {waiting}
    </Empty>{/if}
  {#if onmore}
    <div class="more" role="row">
      <div role="gridcell"><button class="small" onclick={onmore}>Load more</button></div>
    </div>
  {/if}
</div>

<style>
  .table {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    scroll-padding-top: var(--row);
    font-size: 12px;
  }

  .row {
    display: grid;
    grid-template-columns: var(--tracks);
    height: var(--row);
    border-bottom: 1px solid var(--line);
    line-height: calc(var(--row) - 1px);
    white-space: nowrap;
    outline-offset: -2px;
  }

  .row > :not(.drawn) {
    padding: 0 6px;
  }

  .wraps .row:not(.head) {
    height: auto;
    min-height: var(--row);
    line-height: 15px;
  }

  .wraps .row:not(.head) > :not(.drawn) {
    padding-block: 4px;
    white-space: normal;
  }

  .wraps .row:focus-within {
    background: var(--hover);
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    /* At a fractional zoom, rows would show through a seam above the header. The shadow covers it. */
    box-shadow: 0 -2px var(--panel);
    background: var(--panel);
    font-size: 11px;
  }

  .row[data-stop] {
    cursor: pointer;
  }

  .row[data-stop]:hover {
    background: var(--hover);
  }

  .row[aria-selected='true'] {
    box-shadow: inset 3px 0 var(--accent);
    font-weight: 600;
  }

  .shaded {
    background: var(--shade);
  }

  .more {
    align-self: center;
    margin: 6px;
  }
</style>

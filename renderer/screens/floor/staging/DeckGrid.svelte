<!-- The deck's rows. A staged ticket is edited in its cells, and a letter acts on the row whose tick box has the keyboard. -->
<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import type { TicketRow } from '../../../../api/index.ts';
  import {
    formatCount,
    formatLeg,
    formatPrice,
    instructionLabels,
    TIF_LABELS,
    type Problem,
    type TicketRequest,
  } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { priceText, SIDE_LABELS, sizeText } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import Cell from './Cell.svelte';
  import type { Entry } from './entries.ts';
  import { droppedText, notesText, outcomeText, resultText, resultTone, stateText } from './ticket-status.ts';

  interface Props {
    rows: readonly Entry[] | undefined;
    part: { from: number; total: number } | undefined;
    problem: Problem | undefined;
    ticked: SvelteMap<string, Entry>;
    namesBaskets: boolean;
    onopen: (entry: Entry) => void;
    /** What a key, such as `R` or `Shift+R`, does. It is given the row that has the keyboard. */
    keys: Readonly<Partial<Record<string, (entry: Entry | undefined) => void>>>;
    onview: (first: number, count: number) => void;
  }

  const { rows, part, problem, ticked, namesBaskets, onopen, keys, onview }: Props = $props();

  const PAGE = 15;
  let frame = $state<HTMLElement>();
  let table = $state<{ reveal(index: number): void }>();
  /** The place of a row that is to get the keyboard as soon as it is drawn. */
  let wanted = $state<number>();
  let lastPlace = 0;

  const grid = (): HTMLElement | null | undefined => frame?.querySelector<HTMLElement>('[role=grid]');

  export function goTo(place = lastPlace): void {
    grid()?.focus({ preventScroll: true });
    if (!part?.total) return;
    wanted = Math.max(0, Math.min(place, part.total - 1));
    table?.reveal(wanted);
  }

  const takesKeyboard = (place: number) => (box: HTMLElement) => {
    if (wanted !== place) return;
    // The virtualizer keeps a new row hidden, where it cannot take the keyboard, until it has measured it.
    let request = 0;
    const attempt = (): void => {
      if (document.activeElement === grid()) box.focus({ preventScroll: true });
      if (document.activeElement === grid()) request = requestAnimationFrame(attempt);
      else wanted = undefined;
    };
    request = requestAnimationFrame(attempt);
    return () => cancelAnimationFrame(request);
  };

  /** The deck keeps the keyboard when the row that had it leaves, or the cell that had it is locked. */
  let hadKeyboard: Element | undefined;
  $effect(() => {
    if (!rows || !hadKeyboard || hadKeyboard.isConnected) return;
    hadKeyboard = undefined;
    // It goes to no other row, where the next key would act on an order that the user did not choose.
    if (document.activeElement === document.body) grid()?.focus({ preventScroll: true });
  });

  function entryAt(target: Element): Entry | undefined {
    const place = Number(target.closest('[role=row]')?.ariaRowIndex) - 2;
    return rows?.find((each) => each.place === place);
  }

  /** Set by a character that is no deck key. The user is typing text in the wrong place, and its letters must not act. */
  let isTyping = false;

  function onfocusin({ target }: FocusEvent): void {
    isTyping = false;
    hadKeyboard = target as Element;
    lastPlace = entryAt(hadKeyboard)?.place ?? lastPlace;
  }

  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target.matches('textarea, select, input:not([type=checkbox])')) {
      if (event.key === 'Escape' || (event.key === 'Enter' && !target.matches('select')))
        target.closest('[role=row]')?.querySelector('input')?.focus();
      return;
    }
    if (event.key === 'Enter' && target.matches('button')) return;
    const jumps = { Home: 0, End: Infinity, PageUp: lastPlace - PAGE, PageDown: lastPlace + PAGE };
    const letter = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const act = keys[event.shiftKey ? `Shift+${letter}` : letter];
    const isCharacter = event.key.length === 1;
    if (event.key === 'Escape') isTyping = false;
    if (isCharacter && !act && !isTyping && ![' ', '?'].includes(event.key)) {
      isTyping = true;
      toast(`"${event.key}" is not a deck key, so the others are off. Press Esc to use them again.`);
    }
    if (isTyping && (isCharacter || act)) return event.preventDefault();
    if (event.key in jumps) goTo(jumps[event.key as keyof typeof jumps]);
    else if (!act) return;
    else if (!event.repeat) act(entryAt(target));
    event.preventDefault();
  }

  async function edit(before: TicketRow, request: TicketRequest): Promise<void> {
    const command = { type: 'editTicket' as const, by: before.user, ticket: before.number, request };
    const { result, problem } = await host.call('command', command);
    const dropped = result && droppedText(before, result.events);
    if (problem) toast(problem.text, 'bad');
    else if (dropped) toast(dropped);
  }

  /** What every cell of a row shares. `change` turns the typed text into request keys. */
  const cell = ({ name, ticket }: Entry, label: string, change: (text: string) => TicketRequest) => ({
    label: `${label} of ${name}`,
    locked: ticket?.state !== 'staged',
    onsave: async (text: string) => ticket && edit(ticket, change(text)),
  });

  const CROSS_SIDES = { buy: 'Cross, buy', sell: 'Cross, sell' };
  const isCross = ({ ticket }: Entry): boolean => ticket?.terms.type === 'cross';
  const hasCross = $derived(rows?.some(isCross) ?? false);

  function notes({ ticket, order }: Entry): string {
    if (ticket || !order) return ticket ? notesText(ticket) : '';
    const { stop, id } = order.order;
    const labels = instructionLabels(order.order, exchange.status.venue);
    return [`Order ${id}`, ...(stop === undefined ? [] : [`Stop ${formatPrice(stop)}`]), ...labels].join(
      ', ',
    );
  }

  const fixed = { grow: 0 };
  const columns: Column<Entry>[] = $derived([
    { label: 'Ticket', width: 70, grow: 0, cell: tick },
    ...(namesBaskets ? [textColumn<Entry>('Basket', 70, ({ ticket }) => ticket?.basket)] : []),
    textColumn('Customer', 68, ({ terms }) => terms.customer),
    { label: 'Side', width: hasCross ? 92 : 54, grow: 0, cell: side },
    { label: 'Qty', width: 56, grow: 0, align: 'right', cell: quantity },
    { label: 'Series or legs', width: 204, grow: 0.5, cell: instrument },
    { label: 'Price', width: 62, grow: 0, align: 'right', cell: price },
    numberColumn('Bid', 46, ({ bid }) => priceText(bid), fixed),
    numberColumn('Offer', 46, ({ ask }) => priceText(ask), fixed),
    { label: 'TIF', width: 54, grow: 0, cell: timeInForce },
    numberColumn('Filled', 44, ({ order }) => sizeText(order?.filled ?? 0), fixed),
    numberColumn('Leaves', 50, ({ order }) => (order ? formatCount(order.leaves) : ''), fixed),
    textColumn('State', 80, ({ ticket }) => (ticket ? stateText(ticket) : 'Sent'), {
      grow: 0,
      tone: ({ ticket }) => (ticket?.heldBack ? 'bad' : undefined),
    }),
    textColumn(
      'Check or outcome',
      170,
      ({ ticket, order }) => (ticket ? resultText(ticket) : order && outcomeText(order)),
      {
        grow: 3,
        tone: ({ ticket }) => ticket && resultTone(ticket),
      },
    ),
    textColumn('Notes', 100, notes, { grow: 3 }),
  ]);
</script>

{#snippet tick(row: Entry)}
  <div class="inline pick">
    <input
      type="checkbox"
      aria-label="Select {row.name}"
      onclick={(event) => event.stopPropagation()}
      data-stop
      {@attach takesKeyboard(row.place)}
      bind:checked={
        () => ticked.has(row.name), (on) => (on ? ticked.set(row.name, row) : ticked.delete(row.name))
      }
    />
    <button class="link" tabindex="-1" aria-label="Open {row.name}" onclick={() => onopen(row)}>
      {row.ticket?.number ?? 'Order'}
    </button>
  </div>
{/snippet}
{#snippet side(row: Entry)}
  <Cell
    {...cell(row, 'Side', (text) => ({ [text]: row.terms.qty }))}
    value={row.terms.side}
    options={optionsFrom(isCross(row) ? CROSS_SIDES : SIDE_LABELS)}
  />
{/snippet}
{#snippet quantity(row: Entry)}
  <Cell
    {...cell(row, 'Quantity', (text) => ({ [row.terms.side]: text }))}
    value={String(row.terms.qty)}
    figure
  />
{/snippet}
{#snippet instrument(row: Entry)}
  <Cell
    {...cell(row, 'Series', (text) =>
      /^\s*(buy|sell)\s/i.test(text) ? { legs: text.trim().split(/\s*[,\n]\s*/) } : { series: text },
    )}
    value={row.terms.legs?.map(formatLeg).join('\n') ?? row.terms.series ?? ''}
    lines
  />
{/snippet}
{#snippet price(row: Entry)}
  <Cell
    {...cell(row, 'Price', (text) => ({ price: /^\s*(market|mkt)\s*$/i.test(text) ? null : text }))}
    value={row.terms.price === undefined ? 'Market' : formatPrice(row.terms.price)}
    figure
  />
{/snippet}
{#snippet timeInForce(row: Entry)}
  <Cell
    {...cell(row, 'Time in force', (tif) => (tif === 'gtd' ? { tif } : { tif, until: null }))}
    value={row.terms.tif ?? 'day'}
    options={optionsFrom(TIF_LABELS)}
  />
{/snippet}

<div class="frame" role="presentation" bind:this={frame} {onkeydown} {onfocusin}>
  <Table
    bind:this={table}
    label="Staged tickets"
    {columns}
    {rows}
    {part}
    {problem}
    {onview}
    wraps
    key={({ name }) => name}
    marked={({ name }) => ticked.has(name)}
    empty="No tickets here. Press Stage beside Send on any ticket, or bring in a file under Import."
  />
</div>

<style>
  .frame {
    display: contents;
  }

  .pick {
    height: 23px;
    padding: 0 0 0 8px;
  }
</style>

<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import type { TicketRow } from '../../../../api/index.ts';
  import {
    formatLeg,
    formatPrice,
    TIF_LABELS,
    type Problem,
    type TicketRequest,
  } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { SIDE_LABELS } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import { textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce } from '../../../state/commands.ts';
  import { ticketCapacityOptions } from '../../../trading/choices.ts';
  import Cell from './Cell.svelte';
  import { notesText, resultText, resultTone, stateText } from './ticket-status.ts';

  interface Props {
    rows: readonly TicketRow[] | undefined;
    problem: Problem | undefined;
    selected: SvelteSet<number>;
    onopen: (ticket: number) => void;
    onmore: (() => void) | undefined;
  }

  const { rows, problem, selected, onopen, onmore }: Props = $props();

  function edit({ user: by, number: ticket }: TicketRow, request: TicketRequest): Promise<void> {
    const answer = host.call('command', { type: 'editTicket', by, ticket, request });
    return announce(answer.then((each) => each.problem));
  }

  /** What every cell of a row shares. `change` turns the typed text into request keys. */
  const cell = (row: TicketRow, label: string, change: (text: string) => TicketRequest) => ({
    label: `${label} of ticket ${row.number}`,
    locked: row.state !== 'staged',
    onsave: (text: string) => edit(row, change(text)),
  });

  const CROSS_SIDES = { buy: 'Cross, buy', sell: 'Cross, sell' };
  const hasCross = $derived(rows?.some(({ terms }) => terms.type === 'cross') ?? false);

  const columns: Column<TicketRow>[] = $derived([
    { label: 'Ticket', width: 66, grow: 0, cell: ticket },
    { label: 'Side', width: hasCross ? 96 : 56, grow: 0, cell: side },
    { label: 'Qty', width: 58, grow: 0, align: 'right', cell: quantity },
    { label: 'Series or legs', width: 190, grow: 2, cell: instrument },
    { label: 'Price', width: 62, grow: 0, align: 'right', cell: price },
    { label: 'TIF', width: 58, grow: 0, cell: timeInForce },
    { label: 'Capacity', width: 146, grow: 0, cell: capacity },
    { label: 'Position', width: 66, grow: 0, cell: position },
    textColumn('Notes', 110, notesText, { grow: 2 }),
    textColumn('State', 138, stateText, {
      grow: 0,
      tone: (row) => (row.heldBack ? 'bad' : undefined),
    }),
    textColumn('Check or outcome', 230, resultText, { grow: 2, tone: resultTone }),
  ]);
</script>

{#snippet ticket({ number }: TicketRow)}
  <div class="inline pick">
    <input
      type="checkbox"
      aria-label="Select ticket {number}"
      onclick={(event) => event.stopPropagation()}
      data-stop
      bind:checked={() => selected.has(number), (on) => (on ? selected.add(number) : selected.delete(number))}
    />
    <button class="link" aria-label="Open ticket {number}" onclick={() => onopen(number)}>{number}</button>
  </div>
{/snippet}
{#snippet side(row: TicketRow)}
  <Cell
    {...cell(row, 'Side', (text) => ({ [text]: row.terms.qty }))}
    value={row.terms.side}
    options={optionsFrom(row.terms.type === 'cross' ? CROSS_SIDES : SIDE_LABELS)}
  />
{/snippet}
{#snippet quantity(row: TicketRow)}
  <Cell
    {...cell(row, 'Quantity', (text) => ({ [row.terms.side]: text }))}
    value={String(row.terms.qty)}
    figure
  />
{/snippet}
{#snippet instrument(row: TicketRow)}
  <Cell
    {...cell(row, 'Series', (text) =>
      /^\s*(buy|sell)\s/i.test(text) ? { legs: text.split(',') } : { series: text },
    )}
    value={row.terms.legs?.map(formatLeg).join(', ') ?? row.terms.series ?? ''}
  />
{/snippet}
{#snippet price(row: TicketRow)}
  <Cell
    {...cell(row, 'Price', (text) => ({ price: /^\s*market\s*$/i.test(text) ? null : text }))}
    value={row.terms.price === undefined ? 'Market' : formatPrice(row.terms.price)}
    figure
  />
{/snippet}
{#snippet timeInForce(row: TicketRow)}
  <Cell
    {...cell(row, 'Time in force', (tif) => (tif === 'gtd' ? { tif } : { tif, until: null }))}
    value={row.terms.tif ?? 'day'}
    options={optionsFrom(TIF_LABELS)}
  />
{/snippet}
{#snippet capacity(row: TicketRow)}
  <Cell
    {...cell(row, 'Capacity', (text) => ({ capacity: text }))}
    value={row.capacity}
    options={ticketCapacityOptions()}
  />
{/snippet}
{#snippet position(row: TicketRow)}
  <Cell
    {...cell(row, 'Position', (text) => ({ position: text }))}
    value={row.position}
    options={optionsFrom({ open: 'Open', close: 'Close' })}
  />
{/snippet}

<Table
  label="Staged tickets"
  {columns}
  {rows}
  {problem}
  {onmore}
  key={(row) => row.number}
  marked={(row) => selected.has(row.number)}
  empty="No tickets here. Press Stage beside Send on any ticket, or bring in a file under Import."
/>

<style>
  .pick {
    padding: 0 8px;
  }
</style>

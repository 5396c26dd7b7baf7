<!--
  One basket, or every ticket and working order. An action takes the ticked rows. With none ticked, a key takes the row
  that has the keyboard, and a button takes all the tickets on show.
-->
<script lang="ts" module>
  /** The ticket that was last taken to the crowd. It gets the keyboard when the deck is next shown. */
  let inCrowd: number | undefined;
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { OrderRow, TicketNumbers, TicketRow } from '../../../../api/index.ts';
  import { STAGING_LIMITS } from '../../../../engine/index.ts';
  import { query, watch } from '../../../connection/views.svelte.ts';
  import { counted } from '../../../parts/format.ts';
  import { RowWindow } from '../../../parts/table/paging.svelte.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { keysText } from '../../../state/keys.ts';
  import { shortcut } from '../../../state/shortcuts.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import ReplaceDialog from '../../../trading/blotters/ReplaceDialog.svelte';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import { takeToCrowd } from '../crowd/handoff.ts';
  import ActionDialog, { type Action } from './ActionDialog.svelte';
  import CancelDialog from './CancelDialog.svelte';
  import DeckGrid from './DeckGrid.svelte';
  import { entriesOf, isWorking, type Entry } from './entries.ts';
  import PrintedTickets from './PrintedTickets.svelte';
  import TicketDialog from './TicketDialog.svelte';

  interface Props {
    user: string;
    /** Undefined for all of them. */
    basket: string | undefined;
    baskets: readonly string[];
    undo: () => void;
  }

  const { user, basket, baskets, undo }: Props = $props();

  type Kind = keyof TicketNumbers;
  /** The tickets to which each action can apply. */
  const TAKES = {
    'Release now': ['staged', 'armed'],
    'Release at the open': ['staged', 'armed'],
    Disarm: ['armed'],
    Duplicate: ['staged', 'armed', 'released'],
    Scale: ['staged'],
    Move: ['staged', 'released'],
    Remove: ['staged', 'released'],
    Print: ['staged', 'armed', 'released'],
  } satisfies Record<string, Kind[]>;
  type TicketAction = keyof typeof TAKES;

  const inView = new RowWindow();
  const deck = watch('deck', () => ({ user, basket, from: inView.from, count: inView.count }));
  const numbers = watch('ticketNumbers', () => ({ user, basket }));
  const drawn: { rows?: Entry[] } = {};
  const rows = $derived.by(() => (drawn.rows = deck.data && entriesOf(deck.data, drawn.rows)));
  const ticked = new SvelteMap<string, Entry>();
  /** A row that has scrolled out of view is as it was when it was ticked. */
  const tickedRows = $derived(
    [...ticked].map(([name, was]) => rows?.find((row) => row.name === name) ?? was),
  );

  let grid = $state<ReturnType<typeof DeckGrid>>();
  let asking = $state.raw<{ action: Action; tickets: number[]; working: number }>();
  let cancelling = $state.raw<readonly OrderRow[]>();
  let replacing = $state.raw<OrderRow>();
  let printing = $state.raw<readonly TicketRow[]>();
  let opened = $state<number>();
  const openTicket = $derived(rows?.find(({ ticket }) => ticket && ticket.number === opened)?.ticket);

  /** The numbers of the tickets of these kinds among `chosen`, or without it among all on show. */
  function ticketsOf(kinds: readonly Kind[], chosen: readonly Entry[] | undefined): number[] {
    const all = kinds.flatMap((kind) => numbers.data?.[kind] ?? []);
    const among = chosen && new Set(chosen.map(({ ticket }) => ticket?.number));
    return among ? all.filter((number) => among.has(number)) : all;
  }

  const forButtons = $derived(ticked.size > 0 ? tickedRows : undefined);
  const forKeys = (row: Entry | undefined): Entry[] => forButtons ?? (row ? [row] : []);

  function act(action: TicketAction, chosen: readonly Entry[] | undefined): void {
    const tickets = ticketsOf(TAKES[action], chosen);
    const working = ticketsOf(['working'], chosen).length;
    const send = (type: 'duplicateTickets' | 'disarmTickets' | 'removeTickets', done: string): void =>
      void announce(perform({ type, by: user, tickets }, `${counted(tickets.length, 'ticket')} ${done}.`));
    if (tickets.length === 0) toast(`${action} needs a ticket that is ${TAKES[action].join(' or ')}.`);
    else if (action === 'Print') void print(new Set(tickets));
    else if (action === 'Duplicate') send('duplicateTickets', 'duplicated');
    else if (action === 'Disarm') send('disarmTickets', 'disarmed');
    else if (action === 'Remove' && working === 0) {
      send('removeTickets', 'removed');
      ticked.clear();
    } else asking = { action, tickets, working };
  }

  async function print(chosen: ReadonlySet<number>): Promise<void> {
    const sheets: TicketRow[] = [];
    for (const name of basket === undefined ? baskets : [basket]) {
      const whole = { user, basket: name, limit: STAGING_LIMITS.ticketsPerBasket, history: true };
      const { result, problem } = await query('tickets', whole);
      if (problem) return toast(problem.text, 'bad');
      sheets.push(...result.filter(({ number }) => chosen.has(number)));
    }
    printing = sheets;
  }

  const workingOf = (chosen: readonly Entry[]): OrderRow[] =>
    chosen.filter(isWorking).flatMap(({ order }) => order ?? []);

  function cancel(chosen: readonly Entry[]): void {
    const orders = workingOf(chosen);
    if (orders.length > 0) cancelling = orders;
    else toast('Cancel needs a working order. Delete removes a ticket that has not been sent.');
  }

  function open({ ticket, order }: Entry): void {
    if (ticket) opened = ticket.number;
    else if (order) explain({ kind: 'order', orderId: order.orderId });
  }

  function change(row: Entry): void {
    if (isWorking(row)) replacing = row.order;
    else open(row);
  }

  function toCrowd({ ticket }: Entry): void {
    if (!ticket) return toast('Only a staged ticket can be taken to the crowd.');
    inCrowd = ticket.number;
    takeToCrowd(ticket);
  }

  $effect(() => {
    if (!deck.data || !numbers.data || inCrowd === undefined) return;
    const number = inCrowd;
    inCrowd = undefined;
    const all = ticketsOf(['staged', 'armed', 'released'], undefined).sort((a, b) => a - b);
    if (all.includes(number)) untrack(() => grid?.goTo(all.indexOf(number)));
  });

  const onRows = (action: TicketAction) => (row: Entry | undefined) => act(action, forKeys(row));
  const keys: Record<string, (row: Entry | undefined) => void> = {
    Enter: (row) => row && open(row),
    E: (row) => row && change(row),
    R: onRows('Release now'),
    O: onRows('Release at the open'),
    'Shift+R': () => act('Release now', undefined),
    'Shift+O': () => act('Release at the open', undefined),
    X: (row) => cancel(forKeys(row)),
    C: (row) => row && toCrowd(row),
    D: onRows('Duplicate'),
    Delete: onRows('Remove'),
    Z: () => undo(),
    Escape: () => ticked.clear(),
  };
  const hints = $derived({
    'Alt+D': 'deck',
    Space: 'tick',
    Enter: 'open',
    E: 'edit or replace',
    R: 'release',
    O: 'at the open',
    'Shift+R, O': 'all',
    X: 'cancel',
    ...(exchange.hasFloor && { C: 'to the crowd' }),
    D: 'duplicate',
    Delete: 'remove',
    Z: 'undo',
  });

  shortcut('D', 'Go to the deck', () => grid?.goTo());
  const tickedOrders = $derived(workingOf(tickedRows));

  /** A letter opens these dialogs, so a space typed after it must not be what releases or cancels an order. */
  function ignoreSpace(event: KeyboardEvent): void {
    const onSubmit =
      event.target instanceof HTMLButtonElement && event.target.type === 'submit' && event.target.form;
    if (event.key === ' ' && onSubmit && (asking ?? cancelling)) event.preventDefault();
  }
</script>

<svelte:window onkeydown={ignoreSpace} onkeyup={ignoreSpace} />

<div class="inline tools" role="toolbar" aria-label="Ticket actions">
  {#each Object.keys(TAKES) as TicketAction[] as action (action)}
    <button
      class={{ solid: action === 'Release now' }}
      data-once
      disabled={ticketsOf(TAKES[action], forButtons).length === 0}
      onclick={() => act(action, forButtons)}
    >
      {action}
    </button>
  {/each}
  <button disabled={tickedOrders.length !== 1} onclick={() => (replacing = tickedOrders[0])}>Replace</button>
  <button disabled={tickedOrders.length === 0} onclick={() => cancel(tickedRows)}>Cancel</button>
  {#if exchange.hasFloor}
    <button disabled={ticked.size !== 1} onclick={() => tickedRows.forEach(toCrowd)}>To the crowd</button>
  {/if}
  <span class="muted clip">
    {ticked.size > 0
      ? `Acts on ${counted(ticked.size, 'ticked row')}.`
      : `Acts on ${basket === undefined ? 'every basket' : 'the whole basket'}, or tick some.`}
  </span>
  {#if ticked.size > 0}<button class="link" onclick={() => ticked.clear()}>Untick all</button>{/if}
</div>
<DeckGrid
  bind:this={grid}
  {rows}
  part={deck.data}
  problem={deck.problem}
  {ticked}
  namesBaskets={basket === undefined && baskets.length > 1}
  {keys}
  onopen={open}
  onview={inView.cover}
/>
<p class="muted clip hints">
  {#each Object.entries(hints) as [key, does] (key)}<span>
      <kbd>{keysText([key])}</kbd>
      {does}
    </span>{/each}
</p>

{#if asking}
  <ActionDialog {user} {...asking} ondone={() => ticked.clear()} onclose={() => (asking = undefined)} />
{/if}
{#if cancelling}
  <CancelDialog orders={cancelling} ondone={() => ticked.clear()} onclose={() => (cancelling = undefined)} />
{/if}
{#if replacing}<ReplaceDialog opened={replacing} onclose={() => (replacing = undefined)} />{/if}
{#if openTicket}<TicketDialog ticket={openTicket} onclose={() => (opened = undefined)} />{/if}
{#key printing}
  {#if printing}<PrintedTickets tickets={printing} ondone={() => (printing = undefined)} />{/if}
{/key}

<style>
  .tools {
    padding: 6px 8px;
    border-block: 1px solid var(--line);
  }

  .hints {
    flex: none;
    margin: 0;
    padding: 4px 8px;
    border-top: 1px solid var(--line);
    font-size: 11px;
  }

  .hints span {
    margin-right: 14px;
  }

  kbd {
    color: var(--text);
  }
</style>

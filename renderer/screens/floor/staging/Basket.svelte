<!-- One basket's tickets and actions. With none ticked, an action takes the whole basket. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { TicketRow } from '../../../../api/index.ts';
  import { STAGING_LIMITS, type BasketSummary, type TicketState } from '../../../../engine/index.ts';
  import { query, watch } from '../../../connection/views.svelte.ts';
  import { counted } from '../../../parts/format.ts';
  import { Paging } from '../../../parts/table/paging.svelte.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import ActionDialog, { type Action } from './ActionDialog.svelte';
  import PrintedTickets from './PrintedTickets.svelte';
  import TicketDialog from './TicketDialog.svelte';
  import TicketGrid from './TicketGrid.svelte';

  const { user, basket }: { user: string; basket: BasketSummary } = $props();

  const UNSENT: TicketState[] = ['staged', 'armed'];
  const UNARMED: TicketState[] = ['staged', 'released'];
  const ANY: TicketState[] = ['staged', 'armed', 'released'];

  const paging = new Paging();
  const tickets = watch('tickets', () => ({ user, basket: basket.name, limit: paging.limit }));
  const selected = new SvelteSet<number>();
  const ticked = $derived(tickets.data?.filter(({ number }) => selected.has(number)) ?? []);

  let asking = $state.raw<{ action: Action; choice: ReturnType<typeof choiceOf>; what: string }>();
  let printing = $state.raw<readonly TicketRow[]>();
  let opened = $state<number>();
  const openTicket = $derived(tickets.data?.find(({ number }) => number === opened));

  const tickedIn = (states: TicketState[]): number[] =>
    ticked.filter(({ state }) => states.includes(state)).map(({ number }) => number);

  function countOf(states: TicketState[]): number {
    return ticked.length > 0
      ? tickedIn(states).length
      : states.reduce((sum, state) => sum + basket[state], 0);
  }

  function choiceOf(states: TicketState[]): { by: string; tickets?: number[]; basket?: string } {
    return ticked.length > 0 ? { by: user, tickets: tickedIn(states) } : { by: user, basket: basket.name };
  }

  function ask(action: Action, states: TicketState[]): void {
    asking = { action, choice: choiceOf(states), what: counted(countOf(states), 'ticket') };
  }

  async function print(): Promise<void> {
    const all = { user, basket: basket.name, limit: STAGING_LIMITS.ticketsPerBasket, history: true };
    const { result, problem } = await query('tickets', all);
    if (problem) toast(problem.text, 'bad');
    else printing = ticked.length > 0 ? result.filter(({ number }) => selected.has(number)) : result;
  }
</script>

{#snippet asks(action: Action, states: TicketState[], solid = false)}
  <button class={{ solid }} disabled={countOf(states) === 0} onclick={() => ask(action, states)}>
    {action}
  </button>
{/snippet}

{#snippet does(
  label: string,
  type: 'duplicateTickets' | 'removeTickets' | 'disarmTickets',
  states: TicketState[],
  done: string,
)}
  {@const report = `${counted(countOf(states), 'ticket')} ${done}.`}
  <button
    data-once
    disabled={countOf(states) === 0}
    onclick={() => announce(perform({ type, ...choiceOf(states) }, report))}
  >
    {label}
  </button>
{/snippet}

<div class="inline tools" role="toolbar" aria-label="Ticket actions">
  {@render asks('Release now', UNSENT, true)}
  {@render asks('Release at the open', UNSENT)}
  {@render does('Disarm', 'disarmTickets', ['armed'], 'disarmed')}
  {@render does('Duplicate', 'duplicateTickets', ANY, 'duplicated')}
  {@render asks('Scale', ['staged'])}
  {@render asks('Move', UNARMED)}
  {@render does('Remove', 'removeTickets', UNARMED, 'removed')}
  <button data-once disabled={countOf(ANY) === 0} onclick={print}>Print</button>
  <span class="muted clip">
    {ticked.length > 0
      ? `Acts on ${counted(ticked.length, 'ticked ticket')}.`
      : 'Acts on the whole basket, or tick some.'}
  </span>
  {#if ticked.length > 0}<button class="link" onclick={() => selected.clear()}>Untick all</button>{/if}
</div>
<TicketGrid
  rows={tickets.data}
  problem={tickets.problem}
  {selected}
  onopen={(number) => (opened = number)}
  onmore={paging.more(tickets.data)}
/>

{#if asking}<ActionDialog {...asking} onclose={() => (asking = undefined)} />{/if}
{#if openTicket}<TicketDialog ticket={openTicket} onclose={() => (opened = undefined)} />{/if}
{#key printing}
  {#if printing}<PrintedTickets tickets={printing} ondone={() => (printing = undefined)} />{/if}
{/key}

<style>
  .tools {
    padding: 6px 8px;
    border-block: 1px solid var(--line);
  }
</style>

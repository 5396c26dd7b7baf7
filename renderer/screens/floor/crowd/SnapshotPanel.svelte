<script lang="ts">
  import { SECOND_MS } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Empty from '../../../parts/Empty.svelte';
  import { whenText } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { ticking } from '../../../state/ticking.svelte.ts';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import MarketTable from './MarketTable.svelte';

  const NEARLY_OVER = 10;

  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
  const clock = ticking();
  const held = watch('snapshot', () => ({ user: by }));
  const snapshot = $derived(held.data);
  const left = $derived(snapshot ? Math.max(0, snapshot.endsAt - Math.max(clock.now, snapshot.takenAt)) : 0);
  const seconds = $derived(Math.ceil(left / SECOND_MS));

  async function take(): Promise<void> {
    const outcome = perform({ type: 'snapshot', by, ...ticket.instrument }, 'The Snapshot is taken.');
    if (!(await outcome)) ticket.flags.snapshot = true;
    return announce(outcome);
  }

  function cancel(): Promise<void> {
    ticket.flags.snapshot = false;
    return announce(perform({ type: 'cancelSnapshot', by }, 'The Snapshot is cancelled.'));
  }
</script>

<Panel title="Snapshot">
  {#snippet tools()}
    {#if snapshot}
      <progress aria-label="Time left" max={snapshot.endsAt - snapshot.takenAt} value={left}></progress>
      <strong role="timer" class="figures" class:bad={seconds <= NEARLY_OVER}>{seconds} s left</strong>
      <button class="small push" data-once onclick={cancel}>Cancel Snapshot</button>
    {:else}
      <button class="small push" data-once disabled={!ticket.instrument} onclick={take}>Take Snapshot</button>
    {/if}
  {/snippet}
  {#if snapshot}
    <div class="stack padded">
      <MarketTable label="Recorded market" market={snapshot.market} />
      <p class="muted">
        Recorded at {whenText(snapshot.takenAt, exchange.status.day.date)}.
        {ticket.flags.snapshot ? 'Submit cross will use it.' : 'Tick Use Snapshot to submit with it.'}
      </p>
    </div>
  {:else if held.data === null && ticket.flags.snapshot}
    <Empty>
      You have no Snapshot now: one lasts thirty seconds. Take another, or clear Use Snapshot on the ticket.
    </Empty>
  {:else}
    <Empty>
      Take a Snapshot as the crowd agrees the trade. For thirty seconds you can then submit against the market
      as it stood.
    </Empty>
  {/if}
</Panel>

<style>
  progress {
    width: 140px;
    accent-color: var(--accent);
  }
</style>

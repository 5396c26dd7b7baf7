<script lang="ts">
  import { parseLeg } from '../../../../engine/index.ts';
  import Board from '../../../parts/Board.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { operationsTab, screenName } from '../../../state/navigation.ts';
  import TicketMark from '../../../trading/explain/TicketMark.svelte';
  import Answers from './Answers.svelte';
  import Calculator from './Calculator.svelte';
  import CrossForm from './CrossForm.svelte';
  import CrossPreview from './CrossPreview.svelte';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import Outcomes from './Outcomes.svelte';
  import SeriesMarket from './SeriesMarket.svelte';
  import SnapshotPanel from './SnapshotPanel.svelte';

  const ticket = $derived(actingFloorTicket());
  const legs = $derived(
    ticket.instrument && 'legs' in ticket.instrument
      ? ticket.instrument.legs.flatMap((leg) => parseLeg(leg) ?? [])
      : undefined,
  );
  const brokers = $derived(exchange.directory.users.filter(({ role }) => role === 'floor-broker'));

  function showMembers(): void {
    screenName.value = 'Operations';
    operationsTab.value = 'Members';
  }
</script>

{#if acting.user?.role === 'floor-broker'}
  {#key acting.user.id}
    {@const by = acting.user.id}
    <Board columns="350px minmax(540px, 1.2fr) minmax(0, 1fr)">
      <div>
        <Panel title="Floor ticket">
          {#snippet tools()}
            {#if ticket.staged}<span class="muted">Staged as {ticket.staged.number}</span>{/if}
            <TicketMark {legs} capacity={ticket.capacity} />
            <button class="small push" onclick={() => ticket.clear()}>Clear</button>
          {/snippet}
          <CrossForm {by} />
        </Panel>
      </div>
      <div
        style:grid-template-rows={ticket.legs.length > 1
          ? 'minmax(150px, 1fr) auto minmax(130px, 0.7fr)'
          : '1fr auto 0.7fr'}
      >
        <Answers {by} />
        {#if ticket.legs.length > 1}<Calculator {by} />{:else}<SeriesMarket />{/if}
        <SnapshotPanel {by} />
      </div>
      <div style:grid-template-rows="1.3fr 1fr">
        <CrossPreview {by} />
        <Outcomes {by} />
      </div>
    </Board>
  {/key}
{:else}
  <Empty>
    <p>Only a Floor Broker can work the crowd, and you are acting as {acting.name}.</p>
    {#each brokers as { id } (id)}
      <button class="link" onclick={() => (acting.name = id)}>Act as {id}</button>
    {:else}
      <button class="link" onclick={showMembers}>Add a Floor Broker under Operations</button>
    {/each}
  </Empty>
{/if}

<style>
  div {
    --form-flex: 1;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    min-height: 0;
  }
</style>

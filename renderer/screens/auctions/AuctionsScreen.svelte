<script lang="ts">
  import Board from '../../parts/Board.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { acting } from '../../state/acting.ts';
  import LiveAuctions from './LiveAuctions.svelte';
  import PairedTicket from './PairedTicket.svelte';
  import Results from './Results.svelte';
</script>

<div class="screen">
  <Board columns="370px minmax(420px, 1fr) minmax(0, 1.15fr)">
    <Panel title="Paired ticket">
      {#if acting.user}
        {#key acting.user.id}<PairedTicket by={acting.user.id} />{/key}
      {:else}
        <Empty>Market Operations does not trade. Act as a broker to start an auction.</Empty>
      {/if}
    </Panel>
    <LiveAuctions />
    <Results />
  </Board>
</div>

<style>
  .screen {
    display: flex;
    flex: 1;
    min-width: 0;
    margin-top: -5px;
  }
</style>

<script lang="ts">
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import FlexForm from './FlexForm.svelte';
  import FlexOrders from './FlexOrders.svelte';
  import Holdings from './Holdings.svelte';

  const classes = watch('flexClasses', () => ({}));
  const requests = watch('flexRequests', () => ({}));
  const holdings = watch('flexPositions', () => ({}));
</script>

<Board columns="minmax(400px, 30%) minmax(0, 1fr)" rows="minmax(0, 3fr) minmax(0, 2fr)">
  <div class="ticket">
    <Panel title="FLEX ticket">
      {#if classes.data?.[0]}
        <FlexForm classes={classes.data} first={classes.data[0]} holdings={holdings.data} />
      {:else if classes.data}
        <Empty>List a class under Operations, Listings.</Empty>
      {/if}
    </Panel>
  </div>
  <FlexOrders requests={requests.data} />
  <Holdings positions={holdings.data?.positions} limits={holdings.data?.limits} />
</Board>

<style>
  .ticket {
    display: flex;
    grid-row: span 2;
  }
</style>

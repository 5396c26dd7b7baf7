<script lang="ts">
  import { watch } from '../../../connection/views.svelte.ts';
  import Board from '../../../parts/Board.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import Letters from './Letters.svelte';
  import NewNumber from './NewNumber.svelte';
  import Pending from './Pending.svelte';
  import Permissions from './Permissions.svelte';
  import Restriction from './Restriction.svelte';

  // The forms work on today's filings, whatever date the grid shows.
  const today = watch('giveUps', () => ({}));
  const numbers = $derived(today.data?.numbers ?? []);

  let date = $state('');
  let pickedFirm = $state(acting.user?.firm);
  let pickedOcc = $state<string>();
  const firm = $derived(pickedFirm ?? today.data?.rows[0]?.firm);
  const defaultOcc = $derived(exchange.directory.firms.find(({ id }) => id === firm)?.occ);
  const number = $derived(numbers.find(({ occ }) => occ === (pickedOcc ?? defaultOcc)) ?? numbers[0]);
</script>

<Board columns="minmax(0, 1fr) minmax(410px, 28%)">
  <div class="left">
    <Permissions
      today={today.data}
      bind:date
      bind:firm={() => firm, (id) => (pickedFirm = id)}
      bind:occ={() => number?.occ, (occ) => (pickedOcc = occ)}
    />
    <Pending
      onopen={({ occ, effective }) => {
        pickedOcc = occ;
        date = effective;
      }}
    />
  </div>
  <div class="right">
    {#if today.data && number && firm}
      <Restriction {number} {numbers} today={today.data.date} onpick={(occ) => (pickedOcc = occ)} />
      <Letters {firm} {defaultOcc} {number} {numbers} onpick={(id) => (pickedFirm = id)} />
    {/if}
    <NewNumber onadd={(occ) => (pickedOcc = occ)} />
  </div>
</Board>

<style>
  div {
    display: grid;
    gap: 5px;
    min-height: 0;
  }

  .left {
    grid-template-rows: minmax(0, 3fr) minmax(0, 1fr);
  }

  .right {
    grid-auto-rows: minmax(max-content, auto);
    overflow: auto;
  }
</style>

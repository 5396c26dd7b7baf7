<script lang="ts">
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';

  let { firm, chosen = $bindable() }: { firm: string; chosen: readonly string[] } = $props();
  const users = $derived(exchange.usersOf(firm));

  function choose(id: string, wanted: boolean): void {
    chosen = users.filter((each) => (each === id ? wanted : chosen.includes(each)));
  }
</script>

<div class="inline wide" role="group" aria-label="Users">
  {#each users as id (id)}
    <Checkbox label={id} bind:checked={() => chosen.includes(id), (wanted) => choose(id, wanted)} />
  {/each}
  {#if users.length > 1}
    <Checkbox
      label="Every user of {firm}"
      bind:checked={() => chosen.length === users.length, (all) => (chosen = all ? users : [])}
    />
  {/if}
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: 6px 16px;
  }
</style>

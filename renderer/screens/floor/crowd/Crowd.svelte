<script lang="ts">
  import Empty from '../../../parts/Empty.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { operationsTab, screenName } from '../../../state/navigation.ts';
  import FloorDesk from './FloorDesk.svelte';

  const brokers = $derived(exchange.directory.users.filter(({ role }) => role === 'floor-broker'));

  function showMembers(): void {
    screenName.value = 'Operations';
    operationsTab.value = 'Members';
  }
</script>

{#if acting.user?.role === 'floor-broker'}
  {#key acting.user.id}<FloorDesk by={acting.user.id} />{/key}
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

<script lang="ts">
  import type { UserExposure } from '../../../api/index.ts';
  import Panel from '../../parts/Panel.svelte';
  import { acting } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import UserChoice from '../UserChoice.svelte';
  import KillSwitchDialog from './KillSwitchDialog.svelte';
  import KillSwitchEffect from './KillSwitchEffect.svelte';
  import OrdersToCancel from './OrdersToCancel.svelte';

  const { firm, exposure }: { firm: string; exposure: readonly UserExposure[] | undefined } = $props();

  const first = $derived(acting.user?.id ?? exchange.usersOf(firm)[0]);
  let users = $derived<readonly string[]>(first === undefined ? [] : [first]);
  let asking = $state(false);
</script>

<Panel title="Kill Switch preview">
  {#snippet tools()}
    <button class="solid bad push" disabled={users.length === 0} onclick={() => (asking = true)}>
      Pull for these users…
    </button>
  {/snippet}
  <div class="stack padded">
    <UserChoice {firm} bind:chosen={users} />
    <KillSwitchEffect {users} {exposure} />
  </div>
  <OrdersToCancel {users} />
</Panel>

{#if asking}<KillSwitchDialog {users} onclose={() => (asking = false)} />{/if}

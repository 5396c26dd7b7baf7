<script lang="ts">
  import type { UserExposure } from '../../../../api/index.ts';
  import { VENUE_PROFILES } from '../../../../engine/index.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { acting } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import UserChoice from '../../../trading/risk/UserChoice.svelte';
  import KillSwitchDialog from './KillSwitchDialog.svelte';
  import KillSwitchEffect from './KillSwitchEffect.svelte';
  import OrdersToCancel from './OrdersToCancel.svelte';

  const { firm, exposure }: { firm: string; exposure: readonly UserExposure[] | undefined } = $props();

  const { killSwitchReach } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const first = $derived(acting.user?.id ?? exchange.usersOf(firm)[0]);
  const wholeMember = $derived(killSwitchReach === 'member');
  let ticked = $derived<readonly string[]>(first === undefined ? [] : [first]);
  const users = $derived(wholeMember ? exchange.usersOf(firm) : ticked);
  let asking = $state(false);
</script>

<Panel title="Kill Switch preview">
  {#snippet tools()}
    <button class="solid bad push" disabled={users.length === 0} onclick={() => (asking = true)}>
      Pull for {wholeMember ? `all of ${firm}` : 'these users'}…
    </button>
  {/snippet}
  <div class="stack padded">
    {#if !wholeMember}<UserChoice {firm} bind:chosen={ticked} />{/if}
    <KillSwitchEffect {users} {exposure} />
  </div>
  <OrdersToCancel {users} />
</Panel>

{#if asking}<KillSwitchDialog {users} onclose={() => (asking = false)} />{/if}

<!-- What a Kill Switch would cancel, and what it would leave. -->
<script lang="ts">
  import type { UserExposure } from '../../../../api/index.ts';
  import { VENUE_PROFILES } from '../../../../engine/index.ts';
  import Callout from '../../../parts/Callout.svelte';
  import { counted } from '../../../parts/format.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { lockOutName } from '../../../trading/risk/risk-status.ts';

  const { users, exposure }: { users: readonly string[]; exposure: readonly UserExposure[] | undefined } =
    $props();

  const { killSwitchReach } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const cancelled = $derived(
    exposure?.reduce((sum, { user, openOrders }) => sum + (users.includes(user) ? openOrders : 0), 0),
  );
  const staying = $derived(
    exposure?.flatMap(({ user, openOrders, quotes }) => [
      ...(quotes > 0 ? [`${user}'s quotes in ${counted(quotes, 'series', 'series')}`] : []),
      ...(openOrders > 0 && !users.includes(user) ? [`${user}'s ${counted(openOrders, 'open order')}`] : []),
    ]),
  );
  const lockOuts = $derived(exchange.status.lockOuts.filter(({ user }) => users.includes(user)));
</script>

{#if users.length === 0}
  <Callout>Choose at least one user.</Callout>
{:else}
  <Callout tone="warn" rule="Options 3 §17(a)">
    This cancels <strong>
      {cancelled === undefined ? 'every open order' : counted(cancelled, 'open order')}
    </strong>
    of {users.join(', ')} and blocks new orders until Market Operations enables re-entry.
    {#if killSwitchReach === 'member'}On {exchange.venueName} it always reaches the whole member.{/if}
    <strong>Quotes stay in the market.</strong>
  </Callout>
  {#if staying}
    <p><strong>Not cancelled:</strong> {staying.join(', ') || 'the firm has nothing else live'}.</p>
  {/if}
  {#if lockOuts.length > 0}
    <p class="bad">
      Locked out now: {lockOuts.map((each) => `${each.user} (${lockOutName(each)})`).join(', ')}.
    </p>
  {/if}
{/if}

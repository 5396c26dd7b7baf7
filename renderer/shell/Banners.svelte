<script lang="ts">
  import { needsOperations, type LockOut } from '../../engine/index.ts';
  import { connection, LINK_ADVICE } from '../connection/connection.svelte.ts';
  import Callout from '../parts/Callout.svelte';
  import { capitalised } from '../parts/format.ts';
  import PausedBanner from '../screens/auctions/PausedBanner.svelte';
  import HandsOnBanner from '../screens/drills/HandsOnBanner.svelte';
  import { acting } from '../state/acting.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { screenName, showOperations, showReentry } from '../state/navigation.ts';
  import { Remembered } from '../state/remembered.svelte.ts';

  const advice = $derived(LINK_ADVICE[connection.link]);
  const { failure, notice } = $derived(exchange.status);
  // The banner's title already says that trading has stopped, so leave those words out.
  const cause = $derived(failure && capitalised(failure.replace(/^Trading has stopped because /, '')));
  const dismissed = new Remembered('dismissed');
  const noticeKey = $derived(notice ? notice.title + notice.text : '');
  const news = $derived(failure || noticeKey === dismissed.value ? undefined : notice);
  // The Quotes screen has its own banners for quoting lock-outs, each with the button that lifts it.
  const shownByScreen = (lockOut: LockOut): boolean =>
    screenName.value === 'Quotes' && (lockOut.class !== undefined || lockOut.cause === 'multi-trigger');
  const lockOut = $derived(
    exchange.status.lockOuts.find((each) => each.user === acting.user?.id && !shownByScreen(each)),
  );
</script>

<HandsOnBanner />
<PausedBanner />
{#if advice || failure || news || lockOut}
  <div class="stack">
    {#if advice}
      <Callout tone="bad" title="Not connected: what you see may be out of date.">{advice}</Callout>
    {/if}
    {#if cause}<Callout tone="bad" title="Trading has stopped.">
        {cause} <button class="link" onclick={() => showOperations('Workspace')}>Go to Workspace</button>
      </Callout>{/if}
    {#if news}
      <Callout tone="warn" title={news.title}>
        {news.text}
        <button class="link" onclick={() => (dismissed.value = noticeKey)}>Dismiss</button>
      </Callout>
    {/if}
    {#if lockOut}
      <Callout tone="bad" title="{lockOut.user} is locked out." rule={lockOut.reason.rule}>
        {lockOut.reason.text}
        {#if needsOperations(lockOut)}
          <button class="link" onclick={showReentry}>Go to re-entry</button>
        {:else}
          <button class="link" onclick={() => (screenName.value = 'Quotes')}>Go to Quotes</button>
        {/if}
      </Callout>
    {/if}
  </div>
{/if}

<style>
  div {
    gap: 5px;
    padding: 5px 5px 0;
  }
</style>

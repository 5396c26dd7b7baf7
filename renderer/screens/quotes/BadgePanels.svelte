<script lang="ts">
  import Split from '../../parts/Split.svelte';
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import { setBadgeContext, type BadgeContext } from './protections/badge-context.ts';
  import Counters from './protections/Counters.svelte';
  import PurgeBanner from './protections/PurgeBanner.svelte';
  import QuoteSheet from './sheet/QuoteSheet.svelte';
  import { HISTORY_TABS, PROTECTION_TABS } from './tabs.ts';

  const { badge, risk, inClass }: BadgeContext = $props();

  setBadgeContext({
    get badge() {
      return badge;
    },
    get risk() {
      return risk;
    },
    get inClass() {
      return inClass;
    },
  });

  const PROTECTIONS_WIDTH = 350;
  const sheetName = $derived(`${chainChoice.symbol} ${chainChoice.expiration}`);
  let windowWidth = $state(window.innerWidth);
</script>

<svelte:window bind:innerWidth={windowWidth} />

{#snippet sheet()}
  <div class="stack column">
    <PurgeBanner />
    {#key sheetName}<QuoteSheet />{/key}
  </div>
{/snippet}
{#snippet history()}<TabbedPanel {...HISTORY_TABS} />{/snippet}
{#snippet quoting()}
  <Split label="Sheet and trips" direction="column" share={72} first={sheet} second={history} />
{/snippet}
{#snippet protections()}
  <div class="stack column">
    <div><Counters /></div>
    <TabbedPanel {...PROTECTION_TABS} />
  </div>
{/snippet}

<Split
  label="Sheet and protections"
  direction="row"
  share={100 - (100 * PROTECTIONS_WIDTH) / windowWidth}
  first={quoting}
  second={protections}
/>

<style>
  .column {
    flex: 1;
    gap: 5px;
    min-width: 0;
    min-height: 0;
  }
</style>

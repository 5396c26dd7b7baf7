<script lang="ts">
  import { connection } from '../connection/connection.svelte.ts';
  import TabbedPanel from '../parts/TabbedPanel.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { screenName } from '../state/navigation.ts';
  import { offer } from '../state/shortcuts.svelte.ts';
  import Banners from './Banners.svelte';
  import Explanation from './explanation/Explanation.svelte';
  import Guide from './help/Guide.svelte';
  import LockOuts from './LockOuts.svelte';
  import Notices from './Notices.svelte';
  import OrderLineButton from './OrderLineButton.svelte';
  import { PANEL_ACTIONS } from './panel-focus.ts';
  import { screenActions, SCREENS, titleOf } from './screens.ts';
  import StatusBar from './StatusBar.svelte';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  const screen = $derived(SCREENS.find(({ name }) => name === screenName.value) ?? SCREENS[0]);

  offer(screenActions);
  offer(() => PANEL_ACTIONS);
</script>

<TopBar />
<div class="bar inline">
  <nav aria-label="Screens">
    {#each SCREENS as each (each.name)}
      <button
        class="tab"
        aria-current={each === screen ? 'page' : undefined}
        onclick={() => (screenName.value = each.name)}
      >
        {titleOf(each)}
      </button>
    {/each}
  </nav>
  <section class="inline" aria-label="Lock-outs and notices"><LockOuts /><Notices /></section>
  <OrderLineButton />
</div>
<Guide />
<section aria-label="Alerts"><Banners /></section>
{#key exchange.status.workspace.path}
  <main class:stale={connection.link !== 'connected'}>
    {#if screen.component}
      <screen.component />
    {:else}
      {#each screen.tabSets ?? [] as tabSet (tabSet)}<TabbedPanel {...tabSet} />{/each}
    {/if}
  </main>
  <Explanation />
{/key}
<StatusBar />
<Toasts />

<style>
  .bar {
    flex: none;
    height: 30px;
    padding: 0 10px 0 4px;
    background: var(--panel);
  }

  .bar section {
    min-width: 0;
  }

  nav {
    display: flex;
    align-self: stretch;
    margin-right: auto;
  }

  main {
    display: flex;
    flex: 1;
    min-height: 0;
    padding: 5px;
  }

  .stale {
    opacity: 0.55;
  }
</style>

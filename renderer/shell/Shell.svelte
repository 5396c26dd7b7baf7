<script lang="ts">
  import Explanation from '../explain/Explanation.svelte';
  import { connection } from '../host/connection.svelte.ts';
  import { SCREENS } from '../screens.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { screenName } from '../state/navigation.ts';
  import { shortcut } from '../state/shortcuts.svelte.ts';
  import Banners from './Banners.svelte';
  import LockOuts from './LockOuts.svelte';
  import Notices from './Notices.svelte';
  import StatusBar from './StatusBar.svelte';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  const screen = $derived(SCREENS.find(({ name }) => name === screenName.value) ?? SCREENS[0]);

  const titleOf = (name: string): string => (name === 'Floor' && !exchange.hasFloor ? 'Staging' : name);

  for (const { name, key } of SCREENS) {
    shortcut(key, `Show ${name === 'Floor' ? 'Floor or Staging' : name}`, () => (screenName.value = name));
  }
</script>

<TopBar />
<div class="bar inline">
  <nav aria-label="Screens">
    {#each SCREENS as { name } (name)}
      <button
        class="tab"
        aria-current={name === screen.name ? 'page' : undefined}
        onclick={() => (screenName.value = name)}
      >
        {titleOf(name)}
      </button>
    {/each}
  </nav>
  <LockOuts />
  <Notices />
</div>
<Banners />
{#key exchange.status.workspace.path}
  <main class:stale={connection.link !== 'connected'}><screen.component /></main>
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

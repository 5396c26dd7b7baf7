<script lang="ts">
  import { connection, LINK_ADVICE } from '../connection/connection.svelte.ts';
  import Empty from '../parts/Empty.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { keepAltFromMenu, runShortcut } from '../state/shortcuts.svelte.ts';
  import Shell from './Shell.svelte';
  import { isLight } from './theme.ts';
  import Unopened from './Unopened.svelte';

  $effect(() => {
    document.documentElement.dataset.theme = isLight() ? 'light' : 'dark';
  });
</script>

<svelte:window onkeydown={runShortcut} onkeyupcapture={keepAltFromMenu} />

<div>
  {#if exchange.ready && exchange.status.unopened}
    <Unopened problem={exchange.status.unopened} />
  {:else if exchange.ready}
    <Shell />
  {:else}
    <main>
      <Empty>
        <h1>Outcry</h1>
        <p role="status">{LINK_ADVICE[connection.link] ?? 'Connecting to the exchange…'}</p>
      </Empty>
    </main>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    height: 100vh;
    min-width: 1000px;
    min-height: 520px;
  }

  main {
    margin: auto;
  }
</style>

<script lang="ts">
  import KillSwitchDialog from '../screens/risk/kill-switch/KillSwitchDialog.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { shortcut } from '../state/shortcuts.svelte.ts';
  import ActingUser from './ActingUser.svelte';
  import Clock from './Clock.svelte';
  import ClockControls from './ClockControls.svelte';

  let killSwitchOpen = $state(false);

  shortcut('K', 'Kill Switch…', () => (killSwitchOpen = true), 'Terminal');
</script>

<header class="inline">
  <h1>Outcry</h1>
  <strong class="mark" title="Nothing here reaches a real exchange.">SIMULATION</strong>
  <strong>{exchange.venueName}</strong>
  <Clock />
  <ClockControls />
  <ActingUser />
  <button class="solid bad" aria-keyshortcuts="Alt+K" onclick={() => (killSwitchOpen = true)}>
    Kill Switch <kbd aria-hidden="true">Alt+K</kbd>
  </button>
  {#if killSwitchOpen}<KillSwitchDialog onclose={() => (killSwitchOpen = false)} />{/if}
</header>

<style>
  header {
    flex: none;
    gap: 12px;
    height: 42px;
    padding: 0 10px 0 15px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
    white-space: nowrap;
  }

  h1 {
    font-size: 15px;
  }

  .mark {
    padding: 2px 7px;
    border-radius: 3px;
    background: #f0b84b;
    color: #231800;
    font-size: 10.5px;
    font-weight: 700;
    letter-spacing: 0.06em;
  }
</style>

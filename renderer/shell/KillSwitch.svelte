<script lang="ts">
  import KillSwitchDialog from '../screens/risk/kill-switch/KillSwitchDialog.svelte';
  import { shortcut } from '../state/shortcuts.svelte.ts';

  let asking = $state(false);

  shortcut('K', 'Kill Switch…', () => (asking = true), 'Terminal');
</script>

<button class="solid bad" aria-keyshortcuts="Alt+K" onclick={() => (asking = true)}>
  Kill Switch <kbd aria-hidden="true">Alt+K</kbd>
</button>
{#if asking}<KillSwitchDialog onclose={() => (asking = false)} />{/if}

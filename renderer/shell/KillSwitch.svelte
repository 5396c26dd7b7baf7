<script lang="ts">
  import { shortcut } from '../state/shortcuts.svelte.ts';
  import KillSwitchDialog from './KillSwitchDialog.svelte';

  let asking = $state(false);

  shortcut('K', 'Kill Switch', () => (asking = true));
</script>

<button class="solid bad" aria-keyshortcuts="Alt+K" onclick={() => (asking = true)}>
  Kill Switch <kbd aria-hidden="true">Alt+K</kbd>
</button>
{#if asking}<KillSwitchDialog onclose={() => (asking = false)} />{/if}

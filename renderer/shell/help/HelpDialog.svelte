<script lang="ts">
  import Dialog from '../../parts/Dialog.svelte';
  import { keysText } from '../../state/keys.ts';
  import { byGroup, offered } from '../../state/shortcuts.svelte.ts';
  import { guide } from './guide.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  /** Keys that the controls handle themselves. No shortcut registers them, so they are listed here. */
  const BUILT_IN = [
    { label: 'Next or previous control', keys: ['Tab', 'Shift+Tab'] },
    { label: 'Move in a table, tabs or a divider', keys: ['Arrows'] },
    { label: 'Open a row, load a price, send a form', keys: ['Enter'] },
    { label: 'Close a dialog', keys: ['Esc'] },
  ];
  const groups = $derived([
    ...byGroup(offered().filter(({ keys }) => keys)),
    ['Moving about', BUILT_IN] as const,
  ]);

  function showGuide(): void {
    onclose();
    guide.show();
  }
</script>

<Dialog title="Help" width={680} {onclose}>
  <p class="inline padded">
    A few steps for each role show what Outcry can do.
    <button data-focus onclick={showGuide}>Show the guide</button>
  </p>
  <div class="groups padded">
    {#each groups as [group, actions] (group)}
      <div class="group">
        <h3>{group}</h3>
        <ul aria-label={group}>
          {#each actions as { label, keys } (label)}
            <li class="inline">{label}<kbd class="push muted">{keysText(keys)}</kbd></li>
          {/each}
        </ul>
      </div>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 2;
    column-gap: 32px;
  }

  .group {
    padding-bottom: 12px;
    break-inside: avoid;
  }

  h3 {
    margin-bottom: 3px;
    border-bottom: 1px solid var(--line);
  }

  li {
    padding: 2px 0;
  }
</style>

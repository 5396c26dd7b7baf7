<script lang="ts">
  import { connection } from '../host/connection.svelte.ts';
  import Popover from '../parts/Popover.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import { shortcut, shortcuts } from '../state/shortcuts.svelte.ts';
  import { LINK_LABELS } from './link.ts';
  import PortStatus from './PortStatus.svelte';
  import SocketStatus from './SocketStatus.svelte';
  import { isLight, switchTheme } from './theme.ts';

  const { workspace, ports } = $derived(exchange.status);
  const keys = $derived([...shortcuts].sort(([a], [b]) => a.localeCompare(b)));
  let helping = $state(false);

  shortcut('H', 'List the shortcuts', () => (helping = !helping));
</script>

<footer class="inline muted">
  <span class={connection.link === 'connected' ? 'buy' : 'bad'} role="status">
    {LINK_LABELS[connection.link]}
  </span>
  <PortStatus />
  <SocketStatus />
  <span>Terminal port {ports.terminal}</span>
  <span class="clip" title={workspace.path}>Workspace: {workspace.name}</span>
  <div class="inline push">
    <button class="small quiet" onclick={switchTheme}>{isLight() ? 'Dark' : 'Light'} theme</button>
    <Popover label="Shortcuts" triggerClass="small quiet" bind:open={helping}>
      {#snippet trigger()}Shortcuts{/snippet}
      <ul class="stack padded">
        {#each keys as [key, { label }] (key)}
          <li class="inline">{label}<kbd class="push muted">Alt+{key}</kbd></li>
        {/each}
        <li class="inline">Move in a table, then open or load<kbd class="push muted">Arrows, Enter</kbd></li>
      </ul>
    </Popover>
  </div>
</footer>

<style>
  footer {
    flex: none;
    gap: 18px;
    height: 24px;
    padding: 0 8px 0 15px;
    background: var(--panel);
    font-size: 11.5px;
    white-space: nowrap;
  }
</style>

<script lang="ts">
  import { connection, LINK_LABELS } from '../connection/connection.svelte.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { offer } from '../state/shortcuts.svelte.ts';
  import HelpButtons from './help/HelpButtons.svelte';
  import PortStatus from './PortStatus.svelte';
  import { isLight, switchTheme } from './theme.ts';

  const { workspace, ports } = $derived(exchange.status);

  offer(() => [
    { group: 'Terminal', label: `Switch to the ${isLight() ? 'dark' : 'light'} theme`, run: switchTheme },
  ]);
</script>

<footer class="inline muted">
  <span class={connection.link === 'connected' ? 'buy' : 'bad'} role="status">
    {LINK_LABELS[connection.link]}
  </span>
  <PortStatus />
  <span>Terminal port {ports.terminal}</span>
  <span class="clip" title={workspace.path}>Workspace: {workspace.name}</span>
  <div class="inline push">
    <button class="small quiet" onclick={switchTheme}>{isLight() ? 'Dark' : 'Light'} theme</button>
    <HelpButtons />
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

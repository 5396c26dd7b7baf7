<!-- Takes the terminal's place while the workspace file cannot be opened. -->
<script lang="ts">
  import type { Problem } from '../../engine/index.ts';
  import { connection, LINK_ADVICE } from '../connection/connection.svelte.ts';
  import Callout from '../parts/Callout.svelte';
  import Workspace from '../screens/operations/workspace/Workspace.svelte';
  import { exchange } from '../state/exchange.svelte.ts';
  import Toasts from './Toasts.svelte';

  const { problem }: { problem: Problem } = $props();
</script>

<main class="stack">
  <h1>Outcry cannot open the workspace {exchange.status.workspace.name}</h1>
  <Callout tone="bad">{LINK_ADVICE[connection.link] ?? problem.text}</Callout>
  <p>Nothing is trading. Restore one of its backups, open another workspace, or make a new one.</p>
  <Workspace />
</main>
<Toasts />

<style>
  main {
    flex: 1;
    gap: 10px;
    width: min(1100px, 100%);
    min-height: 0;
    margin: 0 auto;
    padding: 40px 20px;
  }

  h1 {
    font-size: 18px;
  }
</style>

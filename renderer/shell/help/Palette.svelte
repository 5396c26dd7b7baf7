<script lang="ts">
  import { Command } from 'bits-ui';
  import { tick } from 'svelte';
  import Dialog from '../../parts/Dialog.svelte';
  import Empty from '../../parts/Empty.svelte';
  import { keysText } from '../../state/keys.ts';
  import { byGroup, offered, type Action } from '../../state/shortcuts.svelte.ts';
  import { searchMarket } from './market-actions.svelte.ts';
  import { search } from './search.ts';

  const { onclose }: { onclose: () => void } = $props();

  const MOST_SHOWN = 100;
  const id = $props.id();
  let text = $state('');
  const market = searchMarket(() => text);
  const commands = $derived(byGroup(offered()).flatMap(([, actions]) => actions));
  const found = $derived([...search(commands, text), ...market()].slice(0, MOST_SHOWN));
  const best = $derived(found[0] && keyOf(found[0]));
  let selected = $derived(best ?? '');

  function keyOf({ group, label }: Action): string {
    return `${group} ${label}`;
  }

  async function choose({ run }: Action): Promise<void> {
    onclose();
    // A closing dialog restores the focus. Wait for that, or it would undo an action that moves the focus.
    await tick();
    run();
  }
</script>

<Dialog title="Commands" width={560} {onclose}>
  <Command.Root label="Command" shouldFilter={false} vimBindings={false} loop bind:value={selected}>
    <div class="stack padded">
      <Command.Input
        data-focus
        placeholder="A screen, tab, user, class, series or command"
        aria-controls={id}
        bind:value={text}
      />
      <Command.List {id} aria-label="Matches" hidden={found.length === 0}>
        {#each found as action (keyOf(action))}
          <Command.Item class="inline" value={keyOf(action)} onSelect={() => choose(action)}>
            <span class="group muted">{action.group}</span>
            <span class="clip">{action.label}</span>
            <kbd class="push muted">{keysText(action.keys)}</kbd>
          </Command.Item>
        {/each}
      </Command.List>
      {#if found.length === 0}
        <Empty>
          <p role="status">Nothing matches. Try fewer words, or start a series with its class.</p>
        </Empty>
      {/if}
    </div>
  </Command.Root>
</Dialog>

<style>
  div :global([role='listbox']) {
    max-height: 50vh;
    overflow: auto;
  }

  div :global([role='option']) {
    padding: 5px 8px;
    border-radius: 4px;
    cursor: pointer;
  }

  div :global([aria-selected='true']) {
    box-shadow: inset 3px 0 var(--accent);
    background: var(--shade);
  }

  .group {
    flex: 0 0 78px;
    font-size: 11px;
  }
</style>

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { tick } from 'svelte';
  import type { Side } from '../../../engine/index.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { explain, FILL_ACTIONS, type FillAction } from '../explain/subject.svelte.ts';

  const { tradeId, side }: { tradeId: number; side?: Side } = $props();

  let open = $state(false);
  let trigger = $state<HTMLElement | null>(null);

  /** A dialog returns the focus to whatever had it. Close the menu first, so that this is not a menu item. */
  async function choose(action: FillAction): Promise<void> {
    open = false;
    await tick();
    trigger?.focus();
    explain({ kind: 'fill', tradeId, side, action });
  }
</script>

<div class="cell">
  <DropdownMenu.Root bind:open>
    <DropdownMenu.Trigger class="small quiet" aria-label="Menu of trade {tradeId}" bind:ref={trigger}>
      •••
    </DropdownMenu.Trigger>
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        class="floating"
        align="start"
        preventScroll={false}
        style="z-index: 10; padding: 4px; outline: 0"
      >
        {#each optionsFrom(FILL_ACTIONS) as { value, label } (value)}
          <DropdownMenu.Item onSelect={() => choose(value)}>
            {#snippet child({ props })}<div {...props} class="item">{label}</div>{/snippet}
          </DropdownMenu.Item>
        {/each}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
</div>

<style>
  .cell {
    display: grid;
    place-content: center;
    height: 100%;
    line-height: 1;
  }

  .item {
    padding: 4px 12px;
    border-radius: 4px;
    cursor: pointer;
  }

  .item[data-highlighted] {
    background: var(--hover);
  }
</style>

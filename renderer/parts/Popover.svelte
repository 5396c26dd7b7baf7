<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    open?: boolean;
    triggerClass?: string;
    trigger: Snippet;
    children: Snippet;
  }

  let { label, open = $bindable(false), triggerClass, trigger, children }: Props = $props();
</script>

<Popover.Root bind:open>
  <Popover.Trigger class={triggerClass}>{@render trigger()}</Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating"
      role="dialog"
      aria-label={label}
      sideOffset={6}
      collisionPadding={8}
      style="z-index: 10; width: 360px; max-height: 70vh; overflow: auto"
    >
      {@render children()}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

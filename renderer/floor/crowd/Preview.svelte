<script lang="ts">
  import { watch } from '../../host/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Empty from '../../parts/Empty.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { workspaceDesk } from './desk.svelte.ts';
  import Shares from './Shares.svelte';

  const { by }: { by: string } = $props();
  const desk = workspaceDesk();
  const allocation = watch('crowdShares', () => {
    const { instrument, qty, crowd, contra } = desk;
    if (!instrument || qty.trim() === '' || crowd.length === 0) return undefined;
    return { ...instrument, qty, crowd, contra: contra === '' ? undefined : { by, capacity: contra } };
  });
</script>

<Panel title="Allocation">
  {#if allocation.problem}
    <div class="padded"><Callout tone="warn">{allocation.problem.text}</Callout></div>
  {:else if allocation.data}
    <div class="stack padded">
      <Shares label="Shares" shares={allocation.data.shares} />
      {#if allocation.data.unallocated > 0}
        <Callout tone="warn">Nobody is there for {counted(allocation.data.unallocated, 'contract')}.</Callout>
      {/if}
      <p class="muted">This divides the whole quantity. It leaves out any book interest that has priority.</p>
    </div>
  {:else}
    <Empty>
      Give a quantity and a price that someone in the crowd has quoted, to see who would get what.
    </Empty>
  {/if}
</Panel>

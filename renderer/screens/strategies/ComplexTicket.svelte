<script lang="ts">
  import type { StrategyView } from '../../../api/index.ts';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { acting } from '../../state/acting.ts';
  import ComplexForm from './ComplexForm.svelte';

  const { strategy }: { strategy: StrategyView | undefined } = $props();
</script>

<Panel title="Complex ticket">
  {#snippet tools()}<span class="muted">{acting.user?.id}</span>{/snippet}
  {#if acting.user}
    <ComplexForm --form-flex="1" user={acting.user} {strategy} />
  {:else}
    <Empty>Market Operations sends no orders. Choose a member's user under Acting as.</Empty>
  {/if}
</Panel>

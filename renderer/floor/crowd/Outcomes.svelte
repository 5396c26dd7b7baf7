<script lang="ts">
  import History from '../../explain/History.svelte';
  import { watch } from '../../host/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';

  const SHOWN = 40;
  const { by }: { by: string } = $props();
  const trail = watch('audit', () => ({ user: by, limit: SHOWN }));
</script>

<Panel title="Outcomes">
  {#if trail.data?.entries.length}
    <div class="stack padded"><History entries={trail.data.entries} /></div>
  {:else}
    <Empty>Send an order to see what the exchange does with it.</Empty>
  {/if}
</Panel>

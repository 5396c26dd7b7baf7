<script lang="ts">
  import { Tabs } from 'bits-ui';
  import Panel from './Panel.svelte';
  import type { TabSet } from './tab-set.ts';

  const { tabs, chosen, note }: TabSet = $props();
  const names = $derived(Object.keys(tabs()));
  const name = $derived(names.find((each) => each === chosen.value) ?? names[0] ?? '');
  const Content = $derived(tabs()[name]);
</script>

<Tabs.Root bind:value={() => name, (value) => (chosen.value = value)} style="display: contents">
  <Panel title={name}>
    {#snippet heading()}
      <Tabs.List style="display: flex; align-self: stretch">
        {#each names as value (value)}<Tabs.Trigger {value} class="tab">{value}</Tabs.Trigger>{/each}
      </Tabs.List>
    {/snippet}
    {#snippet tools()}<span class="muted push clip">{note}</span>{/snippet}
    <Tabs.Content value={name} tabindex={-1} style="display: contents"><Content /></Tabs.Content>
  </Panel>
</Tabs.Root>

<script lang="ts">
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import { clearingTab, screenName } from '../../state/navigation.ts';

  const { firm }: { firm: string } = $props();
  const clearing = watch('firmClearing', () => ({ firm }));
  const barred = $derived(clearing.data?.barred);

  function showLetters(): void {
    screenName.value = 'Clearing';
    clearingTab.value = 'Give Up';
  }
</script>

{#if barred}
  <Callout tone="bad" title="{firm} cannot trade." rule={barred.rule}>
    A Market Maker needs a Letter of Guarantee.
    <button type="button" class="link" onclick={showLetters}>File one</button>
  </Callout>
{/if}

<script lang="ts">
  import { hasBadge, standing } from '../../clearing/give-up/letters.ts';
  import { watch } from '../../host/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import { clearingTab, screenName } from '../../state/navigation.ts';

  const { firm }: { firm: string } = $props();
  const clearing = watch('firmClearing', () => (hasBadge(firm) ? { firm } : undefined));

  function showLetters(): void {
    screenName.value = 'Clearing';
    clearingTab.value = 'Give Up';
  }
</script>

{#if clearing.data && standing(clearing.data.letters).length === 0}
  <Callout tone="bad" title="{firm} cannot trade." rule="Options 6 §4(a)">
    A Market Maker needs a Letter of Guarantee.
    <button type="button" class="link" onclick={showLetters}>File one</button>
  </Callout>
{/if}

<script lang="ts">
  import TextField from '../parts/form/TextField.svelte';
  import { chainChoice } from './chain-choice.ts';

  let { value = $bindable() }: { value: string } = $props();
  let field = $state<TextField>();
  const example = $derived(`${chainChoice.symbol || 'XYZ'} ${chainChoice.expiration || '2026-03-20'} 50 C`);

  export function select(): void {
    field?.select();
  }
</script>

<TextField
  bind:this={field}
  label="Series"
  keys={['series', 'quotes.0.series']}
  placeholder="Such as {example}"
  wide
  bind:value
/>

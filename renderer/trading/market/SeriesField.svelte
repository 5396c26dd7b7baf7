<script lang="ts">
  import { formatStrike } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import TextField from '../../parts/form/TextField.svelte';
  import { chainChoice } from './chain-choice.ts';

  let { value = $bindable() }: { value: string } = $props();
  let field = $state<TextField>();

  // A newcomer is likely to type the example, so it must be a series that is really listed.
  const { symbol, expiration } = $derived(chainChoice);
  const strikes = watch('strikes', () => (expiration ? { class: symbol, expiration } : undefined));
  const middle = $derived(strikes.data?.[strikes.data.length >> 1]);
  const example = $derived(
    middle ? `${middle.root} ${expiration} ${formatStrike(middle.strike)} C` : 'XYZ 2026-03-20 50 C',
  );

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

<script lang="ts">
  import { formatStrike, parseSeries } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import TextField from '../../parts/form/TextField.svelte';
  import { chainChoice } from './chain-choice.ts';
  import { seriesMeant } from './listings.svelte.ts';

  let { value = $bindable() }: { value: string } = $props();
  let field = $state<TextField>();

  // A newcomer is likely to type the example, so it must be a series that is really listed.
  const { symbol, expiration } = $derived(chainChoice);
  const strikes = watch('strikes', () => (expiration ? { class: symbol, expiration } : undefined));
  const middle = $derived(strikes.data?.[strikes.data.length >> 1]);
  const example = $derived(
    middle ? `${middle.root} ${expiration} ${formatStrike(middle.strike)} C` : 'XYZ 2026-03-20 50 C',
  );

  // Shorthand stays in the field as it was typed, while the ticket gets the series that it means.
  let typed = $state.raw<{ text: string; meant: string }>();
  const shown = $derived(typed?.meant === value ? typed.text : value);
  const hint = $derived(shown === value ? undefined : value);

  function type(text: string): void {
    value = parseSeries(text) ? text : (seriesMeant(text) ?? text);
    typed = { text, meant: value };
  }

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
  {hint}
  bind:value={() => shown, type}
/>

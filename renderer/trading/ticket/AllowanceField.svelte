<script lang="ts">
  import TextField from '../../parts/form/TextField.svelte';

  let { value = $bindable() }: { value: string } = $props();
</script>

<TextField
  label="Trade Value Allowance, %"
  keys={['tradeValueAllowance']}
  placeholder="None"
  hint="Lets the stock's price be rounded."
  bind:value
/>

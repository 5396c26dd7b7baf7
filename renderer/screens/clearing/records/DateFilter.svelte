<script lang="ts">
  import { exchange } from '../../../state/exchange.svelte.ts';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<label class="inline">
  <span class="muted">{label}</span>
  <input type="date" max={exchange.status.day.date} bind:value />
</label>

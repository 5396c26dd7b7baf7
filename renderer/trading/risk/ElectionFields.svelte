<script lang="ts">
  import { formatBounds, TIMEOUT_BOUNDS, type Port } from '../../../engine/index.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import TextField from '../../parts/form/TextField.svelte';

  interface Props {
    port: Port;
    /** The time-out that an empty field stands for. */
    otherwise: string;
    timeout: string;
    cancel: boolean;
  }

  let { port, otherwise, timeout = $bindable(), cancel = $bindable() }: Props = $props();
  const bounds = $derived(TIMEOUT_BOUNDS[port]);
</script>

<TextField
  label="Time-out"
  keys={['timeout']}
  placeholder="Leave empty for {otherwise}"
  hint="Allowed: {formatBounds(bounds)} ({bounds.rule})."
  wide
  bind:value={timeout}
/>
{#if port === 'sqf'}
  <p class="wide">Losing SQF always cancels the badge's quotes.</p>
{:else}
  <Checkbox label="Cancel on disconnect" wide bind:checked={cancel} />
  <p class="wide muted">
    A loss then cancels every open order that came through this connection, stops and GTC included. Stopping
    Outcry counts as a loss.
  </p>
{/if}

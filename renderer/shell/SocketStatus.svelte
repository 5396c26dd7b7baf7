<script lang="ts">
  import { watch } from '../connection/views.svelte.ts';
  import { counted } from '../parts/format.ts';
  import { showPorts } from '../state/navigation.ts';

  const listeners = watch('listeners', () => ({}));
  const sockets = watch('sockets', () => ({}));
  const rows = $derived(sockets.data?.rows ?? []);
  const silenced = $derived(rows.filter((row) => row.silenced).length);
  const delayed = $derived(rows.filter((row) => row.delayMs > 0).length);
  const problems = $derived(listeners.data?.problems.length ?? 0);
</script>

<button class="small inline" title="Show the listeners and sockets on Risk" onclick={showPorts}>
  {#if rows.length === 0}No sockets{:else}<strong class="buy">{counted(rows.length, 'socket')}</strong>{/if}
  {#if silenced > 0}<strong class="warn">{silenced} silenced</strong>{/if}
  {#if delayed > 0}<strong class="warn">{delayed} delayed</strong>{/if}
  {#if problems > 0}<strong class="bad">{counted(problems, 'port')} down</strong>{/if}
  {#if sockets.data?.trouble}<strong class="bad">Port fault</strong>{/if}
</button>

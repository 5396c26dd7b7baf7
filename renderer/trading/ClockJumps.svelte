<script lang="ts">
  import { LANDMARKS, type Landmark } from '../../api/index.ts';
  import { formatInstant } from '../../engine/index.ts';
  import { host } from '../connection/connection.svelte.ts';
  import { announce } from '../state/commands.ts';
  import { exchange } from '../state/exchange.svelte.ts';

  const { onjump }: { onjump?: () => void } = $props();

  const LABELS: Record<Landmark, string> = {
    open: 'Next opening',
    close: 'Close',
    'pre-open': 'Next pre-open',
  };
  const { landmarks } = $derived(exchange.status);

  function jump(jumpTo: Landmark): void {
    void announce(host.call('clock', { jumpTo }).then(({ problem }) => problem));
    onjump?.();
  }
</script>

<div class="inline wide">
  {#each LANDMARKS.toSorted((a, b) => landmarks[a] - landmarks[b]) as landmark (landmark)}
    <button type="button" data-once onclick={() => jump(landmark)}>
      {LABELS[landmark]}, {formatInstant(landmarks[landmark]).slice(5, 16)}
    </button>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
  }
</style>

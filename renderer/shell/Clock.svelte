<script lang="ts">
  import { formatInstant, type Phase } from '../../engine/index.ts';
  import { connection } from '../host/connection.svelte.ts';
  import { exchange } from '../state/exchange.svelte.ts';

  const TICK_MS = 200;
  const PHASE_LABELS: Record<Phase, string> = {
    night: 'Closed',
    'pre-open': 'Pre-open',
    open: 'Open',
    late: 'Late trading',
  };

  let now = $derived(exchange.now());
  const text = $derived(formatInstant(now));
  const { phase } = $derived(exchange.status.day);

  $effect(() => {
    if (connection.link !== 'connected') return;
    const timer = setInterval(() => (now = exchange.now()), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

<div class="inline" role="timer" aria-label="Exchange clock" title="The exchange clock, in New York time">
  <span class="muted">{text.slice(0, 10)}</span>
  <strong class:warn={exchange.status.clock.paused}>{text.slice(11, 19)}</strong>
  <span class="muted">ET</span>
  <span class={phase === 'open' ? 'buy' : 'warn'}>{PHASE_LABELS[phase]}</span>
</div>

<style>
  div {
    align-items: baseline;
  }

  strong {
    font-size: 15px;
  }
</style>

<script lang="ts">
  import { closesEarly, formatInstant, type Phase } from '../../engine/index.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { ticking } from '../state/ticking.svelte.ts';

  const PHASE_LABELS: Record<Phase, string> = {
    night: 'Closed',
    'pre-open': 'Pre-open',
    open: 'Open',
    late: 'Late trading',
  };

  const clock = ticking();
  const text = $derived(formatInstant(clock.now));
  const { date, phase, marketHalted } = $derived(exchange.status.day);
</script>

<div class="inline" role="timer" aria-label="Exchange clock" title="The exchange clock, in New York time">
  <span class="muted">{text.slice(0, 10)}</span>
  <strong class:warn={exchange.status.clock.paused}>{text.slice(11, 19)}</strong>
  <span class="muted">ET</span>
  {#if marketHalted}
    <span class="bad">Halted</span>
  {:else}
    <span class={phase === 'open' ? 'buy' : 'warn'}>{PHASE_LABELS[phase]}</span>
  {/if}
  {#if phase !== 'night' && closesEarly(date)}
    <span class="warn" title="Trading ends at 13:00 today, or at 13:15 in classes that trade late">
      Early close
    </span>
  {/if}
</div>

<style>
  div {
    align-items: baseline;
  }

  strong {
    font-size: 15px;
  }
</style>

<!-- Always in view during a hands-on drill. It also switches the page to the drill's role, and back. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { reactionText, secondsText } from '../../../api/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { counted } from '../../parts/format.ts';
  import { acting, MARKET_OPERATIONS } from '../../state/acting.ts';
  import { announce } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { setSilenced } from '../../trading/risk/sockets.ts';
  import { actingBefore, end } from './drill-actions.ts';

  const TICK_MS = 100;

  const handsOn = watch('handsOn', () => ({}));
  const drill = $derived(handsOn.data);
  /** Null between drills, and undefined until the host has said. */
  const role = $derived(drill && (drill.role ?? MARKET_OPERATIONS));
  const prompting = $derived(Boolean(drill?.turn));
  let now = $derived(exchange.now());

  $effect(() => {
    const next = role;
    untrack(() => {
      if (next) {
        actingBefore.value ||= acting.name;
        acting.name = next;
      } else if (next === null && actingBefore.value) {
        acting.name = actingBefore.value;
        actingBefore.value = '';
      }
    });
  });

  $effect(() => {
    if (!prompting) return;
    const timer = setInterval(() => (now = exchange.now()), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

{#if drill}
  {@const { turn: cue, lastReaction, socketToSilence } = drill}
  <section class="inline" class:prompting aria-label="Hands-on drill">
    <div class="words">
      <p class="muted clip">
        Drill on a scratch exchange: {drill.title}.
        {#if cue}{drill.narration}{:else if lastReaction}{reactionText(lastReaction)}.{/if}
      </p>
      <p class="prompt" aria-live="assertive">
        {#if cue}<strong>Your turn, as {role}: {cue.prompt}</strong>
        {:else if drill.over}<strong>The drill is over.</strong> {drill.narration}
        {:else}{drill.narration ?? 'Watch the market. A prompt will say when to act.'}{/if}
      </p>
    </div>
    <span class="figures">{counted(drill.contracts, 'contract')} traded</span>
    {#if cue}
      <strong class="prompt" role="timer" aria-label="Time taken">
        {secondsText(Math.min(Math.max(0, now - cue.since), cue.allowedMs))} of {secondsText(cue.allowedMs)}
      </strong>
    {/if}
    {#if socketToSilence !== undefined}
      <button class="solid" onclick={() => setSilenced(socketToSilence, true)}>Silence my client</button>
    {/if}
    <button class:solid={drill.over} onclick={() => announce(end())}>
      {drill.over ? 'End and see the report' : 'End drill'}
    </button>
  </section>
{/if}

<style>
  section {
    flex: none;
    gap: 16px;
    margin: 5px 5px 0;
    padding: 5px 9px;
    border-left: 4px solid var(--accent);
    border-radius: 4px;
    background: var(--shade);
  }

  .prompting {
    border-color: var(--warn);
    background: var(--warn-wash);
  }

  .words {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .prompt {
    font-size: 14px;
  }
</style>

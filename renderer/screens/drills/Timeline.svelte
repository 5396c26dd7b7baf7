<script lang="ts">
  import { checkText, type Rehearsal, type RehearsalMove } from '../../../api/index.ts';
  import { formatCount, timeOf } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import Rule from '../../parts/Rule.svelte';
  import { announce } from '../../state/commands.ts';
  import { end } from './drill-actions.ts';

  const { run }: { run: Rehearsal } = $props();

  const STATES = { paused: 'Paused', running: 'Running', finished: 'Finished', ended: 'Ended early' };

  const steerable = $derived(run.mode === 'watch' && (run.state === 'paused' || run.state === 'running'));
  const stepsTaken = $derived(run.stepsTaken);
  const unbegun = $derived(steerable && stepsTaken === 0);
  let list = $state<HTMLElement>();
  let stepButton = $state<HTMLElement>();

  $effect(() => {
    if (stepsTaken > 0) list?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  });
  $effect(() => {
    if (unbegun) stepButton?.focus();
  });

  function move(move: RehearsalMove): Promise<void> {
    return announce(host.call('moveRehearsal', { move }).then(({ problem }) => problem));
  }
</script>

<Panel title="Timeline">
  {#snippet tools()}
    <span class="muted clip figures" role="status">
      {STATES[run.state]}, step {formatCount(run.stepsTaken)} of {formatCount(run.drill.steps)}
    </span>
    {#if steerable}
      <button class="solid push" bind:this={stepButton} onclick={() => move('step')}>Next step</button>
      <button onclick={() => move(run.state === 'running' ? 'pause' : 'play')}>
        {run.state === 'running' ? 'Pause' : 'Play'}
      </button>
      <button onclick={() => move('finish')}>Run to the end</button>
      <button onclick={() => announce(end())}>End</button>
    {/if}
  {/snippet}
  {#if unbegun}
    <Empty>Press Enter for each step, or Play to have the drill go on at reading pace.</Empty>
  {/if}
  {#if run.entriesLeftOut > 0}
    <p class="muted padded">{counted(run.entriesLeftOut, 'step')} not shown. The saved report lists more.</p>
  {/if}
  <ol bind:this={list}>
    {#each run.timeline as entry (entry.number)}
      <li class="entry">
        <span class="muted figures">{timeOf(entry.at).slice(0, 8)}</span>
        <div>
          {#if entry.narration}<p class="narration">{entry.narration}</p>{/if}
          <h3>
            {entry.title}
            {#if run.drill.file}<span class="muted">line {entry.line}</span>{/if}
          </h3>
          <ul>
            {#each entry.effects as effect, index (index)}
              {#if entry.effectsLeftOut > 0 && index === entry.effects.length / 2}
                <li class="muted">… {formatCount(entry.effectsLeftOut)} more …</li>
              {/if}
              <li>
                {#if effect.at - entry.at >= 1000}<span class="muted figures">
                    {timeOf(effect.at).slice(0, 8)}
                  </span>{/if}
                {effect.text}
                <Rule rule={effect.rule} />
              </li>
            {/each}
            {#each entry.checks as check, index (index)}
              <li class={check.actual === undefined ? 'buy' : 'bad'}>{checkText(check)}</li>
            {/each}
          </ul>
        </div>
      </li>
    {/each}
  </ol>
</Panel>

<style>
  .entry {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 12px;
    align-items: baseline;
    padding: 7px 10px;
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  .narration {
    margin-bottom: 4px;
    color: var(--accent);
    font-size: 13.5px;
  }

  h3 span {
    font-weight: 400;
  }

  ul li {
    margin-top: 2px;
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
</style>

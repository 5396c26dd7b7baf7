<script lang="ts">
  import {
    headlines,
    liveText,
    MODE_TEXTS,
    reactionText,
    settingsSections,
    socketLossFacts,
    type Rehearsal,
  } from '../../../api/index.ts';
  import { timeOf } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import Facts from '../../parts/Facts.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { announce } from '../../state/commands.ts';
  import { saveReport } from './drill-actions.ts';

  const { run }: { run: Rehearsal } = $props();

  const over = $derived(run.state === 'finished' || run.state === 'ended');
</script>

{#snippet lines(texts: readonly string[])}
  <ul class="muted">
    {#each texts as text, index (index)}<li>{text}</li>{/each}
  </ul>
{/snippet}

<Panel title="Report">
  {#snippet tools()}
    <button
      class="push"
      disabled={!over}
      title="One printable HTML file, once the drill is over"
      onclick={() => announce(saveReport())}
    >
      Save report
    </button>
  {/snippet}
  <section class="stack padded">
    <h3>{run.drill.title}</h3>
    <p class="muted">
      {MODE_TEXTS[run.mode]} with
      {run.settings ? `the settings of ${run.settings.workspace}` : "the drill's own settings"}.
    </p>
    {#if run.failure}<Callout tone="bad" title="The drill stopped.">{run.failure}</Callout>{/if}
    {#if run.settings && run.differed > 0}
      <Callout tone="warn">
        The drill expects what its own settings would do. The timeline marks where yours differ.
      </Callout>
    {/if}
    <Facts facts={headlines(run)} />
    {#if run.live.listed.length > 0}{@render lines(run.live.listed)}{/if}
  </section>
  {#if run.socketLoss}
    <section class="stack padded">
      <h3>The log-off, on the wall clock</h3>
      <Facts facts={socketLossFacts(run.socketLoss)} />
    </section>
  {/if}
  {#if run.reactions.length > 0}
    <section class="stack padded">
      <h3>Reaction time</h3>
      {#each run.reactions as reaction, index (index)}
        <div>
          <p class:bad={reaction.outcome === 'missed'}>
            {reactionText(reaction)}. {counted(reaction.contracts, 'contract')} traded meanwhile.
          </p>
          <p class="muted">{reaction.prompt}</p>
        </div>
      {/each}
    </section>
  {/if}
  {#if run.protections.length > 0}
    <section class="stack padded">
      <h3>Protections</h3>
      {#each run.protections as { at, name, contractsBefore, liveAfter }, index (index)}
        <div>
          <p>{name} at {timeOf(at).slice(0, 8)}, after {counted(contractsBefore, 'contract')}.</p>
          <p>Still live afterwards: {liveText(liveAfter).toLowerCase()}.</p>
          {@render lines(liveAfter.listed)}
        </div>
      {/each}
    </section>
  {/if}
  {#each run.settings ? settingsSections(run.settings) : [] as [title, texts] (title)}
    <section class="stack padded">
      <h3>{title}</h3>
      {@render lines(texts)}
    </section>
  {/each}
</Panel>

<style>
  section {
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
</style>

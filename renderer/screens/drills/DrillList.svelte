<script lang="ts">
  import { MAX_DRILL_FILE_KB, type Comparison, type RehearsalMode } from '../../../api/index.ts';
  import type { Problem } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { MARKET_OPERATIONS } from '../../state/acting.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { chosenDrill, openFile, start } from './drill-actions.ts';
  import TakeOverDialog from './TakeOverDialog.svelte';

  interface Props {
    /** Whether a hands-on drill is using the terminal. */
    busy: boolean;
    comparison: Comparison | undefined;
  }

  let { busy, comparison = $bindable() }: Props = $props();

  const drills = watch('drills', () => ({}));
  const chosen = $derived(drills.data?.find(({ id }) => id === chosenDrill.value) ?? drills.data?.[0]);
  const roles = $derived([...new Set(chosen?.turns.map(({ role }) => role ?? MARKET_OPERATIONS))]);
  const sockets = watch('sockets', () => ({}));
  const connected = $derived(sockets.data?.rows ?? []);
  let confirming = $state<RehearsalMode>();
  let workspaceSettings = $state(false);
  let problem = $state<Problem>();
  let picker = $state<HTMLInputElement>();

  function choose(id: string): void {
    chosenDrill.value = id;
    problem = undefined;
  }

  async function open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const answer = await openFile(file);
    // Clear the input, so that the same file can be opened again once it is mended.
    input.value = '';
    if (answer.result?.[0]) choose(answer.result[0].id);
    else problem = answer.problem;
  }

  async function begin(mode: RehearsalMode): Promise<Problem | undefined> {
    if (chosen) problem = await start(chosen.id, mode, workspaceSettings);
    if (!problem) comparison = undefined;
    return problem;
  }

  function play(mode: RehearsalMode): void {
    if (connected.length > 0) confirming = mode;
    else void begin(mode);
  }

  async function compare(drill: string): Promise<void> {
    ({ result: comparison, problem } = await host.call('compareVenues', { drill }));
  }
</script>

<Panel title="Drills">
  {#snippet tools()}
    <button
      class="push"
      title="A drill file in YAML, of up to {MAX_DRILL_FILE_KB} KB"
      onclick={() => picker?.click()}
    >
      Open a file…
    </button>
    <input
      bind:this={picker}
      type="file"
      hidden
      aria-label="Drill file"
      onchange={(event) => open(event.currentTarget)}
    />
  {/snippet}
  <div class="list" role="radiogroup" aria-label="Drill">
    {#each drills.data ?? [] as drill (drill.id)}
      <label class="inline" class:chosen={drill === chosen}>
        <input type="radio" name="drill" checked={drill === chosen} onchange={() => choose(drill.id)} />
        <span class="clip">{drill.title}</span>
        {#if drill.file}<span class="clip muted push">{drill.file}</span>{/if}
      </label>
    {/each}
  </div>
  <div class="stack padded details" aria-busy={!drills.data && !drills.problem}>
    {#if problem ?? drills.problem}<Callout tone="bad">{(problem ?? drills.problem)?.text}</Callout>{/if}
    {#if chosen}
      <h3>{chosen.title}</h3>
      {#if chosen.description}<p class="description">{chosen.description}</p>{/if}
      <p class="muted">
        {counted(chosen.steps, 'step')} on {(!workspaceSettings && chosen.venue?.toUpperCase()) ||
          exchange.venueName}. {chosen.watchOnly ?? `Hands-on, you act as ${roles.join(' and ')}.`}
      </p>
      {#if chosen.needsWorkspace}
        <p class="muted">
          It names this workspace's members or series, so it runs with this workspace's settings.
        </p>
      {:else}
        <Checkbox
          label="Use this workspace's settings"
          title="Its members, risk settings, elections and lodged time-outs replace the drill's. Its orders are not touched."
          bind:checked={workspaceSettings}
        />
      {/if}
      <div class="inline actions">
        <button class="solid" disabled={busy} onclick={() => begin('watch')}>Watch</button>
        <button class="solid" disabled={busy || Boolean(chosen.watchOnly)} onclick={() => play('hands-on')}>
          Play hands-on
        </button>
        {#if chosen.losesPort}
          <button
            class="solid"
            disabled={busy}
            title="Your own software logs on to a scratch exchange over {chosen.losesPort.toUpperCase()}, and is the one that falls silent"
            onclick={() => play('own-client')}
          >
            Use my own client
          </button>
        {/if}
        <button
          title="Runs it on PHLX and on MRX, and shows where the outcomes differ"
          onclick={() => compare(chosen.id)}
        >
          Compare venues
        </button>
      </div>
      {#if busy}<p class="muted">End the hands-on drill before you start another.</p>{/if}
    {/if}
  </div>
</Panel>

{#if confirming}
  {@const mode = confirming}
  <TakeOverDialog sockets={connected} onstart={() => begin(mode)} onclose={() => (confirming = undefined)} />
{/if}

<style>
  .list {
    flex: 0 1 auto;
    min-height: 80px;
    overflow: auto;
  }

  label {
    padding: 5px 10px;
    cursor: pointer;
  }

  label:hover {
    background: var(--hover);
  }

  label.chosen {
    background: var(--shade);
  }

  input {
    flex: none;
    margin: 0;
    accent-color: var(--solid);
  }

  .details {
    flex: none;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  .actions {
    flex-wrap: wrap;
  }

  .description {
    max-height: 12em;
    overflow: auto;
  }
</style>

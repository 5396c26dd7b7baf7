<script lang="ts">
  import { MAX_LAB_CANDIDATES, type LabFlow } from '../../../api/index.ts';
  import type { Problem } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom, optionsOf } from '../../parts/options.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { Remembered } from '../../state/remembered.svelte.ts';
  import CandidateFields from './CandidateFields.svelte';
  import { candidateDraft, draftFrom, draftOn, FLOW_LABELS, requestOf } from './draft.ts';

  const { by, classes, running }: { by: string; classes: readonly string[]; running: boolean } = $props();

  const HINTS: Readonly<Record<LabFlow, string>> = {
    sweep: 'Amid retail orders, a trader takes every series. The stock then moves 1% its way.',
    'fast-move': 'The stock moves 3% in 3s. Traders pick off your quotes between requotes.',
    retail: 'Small orders on both sides, about two a second. A purge here only costs you trades.',
    recorded: "Other firms' latest orders that took liquidity in this class, at their recorded pace.",
  };

  const stored = new Remembered('lab.draft');
  const draft = $state(draftOn(exchange.status.venue, draftFrom(stored.value)));

  $effect.pre(() => {
    if (!classes.includes(draft.class)) draft.class = classes[0] ?? '';
  });
  $effect(() => {
    stored.value = JSON.stringify(draft);
  });

  async function run(): Promise<Problem | undefined> {
    return (await host.call('labRun', requestOf(by, draft))).problem;
  }
</script>

<Form action="Run" values={draft} disabled={running} onsubmit={run} --form-flex="1">
  <SelectField label="Class" keys={['class']} options={optionsOf(classes)} bind:value={draft.class} />
  <SelectField
    label="Flow"
    keys={['flow']}
    hint={HINTS[draft.flow]}
    options={optionsFrom(FLOW_LABELS)}
    bind:value={draft.flow}
  />
  <div class="wide fields thirds">
    <TextField label="Quote width, $" keys={['width']} bind:value={draft.width} />
    <TextField label="Quote size" keys={['size']} bind:value={draft.size} />
    <TextField label="Volatility, %" keys={['volatility']} bind:value={draft.volatility} />
    <TextField label="Requote every" keys={['requoteEvery']} bind:value={draft.requoteEvery} />
    <TextField label="Re-enter after" keys={['reentryDelay']} bind:value={draft.reentryDelay} />
    {#if draft.flow !== 'recorded'}<TextField label="Seed" keys={['seed']} bind:value={draft.seed} />{/if}
  </div>
  <Checkbox wide label="Competitors quote my prices, in twice my size" bind:checked={draft.competitors} />
  {#each draft.candidates.keys() as index (index)}
    {#if draft.candidates[index]}
      <CandidateFields
        {index}
        bind:candidate={draft.candidates[index]}
        onremove={draft.candidates.length > 1 ? () => draft.candidates.splice(index, 1) : undefined}
      />
    {/if}
  {/each}
  {#snippet actions()}
    <button
      type="button"
      disabled={draft.candidates.length >= MAX_LAB_CANDIDATES}
      onclick={() => draft.candidates.push(candidateDraft('rapid-fire', { volume: '100' }))}
    >
      Add candidate
    </button>
  {/snippet}
</Form>

<style>
  .thirds {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>

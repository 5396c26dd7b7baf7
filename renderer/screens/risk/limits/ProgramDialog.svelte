<script lang="ts">
  import { untrack } from 'svelte';
  import {
    COUNTER_LABELS,
    DEFAULT_PERIOD_MS,
    DEFAULT_THRESHOLD,
    formatBounds,
    formatCount,
    formatDuration,
    MARKET_WIDE_BOUNDS,
    MARKET_WIDE_PERIOD_BOUNDS,
    VENUE_PROFILES,
    type CountingProgram,
    type Problem,
  } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import UserChoice from '../../../trading/risk/UserChoice.svelte';
  import { programDraft, programRequest } from './program-draft.ts';

  interface Props {
    /** An empty `program` is a new one, still to be named. */
    settings: CountingProgram;
    /** The names in use. */
    taken: readonly string[];
    onclose: () => void;
  }

  const { settings, taken, onclose }: Props = $props();
  const { firm, program } = $derived(settings);
  const { marketWideCounts } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const draft = $state(untrack(() => programDraft(settings)));

  async function save(): Promise<Problem | undefined> {
    // Saving under a name in use would replace that program without warning.
    const twin =
      program === '' && taken.find((name) => name.toUpperCase() === draft.name?.trim().toUpperCase());
    if (twin)
      return { code: 'duplicate-id', text: `${firm} already has a program ${twin}.`, field: 'program' };
    return perform(programRequest(firm, draft), 'The counting program was saved.');
  }

  function remove(): void {
    const report = program ? `Program ${program} was removed.` : 'The main program has the defaults again.';
    void announce(perform({ type: 'marketWideRisk', firm, program, remove: true }, report));
    onclose();
  }
</script>

<Dialog title="{firm}'s counting program {program ?? ''}" width={500} {onclose}>
  <Form action="Save program" values={draft} onsubmit={save} ondone={onclose}>
    {#if program === ''}
      <TextField
        label="Name"
        keys={['program']}
        placeholder="Such as ALGO"
        wide
        focusFirst
        bind:value={() => draft.name ?? '', (name) => (draft.name = name)}
      />
    {/if}
    {#if program !== undefined}<UserChoice {firm} bind:chosen={draft.users} />{/if}
    <p class="wide muted">
      A count trips above its threshold. Allowed: {formatBounds(MARKET_WIDE_BOUNDS.orders)}, within a rolling
      period of
      {formatBounds(MARKET_WIDE_PERIOD_BOUNDS)}.
    </p>
    {#each marketWideCounts as name (name)}
      <TextField
        label={COUNTER_LABELS[name]}
        keys={[name]}
        placeholder="Default: {formatCount(DEFAULT_THRESHOLD)}"
        bind:value={draft.counts[name].threshold}
      />
      <TextField
        label="{COUNTER_LABELS[name]} period"
        keys={[`periods.${name}`]}
        placeholder="Default: {formatDuration(DEFAULT_PERIOD_MS)}"
        bind:value={draft.counts[name].period}
      />
    {/each}
    <Checkbox label="Cancel open orders on a trip" wide bind:checked={draft.cancelOrders} />
    {#snippet actions()}
      {#if program !== ''}
        <button type="button" class="push" data-once onclick={remove}>
          {program ? 'Remove program' : 'Return to the defaults'}
        </button>
      {/if}
    {/snippet}
  </Form>
</Dialog>

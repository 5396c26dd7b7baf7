<!-- The form reads the saved thresholds only once, so its parent makes it anew when they change. -->
<script lang="ts">
  import {
    CONTRACT_LIMIT_BOUNDS,
    COUNTER_LABELS,
    DEFAULT_THRESHOLD,
    formatBounds,
    formatCount,
    formatDuration,
    RAPID_FIRE_BOUNDS,
    THRESHOLDS,
    VENUE_PROFILES,
    type CommandRequest,
    type Problem,
    type Threshold,
  } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { sizeText } from '../../../parts/format.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { getBadgeContext } from './badge-context.ts';

  /** Delta and Vega need explaining, because in the rule they are counts of contracts and not the Greeks. */
  const COUNTS: Readonly<Record<Threshold, string>> = {
    percentage: 'Of size, summed over series',
    volume: 'Bought plus sold',
    delta: 'Net calls less net puts',
    vega: 'Bought less sold',
  };

  const { badge, risk, inClass } = getBadgeContext();
  const { rapidFire, contractLimit, period, class: symbol } = inClass;
  const { mandatoryThresholds } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const usesRapidFire = risk.protection === 'rapid-fire';

  const draft = $state({
    period: formatDuration(period),
    percentage: sizeText(rapidFire?.percentage),
    volume: sizeText(rapidFire?.volume),
    delta: sizeText(rapidFire?.delta),
    vega: sizeText(rapidFire?.vega),
    contracts: sizeText(contractLimit),
  });
  let everyClass = $state(false);
  const where = $derived(everyClass ? 'every class' : symbol);

  const placeholderOf = (name: Threshold): string =>
    mandatoryThresholds.includes(name) || (name === 'volume' && optional(draft.percentage) === undefined)
      ? `${formatCount(DEFAULT_THRESHOLD)} (default)`
      : 'Not set';

  function save(): Promise<Problem | undefined> {
    const scope = { by: badge.id, class: everyClass ? undefined : symbol };
    const thresholds = Object.fromEntries(THRESHOLDS.map((name) => [name, optional(draft[name])]));
    const request: CommandRequest = usesRapidFire
      ? { type: 'rapidFire', ...scope, period: draft.period, ...thresholds }
      : { type: 'contractLimit', ...scope, contracts: draft.contracts };
    return perform(request, `Saved for ${where}.`);
  }
</script>

<Form action="Save for {where}" values={draft} onsubmit={save}>
  {#if usesRapidFire}
    <TextField label="Period" keys={['period']} bind:value={draft.period} />
    <p class="muted range">{formatBounds(RAPID_FIRE_BOUNDS.period)}</p>
    {#each THRESHOLDS as name (name)}
      <TextField
        label={COUNTER_LABELS[name]}
        keys={[name]}
        placeholder={placeholderOf(name)}
        bind:value={draft[name]}
      />
      <p class="muted range">{COUNTS[name]}<br />{formatBounds(RAPID_FIRE_BOUNDS[name])}</p>
    {/each}
  {:else}
    <TextField
      label="Contract Limit"
      keys={['contracts']}
      wide
      hint="{formatBounds(CONTRACT_LIMIT_BOUNDS)}. Until you set one, it is {formatCount(DEFAULT_THRESHOLD)}."
      bind:value={draft.contracts}
    />
  {/if}
  {#snippet actions()}<Checkbox label="Copy to all classes" bind:checked={everyClass} />{/snippet}
</Form>

<style>
  .range {
    align-self: end;
    font-size: 11px;
  }
</style>

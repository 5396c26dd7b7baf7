<script lang="ts">
  import { THRESHOLDS } from '../../../engine/index.ts';
  import Select from '../../parts/form/Select.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { capitalised } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { isOffered, type CandidateDraft } from './draft.ts';
  import { letterOf } from './figures.ts';

  interface Props {
    candidate: CandidateDraft;
    index: number;
    /** Left out when this is the only candidate. */
    onremove?: () => void;
  }

  let { candidate = $bindable(), index, onremove }: Props = $props();

  const USES = optionsFrom<CandidateDraft['use']>({
    current: 'Current setting',
    none: 'No protection',
    'rapid-fire': exchange.words.rapidFire,
    'contract-limit': 'Contract Limit',
  });
  const uses = $derived(USES.filter(({ value }) => isOffered(value, exchange.status.venue)));
  const letter = $derived(letterOf(index));
  const keys = (key: string): string[] => [`candidates.${index}.${key}`];
</script>

<div class="wide fields" role="group" aria-label="Candidate {letter}">
  <div class="wide inline">
    <strong>{letter}</strong>
    <Select aria-label="Protection" options={uses} bind:value={candidate.use} />
    <button
      type="button"
      class="small quiet push"
      aria-label="Remove {letter}"
      disabled={!onremove}
      onclick={onremove}
    >
      Remove
    </button>
  </div>
  {#if candidate.use === 'rapid-fire'}
    <TextField label="Period" keys={keys('period')} bind:value={candidate.period} />
    {#each THRESHOLDS as name (name)}
      <TextField label={capitalised(name)} keys={keys(name)} bind:value={candidate[name]} />
    {/each}
  {:else if candidate.use === 'contract-limit'}
    <TextField label="Contracts" keys={keys('contracts')} bind:value={candidate.contracts} />
  {/if}
</div>

<style>
  .fields {
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: 3px 6px;
    padding-top: 5px;
    border-top: 1px solid var(--line);
  }

  strong {
    width: 12px;
  }
</style>

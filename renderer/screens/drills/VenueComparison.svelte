<script lang="ts">
  import { comparisonText, type Comparison } from '../../../api/index.ts';
  import { VENUES } from '../../../engine/index.ts';
  import Empty from '../../parts/Empty.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';

  const MOST_STEPS = 300;

  const { comparison, onclose }: { comparison: Comparison; onclose: () => void } = $props();

  let everything = $state(false);
  const steps = $derived(comparison.steps.filter(({ differs }) => differs || everything));
</script>

<Panel title="Venues compared">
  {#snippet tools()}
    <span class="clip muted">{comparison.title}</span>
    <span class="push"><Checkbox label="Show what is the same too" bind:checked={everything} /></span>
    <button onclick={onclose}>Close</button>
  {/snippet}
  <p class="padded" role="status"><strong>{comparisonText(comparison)}</strong></p>
  {#if steps.length === 0}
    <Empty>Tick "Show what is the same too" to see every step's trades, orders and best prices.</Empty>
  {:else}
    <table>
      <thead>
        <tr>
          <th class="subject">Outcome</th>
          {#each VENUES as venue (venue)}<th>{venue.toUpperCase()}</th>{/each}
        </tr>
      </thead>
      {#each steps.slice(0, MOST_STEPS) as step (step.number)}
        <tbody>
          <tr class="step">
            <th colspan="3">{step.number}. {step.title} <span class="muted">line {step.line}</span></th>
          </tr>
          {#each step.rows.filter(({ differs }) => differs || everything) as row (row.subject)}
            <tr class:differs={row.differs && everything}>
              <td>
                {row.subject}{#if row.differs && everything}<p class="warn">Differs</p>{/if}
              </td>
              {#each VENUES as venue (venue)}
                <td>
                  <p>{row[venue].outcome}</p>
                  {#if row[venue].why}<p class="muted">{row[venue].why}</p>{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
    {#if steps.length > MOST_STEPS}
      <p class="padded muted">
        {counted(steps.length - MOST_STEPS, 'later step')} left out. "outcry run --venue both" lists every difference.
      </p>
    {/if}
  {/if}
</Panel>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding: 5px 10px;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  td p {
    white-space: pre-line;
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--raised);
  }

  .subject {
    width: 20%;
  }

  .step {
    background: var(--shade);
  }

  .step span {
    font-weight: normal;
  }

  .differs {
    background: var(--warn-wash);
  }
</style>

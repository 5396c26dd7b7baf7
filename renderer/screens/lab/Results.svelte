<script lang="ts">
  import { describeLabSetting, type LabRun } from '../../../api/index.ts';
  import type { Problem } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Dialog from '../../parts/Dialog.svelte';
  import Form from '../../parts/form/Form.svelte';
  import { toast } from '../../state/toasts.svelte.ts';
  import Chart from './Chart.svelte';
  import Comparison from './Comparison.svelte';

  const { by, run }: { by: string; run: LabRun } = $props();

  let switching = $state<{ candidate: number; warning: string }>();
  let refusal = $state<Problem>();

  async function apply(candidate: number, switchProtection: boolean): Promise<Problem | undefined> {
    const setting = run.results[candidate]?.setting;
    if (!setting) return undefined;
    const report = `Applied to ${by} in ${run.class}: ${describeLabSetting(setting)}.`;
    const { result, problem } = await host.call('labApply', { by, run: run.id, candidate, switchProtection });
    if (problem) return problem;
    if (result.purged) toast(`${report} Its Limit Counter was already past that, so it was purged.`, 'bad');
    else toast(report);
    return undefined;
  }

  async function onapply(candidate: number): Promise<void> {
    refusal = undefined;
    const problem = await apply(candidate, false);
    if (problem?.code === 'needs-switch') switching = { candidate, warning: problem.text };
    else refusal = problem;
  }
</script>

<Comparison {run} {onapply} />
{#if refusal}
  <div class="padded">
    <Callout tone="bad" title="Not applied." rule={refusal.rule}>{refusal.text}</Callout>
  </div>
{/if}
<Chart {run} />
<div class="stack padded muted">
  <p>{run.notes.join(' ')}</p>
  <p>
    Positions are unhedged and marked at Black-Scholes value, before fees. Delta here is weighted by that
    model; the Delta Threshold counts plain contracts.
  </p>
</div>

{#if switching}
  {@const { candidate, warning } = switching}
  <Dialog title="Switch quote protection" onclose={() => (switching = undefined)}>
    <Form
      action="Switch and apply"
      values={candidate}
      focusAction
      onsubmit={() => apply(candidate, true)}
      ondone={() => (switching = undefined)}
    >
      <Callout tone="warn">{warning}</Callout>
    </Form>
  </Dialog>
{/if}

<script lang="ts">
  import type { DirectoryUser } from '../../../api/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';
  import Split from '../../parts/Split.svelte';
  import { acting } from '../../state/acting.ts';
  import { announce } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { FLOW_LABELS } from './draft.ts';
  import Results from './Results.svelte';
  import SetUp from './SetUp.svelte';

  function classesOf(user: DirectoryUser | undefined): string[] {
    if (user?.role !== 'market-maker') return [];
    return exchange.directory.classes.flatMap((each) =>
      each.marketMakers.includes(user.firm) ? each.symbol : [],
    );
  }

  const by = $derived(acting.name);
  const classes = $derived(classesOf(acting.user));
  const someBadge = $derived(
    exchange.directory.users.find((user) => !user.simulated && classesOf(user).length > 0),
  );
  const lab = watch('lab', () => (classes.length > 0 ? { user: by } : undefined));
  const run = $derived(lab.data);

  const cancel = (): Promise<void> => announce(host.call('labCancel', { by }).then(({ problem }) => problem));
</script>

{#if classes.length === 0}
  <Panel title="Threshold lab">
    <Empty>
      <p>
        The lab compares quote protections for a Market Maker's badge, in a class where its firm is appointed.
      </p>
      {#if someBadge}
        <button class="solid" onclick={() => (acting.name = someBadge.id)}>Act as {someBadge.id}</button>
      {:else}
        <p>Add a badge and appoint its firm under Operations, Members.</p>
      {/if}
    </Empty>
  </Panel>
{:else}
  <Split label="Lab set-up and results" direction="row" share={31}>
    {#snippet first()}
      <Panel title="Flow and candidates"><SetUp {by} {classes} running={run?.state === 'running'} /></Panel>
    {/snippet}
    {#snippet second()}
      <Panel title="Results">
        {#snippet tools()}
          {#if run}<span class="muted clip">{by} in {run.class} · {FLOW_LABELS[run.flow]}</span>{/if}
        {/snippet}
        {#if run?.state === 'done'}
          {#key run.id}<Results {by} {run} />{/key}
        {:else if run?.state === 'running'}
          <Empty>
            <progress aria-label="Progress" max="100" value={run.percent}></progress>
            <p class="figures">Running the candidates: {run.percent}%</p>
            <button onclick={cancel}>Cancel run</button>
          </Empty>
        {:else if run?.state === 'failed'}
          <Empty><Callout tone="bad" title="The run stopped.">{run.failure}</Callout></Empty>
        {:else}
          <Empty>
            {run ? 'The run was cancelled.' : ''}
            Press Run to send the same flow at each candidate, in a scratch exchange of its own. Nothing live changes
            until you apply one.
          </Empty>
        {/if}
      </Panel>
    {/snippet}
  </Split>
{/if}

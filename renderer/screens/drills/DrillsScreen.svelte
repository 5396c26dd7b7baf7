<script lang="ts">
  import type { Comparison } from '../../../api/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Panel from '../../parts/Panel.svelte';
  import Split from '../../parts/Split.svelte';
  import DrillList from './DrillList.svelte';
  import Report from './Report.svelte';
  import Timeline from './Timeline.svelte';
  import VenueComparison from './VenueComparison.svelte';

  const rehearsal = watch('rehearsal', () => ({}));
  const handsOn = watch('handsOn', () => ({}));
  const run = $derived(rehearsal.data);
  let comparison = $state.raw<Comparison>();
</script>

<Split label="Drill list" direction="row" share={26}>
  {#snippet first()}<DrillList busy={Boolean(handsOn.data)} bind:comparison />{/snippet}
  {#snippet second()}
    {#if comparison}
      <VenueComparison {comparison} onclose={() => (comparison = undefined)} />
    {:else if run}
      <Split label="Drill timeline" direction="row" share={62}>
        {#snippet first()}<Timeline {run} />{/snippet}
        {#snippet second()}<Report {run} />{/snippet}
      </Split>
    {:else}
      <Panel title="Timeline">
        <Empty>
          <p>Choose a drill on the left.</p>
          <p><strong>Watch</strong> takes you through it a step at a time, and says what each step caused.</p>
          <p>
            <strong>Play hands-on</strong> puts you on the real screens of a scratch exchange, against the clock.
            Your own workspace waits, and any real client of it is disconnected.
          </p>
          <p>
            <strong>Use my own client</strong> plays a disconnect drill with your software on a real socket.
          </p>
          <p>
            <strong>Compare venues</strong> runs it on PHLX and on MRX, and shows where the outcomes differ.
          </p>
        </Empty>
      </Panel>
    {/if}
  {/snippet}
</Split>

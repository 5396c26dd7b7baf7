<script lang="ts">
  import type { CountingProgram, ProgramSummary } from '../../../../engine/index.ts';
  import Panel from '../../../parts/Panel.svelte';
  import Program from './Program.svelte';
  import ProgramDialog from './ProgramDialog.svelte';

  const { firm, programs }: { firm: string; programs: readonly ProgramSummary[] } = $props();
  const engagedFirst = $derived(programs.toSorted((a, b) => Number(b.engaged) - Number(a.engaged)));
  let editing = $state.raw<CountingProgram>();
</script>

<Panel title="Market Wide Risk Protection">
  {#snippet tools()}
    <button
      class="push"
      title="Counts some of the firm's users apart from the rest"
      onclick={() => (editing = { firm, program: '' })}
    >
      Add program…
    </button>
  {/snippet}
  {#each engagedFirst as program (program.settings.program ?? '')}
    <Program {program} onedit={() => (editing = program.settings)} />
  {/each}
</Panel>

{#if editing}
  <ProgramDialog
    settings={editing}
    taken={programs.flatMap(({ settings }) => settings.program ?? [])}
    onclose={() => (editing = undefined)}
  />
{/if}

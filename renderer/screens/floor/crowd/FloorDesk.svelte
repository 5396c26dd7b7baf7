<script lang="ts">
  import Board from '../../../parts/Board.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import Answers from './Answers.svelte';
  import Calculator from './Calculator.svelte';
  import CrossForm from './CrossForm.svelte';
  import { workspaceDesk } from './desk.svelte.ts';
  import Outcomes from './Outcomes.svelte';
  import Outlook from './Outlook.svelte';
  import SeriesMarket from './SeriesMarket.svelte';
  import SnapshotPanel from './SnapshotPanel.svelte';

  const { by }: { by: string } = $props();
  const desk = workspaceDesk();
</script>

<Board columns="350px minmax(540px, 1.2fr) minmax(0, 1fr)">
  <div><Panel title="Floor ticket"><CrossForm {by} /></Panel></div>
  <div
    style:grid-template-rows={desk.legs.length > 1
      ? 'minmax(150px, 1fr) auto minmax(130px, 0.7fr)'
      : '1fr auto 0.7fr'}
  >
    <Answers {by} />
    {#if desk.legs.length > 1}<Calculator {by} />{:else}<SeriesMarket />{/if}
    <SnapshotPanel {by} />
  </div>
  <div style:grid-template-rows="1.3fr 1fr">
    <Outlook {by} />
    <Outcomes {by} />
  </div>
</Board>

<style>
  div {
    --form-flex: 1;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    min-height: 0;
  }
</style>

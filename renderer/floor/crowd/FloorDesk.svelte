<script lang="ts">
  import Board from '../../parts/Board.svelte';
  import Panel from '../../parts/Panel.svelte';
  import Answers from './Answers.svelte';
  import CrossForm from './CrossForm.svelte';
  import Outcomes from './Outcomes.svelte';
  import Preview from './Preview.svelte';

  const { by }: { by: string } = $props();
</script>

<Board columns="350px minmax(500px, 1.2fr) minmax(0, 1fr)" rows="232px minmax(0, 1fr)">
  <div><Panel title="Floor ticket"><CrossForm {by} /></Panel></div>
  <Answers />
  <div><Outcomes {by} /></div>
  <Preview {by} />
</Board>

<style>
  div {
    --form-flex: 1;
    display: grid;
    grid-row: span 2;
    min-height: 0;
  }
</style>

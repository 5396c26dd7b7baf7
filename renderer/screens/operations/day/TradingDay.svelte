<script lang="ts">
  import Board from '../../../parts/Board.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import ClockJumps from '../../../trading/ClockJumps.svelte';
  import Conditions from './Conditions.svelte';
  import CorporateAction from './CorporateAction.svelte';
  import Halts from './Halts.svelte';
</script>

<Board columns="minmax(0, 1fr) 440px" rows="minmax(0, 1fr) auto">
  <Conditions />
  <Halts />
  <Panel title="Jump the clock">
    <div class="stack padded">
      <ClockJumps />
      <p class="muted">The clock never goes back. Passing the close expires Day orders and quotes.</p>
    </div>
  </Panel>
  <CorporateAction />
</Board>

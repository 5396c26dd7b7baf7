<script lang="ts">
  import Board from '../../../parts/Board.svelte';
  import ClosedSockets from './ClosedSockets.svelte';
  import Listeners from './Listeners.svelte';
  import Sockets from './Sockets.svelte';
</script>

<Board columns="minmax(0, 1fr)" rows="auto minmax(0, 3fr) minmax(0, 2fr)">
  <Listeners />
  <Sockets />
  <ClosedSockets />
</Board>

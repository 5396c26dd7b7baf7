<script lang="ts">
  import Board from '../../parts/Board.svelte';
  import Listeners from './Listeners.svelte';
  import Sockets from './Sockets.svelte';
</script>

<Board columns="minmax(0, 1fr)" rows="auto minmax(0, 1fr)">
  <Listeners />
  <Sockets />
</Board>

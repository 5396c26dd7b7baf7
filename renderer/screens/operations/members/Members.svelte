<script lang="ts">
  import Board from '../../../parts/Board.svelte';
  import Appointments from './Appointments.svelte';
  import Firms from './Firms.svelte';
  import Users from './Users.svelte';
</script>

<Board columns="5fr 4fr 3.5fr">
  <Firms />
  <Users />
  <Appointments />
</Board>

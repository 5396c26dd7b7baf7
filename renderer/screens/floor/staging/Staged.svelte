<script lang="ts">
  import Empty from '../../../parts/Empty.svelte';
  import { acting } from '../../../state/acting.ts';
  import Baskets from './Baskets.svelte';
</script>

{#if acting.user}
  {#key acting.user.id}<Baskets user={acting.user.id} />{/key}
{:else}
  <Empty>Market Operations stages no tickets. Choose a member's user under Acting as.</Empty>
{/if}

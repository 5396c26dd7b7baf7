<script lang="ts">
  import OrderTable from '../../trading/blotters/OrderTable.svelte';
</script>

<OrderTable complexOnly empty="No complex orders. Build a strategy, then send the ticket." />
